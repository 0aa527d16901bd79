package radialfilters.command.internal;

import java.util.Arrays;
import org.scijava.plugin.Parameter;
import radialfilters.convolve.Edge;
import radialfilters.convolve.NanMode;
import radialfilters.convolve.RadialConvolution;
import radialfilters.image.ChannelFilter;
import radialfilters.image.ImageFiltering;
import radialfilters.image.UserLog;
import radialfilters.kernel.Normalization;

/** A filter that is a plain convolution, and so also has keys for 3D and NaN. */
public abstract class ConvolutionCommand extends FilterCommand {
  @Parameter(
      label = "Dimensions",
      persist = false,
      required = false,
      choices = {"2D", "3D"},
      description =
          "2D works in planes, and 3D in z-stacks: a filter then takes that of every channel and"
              + " time point. Channels and time points never mix.")
  protected String dims = "2D";

  @Parameter(
      label = "Stretch along z",
      persist = false,
      required = false,
      style = EXPERT + "," + POSITIVE,
      description =
          "How many times longer a 3D kernel or spot is along z, as a microscope's PSF is."
              + " Measuring suggests a value in the Log.")
  protected double z_ratio = 1;

  @Parameter(
      label = "Missing pixels (NaN)",
      persist = false,
      required = false,
      style = EXPERT,
      choices = {"Keep", "Fill", "Spread"},
      description =
          "Keep: they count for nothing and stay NaN. Fill: they get the weighted mean of their"
              + " valid neighbours. Spread: they spoil all that the kernel covers. Infinities"
              + " count as NaN.")
  protected String nan = "Keep";

  @Override
  protected boolean isThreeD() {
    return "3D".equalsIgnoreCase(dims);
  }

  @Override
  protected double zRatio() {
    return z_ratio;
  }

  @Override
  public boolean applies(String key) {
    return key.equals("nan") ? image.getBitDepth() == 32 : super.applies(key);
  }

  protected final NanMode nanMode() {
    return constant(nan, NanMode.class);
  }

  /** The axes are those of x, y and z, as far as they are filtered. */
  final RadialConvolution operator(PreparedKernel prepared, int... axes) {
    double[] spacing = prepared.grid.spacing();
    RadialConvolution plain =
        RadialConvolution.of(prepared.kernel)
            .alongAxes(Arrays.copyOf(axes, spacing.length))
            .withSpacing(spacing);
    return prepared.isIdentity() ? plain : plain.withEdge(edge()).withNan(nanMode());
  }

  @Override
  protected ChannelFilter filter(PreparedKernel prepared) {
    return new ChannelFilter(
        operator(prepared, 0, 1, 2),
        edge() == Edge.ZERO || prepared.kernel.normalization() != Normalization.SUM,
        nan.equals("Fill"));
  }

  @Override
  protected void advise(PreparedKernel prepared, ImageFiltering filtering) {
    super.advise(prepared, filtering);
    if (prepared.kernel.changesSign() && nan.equals("Keep") && filtering.mayMeetNan()) {
      UserLog.say(
          "This profile changes sign and has no weighted mean, so any NaN pixels spread, as with"
              + " nan=Spread.");
    }
  }
}
