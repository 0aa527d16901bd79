package radialfilters.command.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import radialfilters.design.Design;
import radialfilters.image.KernelViews;
import radialfilters.image.PixelGrid;
import radialfilters.image.ResultWindows;
import radialfilters.image.UserLog;
import radialfilters.internal.Checks;
import radialfilters.internal.Numbers;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.internal.Taps;
import radialfilters.profile.Profile;
import radialfilters.profile.Table;

/** A command's kernel, with what the user should know about it. */
public final class PreparedKernel {
  /** A worse fit is refused, unless the user asked for it. */
  private static final double WORST = 0.05;

  public final Kernel kernel;
  public final PixelGrid grid;

  /** Null for a kernel that needed no fit. */
  private final Design design;

  private final List<String> warnings = new ArrayList<>();

  /** How its table was read, and that table's rows. Empty if it has none. */
  private final List<String> reading = new ArrayList<>();

  private double[] rowRadii = {};
  private double[] rowValues = {};

  /** A kernel that needed no fit. */
  public PreparedKernel(Kernel kernel, PixelGrid grid) {
    this.kernel = kernel;
    this.grid = grid;
    design = null;
  }

  /** A fitted kernel. The tolerance is what the fit had to meet: infinite if its size was given. */
  public PreparedKernel(Design design, PixelGrid grid, double tolerance) {
    kernel = design.kernel();
    this.grid = grid;
    this.design = design;
    String error = Numbers.rounded(design.peakError(), 4);
    String where = Numbers.rounded(design.peakErrorRadius(), 3);
    Checks.require(
        design.peakError() <= Math.max(WORST, tolerance),
        "No kernel follows this profile closely: the best has an error of %s at r = %s, above the"
            + " limit of %s, so smooth the profile there, or accept it with a larger 'tolerance' or"
            + " a set number of 'components'.",
        error,
        where,
        Math.max(WORST, tolerance));
    if (design.peakError() > tolerance) {
      warnings.add(
          String.format(
              "The tolerance of %s cannot be met: the error reached is %s, at r = %s.",
              Numbers.exact(tolerance), error, where));
    }
    Profile profile = design.profile();
    if (profile.noise() > 0) {
      warnings.add(
          String.format(
              "The table is noisy and was smoothed: the error against its own rows is up to %s of"
                  + " the peak, at r = %s.",
              Numbers.rounded(profile.noise() + design.peakError(), 2),
              Numbers.rounded(profile.noiseRadius(), 3)));
    }
  }

  /** The kernel of a radius of 0. */
  public static PreparedKernel identity(PixelGrid grid) {
    return new PreparedKernel(Kernel.gaussian(0), grid);
  }

  /** Notes the table that the kernel came from, with its radii multiplied. Returns this. */
  public PreparedKernel readFrom(Table table, double stretch) {
    reading.add(table.summary());
    reading.addAll(table.notes());
    rowRadii = Arrays.stream(table.rowRadii()).map(r -> r * stretch).toArray();
    rowValues = table.rowValues();
    return this;
  }

  boolean isIdentity() {
    return kernel.support() == 0;
  }

  private String components() {
    int count = kernel.components().size();
    return count + (count == 1 ? " component" : " components");
  }

  /** The number of components and their error. */
  public String report() {
    return design == null
        ? components() + ", no fit needed"
        : String.format(
            "%s, peak error %s at r = %s, summed error %s, summed weight %s",
            components(),
            Numbers.rounded(design.peakError(), 4),
            Numbers.rounded(design.peakErrorRadius(), 3),
            Numbers.rounded(design.summedError(grid.spacing().length), 2),
            Numbers.rounded(design.summedWeight(), 4));
  }

  /** The kernel's weights on the grid. Throws if it can have none there. */
  public Taps taps() {
    return new Taps(kernel, grid.spacing());
  }

  /** In plain words: the size on an image, the error, any warnings and how a table was read. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    if (grid.isReal()) {
      Taps taps = taps();
      lines.add(
          IntStream.range(0, taps.numDimensions())
              .mapToObj(d -> String.valueOf(2 * taps.halfWidth(d) + 1))
              .collect(Collectors.joining(" × ", "Kernel: ", " pixels")));
    }
    lines.add(
        design == null
            ? report()
            : String.format(
                "%s; error up to %s%% of the peak, %s%% summed",
                components(),
                Numbers.rounded(100 * design.peakError(), 2),
                Numbers.rounded(100 * design.summedError(grid.spacing().length), 2)));
    lines.addAll(warnings);
    lines.addAll(reading);
    return lines;
  }

  public void logNotes() {
    reading.forEach(UserLog::say);
    warnings.forEach(UserLog::say);
  }

  /** Opens the kernel's image and plot. */
  public void show(double zRatio) {
    if (!ResultWindows.canShow()) {
      UserLog.say("'show' opens nothing, because there is no display.");
      return;
    }
    KernelViews.image(kernel, grid, zRatio).show();
    DoubleUnaryOperator target =
        design != null
            ? design.profile()::valueAt
            : r -> r <= kernel.support() ? kernel.valueAt(r) : 0;
    double[] bands = design != null ? design.profile().bands() : new double[0];
    KernelViews.plot(kernel, target, bands, rowRadii, rowValues, grid.unit()).show();
  }
}
