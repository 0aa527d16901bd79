package radialfilters.command.internal;

import java.util.stream.IntStream;
import org.scijava.plugin.Parameter;
import radialfilters.Monitor;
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
          "3D filters the z-stack of every channel and time point. Channels and time points never"
              + " mix.")
  protected String dims = "2D";

  @Parameter(
      label = "Stretch along z",
      persist = false,
      required = false,
      style = EXPERT,
      description = "Makes a 3D kernel this many times longer along z, as a microscope's PSF is.")
  protected double z_ratio = 1;

  @Parameter(
      label = "NaN pixels",
      persist = false,
      required = false,
      style = EXPERT,
      choices = {"Keep", "Fill", "Spread"},
      description =
          "Keep: they count for nothing and stay NaN. Fill: they get the weighted mean of their"
              + " valid neighbours. Spread: they spoil all that the kernel's box covers. Infinities"
              + " count as NaN.")
  protected String nan = "Keep";

  @Override
  protected boolean isThreeD() {
    return choice("dims", dims, "2D", "3D") == 1;
  }

  @Override
  protected double zRatio() {
    return z_ratio;
  }

  @Override
  public boolean applies(String key) {
    switch (key) {
      case "dims":
        return image.getNSlices() > 1;
      case "z_ratio":
        return isThreeD();
      case "nan":
        return image.getBitDepth() == 32;
      default:
        return super.applies(key);
    }
  }

  @Override
  public PreparedKernel prepare(Monitor monitor) {
    choice("nan", nan, NanMode.class);
    return super.prepare(monitor);
  }

  @Override
  protected ChannelFilter filter(PreparedKernel recipe, Edge edgeRule) {
    double[] spacing = recipe.grid().spacing();
    NanMode nanMode = choice("nan", nan, NanMode.class);
    return ChannelFilter.of(
        RadialConvolution.of(recipe.kernel())
            .alongAxes(IntStream.range(0, spacing.length).toArray())
            .withSpacing(spacing)
            .withEdge(edgeRule)
            .withNan(nanMode),
        edgeRule == Edge.ZERO || recipe.kernel().normalization() != Normalization.SUM,
        nanMode == NanMode.FILL);
  }

  @Override
  protected void advise(PreparedKernel recipe, ImageFiltering filtering) {
    super.advise(recipe, filtering);
    if (recipe.kernel().changesSign()
        && choice("nan", nan, NanMode.class) == NanMode.KEEP
        && filtering.mayMeetNan()) {
      UserLog.say(
          "This profile changes sign and has no weighted mean, so any NaN pixels spread, as with"
              + " nan=Spread.");
    }
  }
}
