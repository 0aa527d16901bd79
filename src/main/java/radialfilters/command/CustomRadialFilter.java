package radialfilters.command;

import java.io.File;
import java.util.Map;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import radialfilters.Monitor;
import radialfilters.command.internal.FittedCommand;
import radialfilters.command.internal.PreparedKernel;
import radialfilters.command.internal.Presets;
import radialfilters.design.Designer;
import radialfilters.image.PixelGrid;
import radialfilters.internal.Checks;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Normalization;
import radialfilters.kernel.Sampling;
import radialfilters.profile.Profile;
import radialfilters.profile.Table;

/** Convolution with any radial profile, from a formula or a table. */
@Plugin(
    type = Command.class,
    label = "Custom Radial Filter...",
    headless = true,
    visible = false,
    attrs = @Attr(name = "no-record"),
    description = "Convolves with any radial profile, given as a formula in r or as a table.")
public final class CustomRadialFilter extends FittedCommand {
  @Parameter(
      label = "Formula in r",
      persist = false,
      required = false,
      description =
          "An expression in r, with + - * / ^, comparisons, pi and exp log sqrt abs sin cos min max"
              + " pow erf j0 j1 jinc.")
  private String formula = "";

  @Parameter(
      label = "or table file",
      persist = false,
      required = false,
      description = "In place of a formula: a table of radius and value, or a components table.")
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
      description =
          "Sum: the weights add to 1. None: they are the profile's own values. Zero: the mean"
              + " within the radius is removed, so a constant image gives 0.")
  private String normalize = "Sum";

  @Parameter(
      label = "Stretch radii by",
      persist = false,
      required = false,
      style = EXPERT + "," + POSITIVE,
      description =
          "Multiplies the radii of the table or the formula. The cut-off radius applies"
              + " afterwards.")
  private double stretch = 1;

  @Parameter(
      label = "Sampling",
      persist = false,
      required = false,
      style = EXPERT,
      choices = {"Area", "Point"},
      description =
          "Area: a weight is the profile's average over its pixel. Point: it is the value at the"
              + " pixel's centre.")
  private String sampling = "Area";

  @Override
  protected PreparedKernel kernel(PixelGrid grid, Monitor monitor) {
    Checks.require(
        (formula == null || formula.trim().isEmpty()) == (file != null),
        "Give either a 'formula' or a 'file'%s.",
        file != null ? ", not both" : "");
    Checks.require(
        file != null || !Double.isNaN(radius),
        "A 'formula' needs a 'radius' at which to cut it off.");
    grid.checkReach("radius", Double.isNaN(radius) ? 0 : radius);
    if (radius == 0) {
      return PreparedKernel.identity(grid);
    }
    if (file == null) {
      Profile profile = Profile.formula(formula, radius / stretch, transition);
      return fit("radius", profile.stretched(stretch), grid, monitor);
    }
    Table table = Table.read(path("file", file));
    double cut = Double.isNaN(radius) ? table.radius() : radius / stretch;
    if (!table.holdsComponents()) {
      return fit("file", table.profile(cut, transition).stretched(stretch), grid, monitor);
    }
    grid.checkReach("file", cut * stretch);
    Kernel kernel = table.kernel(cut, tolerance).scaled(stretch, 1);
    return new PreparedKernel(
        normalized(kernel.withSampling(constant(sampling, Sampling.class)), monitor), grid);
  }

  @Override
  protected Designer designer(Profile profile) {
    return Designer.of(profile)
        .withSampling(constant(sampling, Sampling.class))
        .withNormalization(constant(normalize, Normalization.class));
  }

  private Kernel normalized(Kernel kernel, Monitor monitor) {
    if (!normalize.equals("Zero")) {
      return normalize.equals("None") ? kernel.unnormalized() : kernel;
    }
    // With no radius, the disc ends where the table's kernel does, as it did when that was saved.
    double within =
        Double.isNaN(radius) ? kernel.support() * (1 + transition / 2) / (1 + transition) : radius;
    Designer disc = Designer.of(Profile.disc(within, transition)).withMonitor(monitor);
    return kernel.withZeroSum(disc.withTolerance(Math.max(1e-5, tolerance / 4)).design().kernel());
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
