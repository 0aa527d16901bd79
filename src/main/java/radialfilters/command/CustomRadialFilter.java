package radialfilters.command;

import java.io.File;
import java.util.List;
import java.util.Map;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import radialfilters.Monitor;
import radialfilters.command.internal.CommandKeys;
import radialfilters.command.internal.FittedCommand;
import radialfilters.command.internal.MacroKey;
import radialfilters.command.internal.Measurement;
import radialfilters.command.internal.PreparedKernel;
import radialfilters.command.internal.Presets;
import radialfilters.design.Designer;
import radialfilters.image.PixelGrid;
import radialfilters.internal.Checks;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Normalization;
import radialfilters.profile.Profile;
import radialfilters.profile.Quantity;
import radialfilters.profile.Smoothing;
import radialfilters.profile.Table;
import radialfilters.profile.TableOptions;

/** Convolution with any radial profile, from a formula, a table or an image of beads. */
@Plugin(
    type = Command.class,
    label = "Custom Radial Filter...",
    headless = true,
    visible = false,
    attrs = @Attr(name = "no-record"),
    description =
        "Convolves with any radial profile, given as a formula in r, a table or an image of beads.")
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
      label = "or bead image",
      persist = false,
      required = false,
      style = IMAGE_TITLE,
      description =
          "In place of a formula or a table: an open image of beads or stars, which is measured as"
              + " by Measure Radial Profile, at the points or in the area selected on it.")
  private String psf = "";

  @Parameter(
      label = "Cut-off radius",
      persist = false,
      required = false,
      style = LENGTH,
      description =
          "Where the profile ends, with a soft edge if it has not died away. A formula needs it; a"
              + " table ends at its last row without it, and beads are measured to 20 pixels.")
  private double radius = Double.NaN;

  @Parameter(
      label = "Normalize weights",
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
      label = "Radius column",
      persist = false,
      required = false,
      style = TABLE + "," + COLUMN,
      description =
          "The table's column of radii, by heading or by number from 1. Without it, the reader"
              + " chooses and the Log says which.")
  private String radius_column = "";

  @Parameter(
      label = "Value column",
      persist = false,
      required = false,
      style = TABLE + "," + COLUMN,
      description = "The table's column of values, named in the same way.")
  private String column = "";

  @Parameter(
      label = "Quantity",
      persist = false,
      required = false,
      style = TABLE,
      choices = {"Auto", "Profile", "Encircled"},
      description =
          "Profile: the weight at each radius. Encircled: the weight within it, as telescopes"
              + " publish it. Auto: as the heading says.")
  private String quantity = "Auto";

  @Parameter(
      label = "Centre at",
      persist = false,
      required = false,
      style = TABLE,
      description =
          "Where the centre is in the radius column. Rows on its two sides are folded together.")
  private double origin;

  @Parameter(
      label = "Smoothing",
      persist = false,
      required = false,
      style = TABLE,
      choices = {"Auto", "None"},
      description =
          "Auto: rows that scatter like noise are smoothed. None: the profile follows the rows as"
              + " they are.")
  private String smooth = "Auto";

  @Override
  protected PreparedKernel kernel(PixelGrid grid, Monitor monitor) {
    int sources = (isGiven(formula) ? 1 : 0) + (file != null ? 1 : 0) + (isGiven(psf) ? 1 : 0);
    Checks.require(
        sources == 1,
        "Give either a 'formula' or a 'file' or a 'psf'%s.",
        sources == 2 ? ", not both" : sources == 3 ? ", not all" : "");
    Checks.require(
        !isGiven(formula) || !Double.isNaN(radius),
        "A 'formula' needs a 'radius' at which to cut it off.");
    for (MacroKey key : new CommandKeys(getClass()).all()) {
      Checks.require(
          file != null || !key.hasStyle(TABLE) || !key.isGiven(this),
          "'%s' needs a 'file', not a '%s'.",
          key.name,
          isGiven(psf) ? "psf" : "formula");
    }
    grid.checkReach("radius", Double.isNaN(radius) ? 0 : radius);
    if (radius == 0) {
      return PreparedKernel.identity(grid);
    }
    if (isGiven(psf)) {
      Measurement measured =
          Measurement.ofPsf(psf, radius / stretch, grid, scaled, z_ratio, monitor);
      Profile profile = measured.profile.profile(transition).stretched(stretch);
      return fit("psf", profile, sampling(true), grid, monitor).measuredAs(measured, stretch);
    }
    if (file == null) {
      Profile profile = Profile.formula(formula, radius / stretch, transition);
      return fit("radius", profile.stretched(stretch), sampling(false), grid, monitor);
    }
    TableOptions options =
        TableOptions.defaults()
            .withRadiusColumn(radius_column)
            .withColumn(column)
            .withQuantity(constant(quantity, Quantity.class))
            .withOrigin(origin)
            .withSmoothing(constant(smooth, Smoothing.class));
    Table table = Table.read(path("file", file), options);
    return kernel(table, grid, monitor).readFrom(table, stretch);
  }

  private static boolean isGiven(String text) {
    return text != null && !text.trim().isEmpty();
  }

  private PreparedKernel kernel(Table table, PixelGrid grid, Monitor monitor) {
    double cut = Double.isNaN(radius) ? table.radius() : radius / stretch;
    if (!table.holdsComponents()) {
      Profile profile = table.profile(cut, transition).stretched(stretch);
      return fit("file", profile, sampling(table.holdsPixelAverages()), grid, monitor);
    }
    grid.checkReach("file", cut * stretch);
    Kernel kernel = table.kernel(cut, tolerance).scaled(stretch, 1);
    return new PreparedKernel(normalized(kernel.withSampling(sampling(false)), monitor), grid);
  }

  @Override
  protected boolean isFlat() {
    return false;
  }

  /** A flat profile is fitted as a disc is. In 3D, its ripple sums to more than its height. */
  @Override
  protected Designer designer(Profile profile, PixelGrid grid) {
    boolean ball = profile.isDisc() && grid.spacing().length == 3 && tolerance > 0;
    return Designer.of(profile)
        .withTolerance(ball ? Math.max(1e-5, 0.75 * tolerance) : tolerance)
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
    double share = tolerance == 0 ? 0 : Math.max(1e-5, tolerance / 4);
    return kernel.withZeroSum(disc.withTolerance(share).design().kernel());
  }

  @Override
  public Map<String, Map<String, String>> presets() {
    return Presets.formulas();
  }

  @Override
  public boolean applies(String key) {
    if (new CommandKeys(getClass()).key(key).hasStyle(TABLE)) {
      return file != null && !isGiven(psf);
    }
    switch (key) {
      case "formula":
        return file == null && !isGiven(psf);
      case "file":
        return !isGiven(psf);
      default:
        return super.applies(key);
    }
  }

  @Override
  public List<String> headings() {
    return file == null ? super.headings() : Table.headings(path("file", file));
  }
}
