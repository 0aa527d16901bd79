package radialfilters.command.internal;

import java.util.ArrayList;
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

/** A command's kernel, with what the user should know about it. */
public final class PreparedKernel {
  /** A worse fit is refused, unless the user asked for it. */
  private static final double WORST = 0.05;

  private final Kernel kernel;
  private final PixelGrid grid;
  private final DoubleUnaryOperator target;
  private final double[] bands;
  private final String report;

  /** The same in plain words, for a dialog. */
  private String gist;

  private final List<String> warnings = new ArrayList<>();

  private PreparedKernel(
      Kernel kernel, PixelGrid grid, DoubleUnaryOperator target, double[] bands, String report) {
    this.kernel = kernel;
    this.grid = grid;
    this.target = target;
    this.bands = bands;
    this.report = report;
    gist = report;
  }

  /** A kernel that needed no fit. */
  public static PreparedKernel exact(Kernel kernel, PixelGrid grid) {
    int count = kernel.components().size();
    return new PreparedKernel(
        kernel,
        grid,
        r -> r <= kernel.support() ? kernel.valueAt(r) : 0,
        new double[0],
        components(count) + ", no fit needed");
  }

  /** The kernel of a radius of 0. */
  public static PreparedKernel identity(PixelGrid grid) {
    return exact(Kernel.gaussian(0), grid);
  }

  /** A fitted kernel. The tolerance is what the fit had to meet: infinite if its size was given. */
  public static PreparedKernel fitted(Design design, PixelGrid grid, double tolerance) {
    Profile profile = design.profile();
    String error = Numbers.rounded(design.peakError(), 4);
    String where = "r = " + Numbers.rounded(design.peakErrorRadius(), 3);
    Checks.require(
        design.peakError() <= Math.max(WORST, tolerance),
        "No kernel follows this profile closely: the best has an error of %s at %s, above the limit"
            + " of %s, so smooth the profile there, or accept it with a larger 'tolerance' or a set"
            + " number of 'components'.",
        error,
        where,
        Math.max(WORST, tolerance));
    PreparedKernel recipe =
        new PreparedKernel(
            design.kernel(),
            grid,
            profile::valueAt,
            profile.bands(),
            components(design.kernel().components().size())
                + ", peak error "
                + error
                + " at "
                + where
                + ", summed error "
                + Numbers.rounded(design.summedError(grid.spacing().length), 2)
                + ", summed weight "
                + Numbers.rounded(design.summedWeight(), 4));
    recipe.gist =
        components(design.kernel().components().size())
            + "; error up to "
            + Numbers.rounded(100 * design.peakError(), 2)
            + "% of the peak, "
            + Numbers.rounded(100 * design.summedError(grid.spacing().length), 2)
            + "% summed";
    if (design.peakError() > tolerance) {
      recipe.warnings.add(
          "The tolerance of "
              + Numbers.exact(tolerance)
              + " cannot be met: the error reached is "
              + error
              + ", at "
              + where
              + ".");
    }
    if (profile.noise() > 0) {
      recipe.warnings.add(
          "The table is noisy and was smoothed: the error against its own rows is up to "
              + Numbers.rounded(profile.noise() + design.peakError(), 2)
              + " of the peak, at r = "
              + Numbers.rounded(profile.noiseRadius(), 3)
              + ".");
    }
    return recipe;
  }

  private static String components(int count) {
    return count + (count == 1 ? " component" : " components");
  }

  public Kernel kernel() {
    return kernel;
  }

  public PixelGrid grid() {
    return grid;
  }

  /** The number of components and their error. */
  public String report() {
    return report;
  }

  /** The kernel's weights on the grid. Throws if it can have none there. */
  public Taps taps() {
    return new Taps(kernel, grid.spacing());
  }

  private String size() {
    Taps taps = taps();
    return IntStream.range(0, taps.numDimensions())
        .mapToObj(d -> String.valueOf(2 * taps.halfWidth(d) + 1))
        .collect(Collectors.joining(" × ", "Kernel: ", " pixels"));
  }

  /** For a dialog: the size on an image, the error, and any warnings, a line each. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    if (grid.isReal()) {
      lines.add(size());
    }
    lines.add(gist);
    lines.addAll(warnings);
    return lines;
  }

  public void logWarnings() {
    warnings.forEach(UserLog::say);
  }

  /** Opens the kernel's image and plot. */
  public void show(double zRatio) {
    if (!ResultWindows.canShow()) {
      UserLog.say("'show' opens nothing, because there is no display.");
      return;
    }
    KernelViews.image(kernel, grid, zRatio).show();
    KernelViews.plot(kernel, target, bands, grid.unit()).show();
  }
}
