package radialfilters.command;

import java.io.File;
import java.util.Map;
import org.scijava.Initializable;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import radialfilters.command.internal.FittedCommand;
import radialfilters.command.internal.Fitting;
import radialfilters.command.internal.OptionalRadius;
import radialfilters.command.internal.PreparedKernel;
import radialfilters.command.internal.Presets;

/** Convolution with any radial profile, from a formula or a table. */
@Plugin(
    type = Command.class,
    label = "Custom Radial Filter...",
    headless = true,
    visible = false,
    attrs = @Attr(name = "no-record"),
    description = "Convolves with any radial profile, given as a formula in r or as a table.")
public final class CustomRadialFilter extends FittedCommand implements Initializable {
  @Parameter(
      label = "Formula in r",
      persist = false,
      required = false,
      description = Fitting.FORMULA)
  private String formula = "";

  @Parameter(label = "or table file", persist = false, required = false, description = Fitting.FILE)
  private File file;

  @Parameter(
      label = "Cut-off radius",
      persist = false,
      required = false,
      style = LENGTH,
      description =
          "Where the profile ends, with a soft edge if it has not died away. A formula needs it; a"
              + " table ends at its last row without it.")
  private double radius = Double.NaN;

  @Parameter(
      label = "Normalize",
      persist = false,
      required = false,
      choices = {"Sum", "None", "Zero"},
      description = Fitting.NORMALIZE)
  private String normalize = "Sum";

  @Parameter(
      label = "Stretch radii by",
      persist = false,
      required = false,
      style = EXPERT,
      description = Fitting.STRETCH)
  private double stretch = 1;

  @Parameter(
      label = "Sampling",
      persist = false,
      required = false,
      style = EXPERT,
      choices = {"Area", "Point"},
      description = Fitting.SAMPLING)
  private String sampling = "Area";

  private final OptionalRadius optionalRadius = new OptionalRadius();

  /** SciJava calls this before its own dialog. */
  @Override
  public void initialize() {
    radius = optionalRadius.forDialog(radius);
  }

  @Override
  protected PreparedKernel recipe(Fitting fitting) {
    return fitting.custom(
        formula, file, optionalRadius.meant(radius), stretch, normalize, sampling);
  }

  @Override
  public Map<String, Map<String, String>> presets() {
    return Presets.formulas();
  }

  @Override
  public boolean applies(String key) {
    return key.equals("formula") ? file == null : super.applies(key);
  }
}
