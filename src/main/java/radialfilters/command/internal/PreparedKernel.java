package radialfilters.command.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import radialfilters.design.Design;
import radialfilters.image.KernelPlots;
import radialfilters.image.KernelSketch;
import radialfilters.image.KernelViews;
import radialfilters.image.PixelGrid;
import radialfilters.image.ResultWindows;
import radialfilters.image.UserLog;
import radialfilters.internal.Numbers;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Sampling;
import radialfilters.kernel.internal.GridWeights;
import radialfilters.kernel.internal.WeightBox;
import radialfilters.profile.Profile;
import radialfilters.profile.Table;

/** A command's kernel, with what the user should know about it. */
public final class PreparedKernel {
  public final Kernel kernel;
  public final PixelGrid grid;

  /** Null for a kernel that needed no fit. */
  private final Design design;

  private final List<String> warnings = new ArrayList<>();

  /** How its table was read, and that table's rows. Empty if it has none. */
  private final List<String> reading = new ArrayList<>();

  private double[] rowRadii = {};
  private double[] rowValues = {};
  private boolean measured;

  /** Null until they are first asked for. */
  private GridWeights weights;

  /** A kernel that has no design. */
  public PreparedKernel(Kernel kernel, PixelGrid grid) {
    this(kernel, null, grid);
  }

  private PreparedKernel(Kernel kernel, Design design, PixelGrid grid) {
    this.kernel = kernel;
    this.design = design;
    this.grid = grid;
  }

  /** The tolerance is what the design had to meet: infinite if its size was given. */
  public PreparedKernel(Design design, PixelGrid grid, double tolerance) {
    this(design.kernel(), design, grid);
    if (peakError() > tolerance || (isCustom() && summedError() > tolerance)) {
      warnings.add(
          String.format(
              "The tolerance of %s cannot be met%s: the error reached is %s, at r = %s, and the"
                  + " summed error %s.",
              Numbers.exact(tolerance),
              grid.isReal() ? "" : " by components",
              Numbers.rounded(peakError(), 4),
              Numbers.rounded(design.peakErrorRadius(), 3),
              Numbers.rounded(summedError(), 2)));
    }
    Profile profile = design.profile();
    if (profile.noise() > 0) {
      warnings.add(
          String.format(
              "The table is noisy and was smoothed: the error against its own rows is up to %s of"
                  + " the peak, at r = %s.",
              Numbers.rounded(profile.noise() + peakError(), 2),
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
    return table.holdsPixelAverages() ? ofAverages() : this;
  }

  /** The same for a profile that was measured in an image. */
  public PreparedKernel measuredAs(Measurement measurement, double stretch) {
    reading.addAll(measurement.summary());
    rowRadii = Arrays.stream(measurement.profile.sampleRadii()).map(r -> r * stretch).toArray();
    rowValues = measurement.profile.sampleValues();
    if (kernel.sampling() == Sampling.POINT
        && grid.spacing()[0] > 1.5 * stretch * measurement.grid.spacing()[0]) {
      reading.add(
          "The image's pixels are much wider than those of 'psf': sampling=Area allows for that.");
    }
    return ofAverages();
  }

  private PreparedKernel ofAverages() {
    measured = true;
    if (kernel.sampling() == Sampling.POINT) {
      reading.add(
          "Measured values are averages over pixels already, so they are sampled at points.");
    }
    return this;
  }

  /** Whether its profile was measured in an image. */
  public boolean isMeasured() {
    return measured;
  }

  boolean isIdentity() {
    return kernel.support() == 0;
  }

  /** The same fit with another way to turn it into weights. */
  public PreparedKernel sampled(Sampling sampling) {
    return new PreparedKernel(kernel.withSampling(sampling), design, grid);
  }

  boolean isCustom() {
    return design != null && design.profile().isCustom();
  }

  /**
   * The kernel's weights on the grid: with no image, its components'. Throws if it can have none.
   */
  public GridWeights weights() {
    if (weights == null) {
      weights =
          grid.isReal() || kernel.components().isEmpty()
              ? GridWeights.of(kernel, grid.spacing())
              : GridWeights.ofComponents(kernel, grid.spacing());
    }
    return weights;
  }

  /** Whether the kernel was held to its profile on this grid. */
  private boolean isHeld() {
    return grid.isReal() && kernel.profile().isPresent();
  }

  private double peakError() {
    return isHeld() ? weights().peakError : design.peakError();
  }

  private double summedError() {
    return isHeld() ? weights().summedError : design.summedError(grid.spacing().length);
  }

  private boolean isOwn() {
    return isHeld() && weights().taps == null;
  }

  /** Whether its own weights are numerical integrals. A hard disc's or ring's are closed forms. */
  private boolean isIntegrated() {
    return design != null
        && isOwn()
        && kernel.sampling() == Sampling.AREA
        && (isCustom() || design.profile().transition() > 0);
  }

  private String makeUp() {
    int count = kernel.components().size();
    return isOwn()
        ? "The profile's own weights"
        : count
            + (count == 1 ? " component" : " components")
            + (isHeld() && weights().own != null ? " and a core of own weights" : "");
  }

  /** What the kernel is made of, and its errors. */
  public String report() {
    if (isIntegrated()) {
      return makeUp() + ", no error but that of a numerical integral over each pixel";
    } else if (kernel.isExact() || isOwn()) {
      return makeUp() + ", " + error();
    } else if (design == null) {
      return makeUp() + ", no fit needed";
    }
    return String.format(
        "%s, peak error %s at r = %s, summed error %s, summed weight %s",
        makeUp(),
        Numbers.rounded(peakError(), 4),
        Numbers.rounded(design.peakErrorRadius(), 3),
        Numbers.rounded(summedError(), 2),
        Numbers.rounded(design.summedWeight(), 4));
  }

  private String error() {
    if (kernel.isExact()) {
      return "exact";
    } else if (isOwn()) {
      return isIntegrated() ? "no error but numerical integration" : "no error but rounding";
    } else if (design == null) {
      return "error up to " + percent(kernel.fitError() + kernel.slack()) + " of the peak";
    }
    String peak = "error " + percent(peakError()) + " of the peak";
    return isCustom() ? peak + ", " + percent(summedError()) + " summed" : peak;
  }

  /** The size in pixels, and the error or "exact". */
  public String caption() {
    if (!grid.isReal()) {
      return makeUp() + "; " + error();
    }
    return IntStream.range(0, grid.spacing().length)
        .mapToObj(d -> String.valueOf(2 * weights().halfWidth(d) + 1))
        .collect(Collectors.joining(" × ", "Kernel: ", " pixels; " + error()));
  }

  private static String percent(double share) {
    return Numbers.rounded(100 * share, 2) + "%";
  }

  /** In plain words: the caption, any warnings and how a table was read. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    lines.add(caption());
    lines.addAll(warnings);
    lines.addAll(reading);
    return lines;
  }

  public void logNotes() {
    if (measured) {
      UserLog.sayOncePerMacro(reading);
    } else {
      reading.forEach(UserLog::say);
    }
    warnings.forEach(UserLog::say);
  }

  /** Opens the kernel's image and plot. */
  public void show(double zRatio) {
    if (!ResultWindows.canShow()) {
      UserLog.say("'show' opens nothing, because there is no display.");
      return;
    }
    KernelViews.image(weights(), grid, zRatio).show();
    KernelPlots plots = plots();
    plots.linear(rowRadii, rowValues).show();
    if (isCustom()) {
      plots.logarithmic().show();
      plots.encircled(grid.spacing().length).show();
    }
  }

  /** For a dialog: the weights that pixels will get or, with no image, the components' curve. */
  public KernelSketch sketch() {
    if (!grid.isReal()) {
      return new KernelSketch(
          (x, y) -> kernel.valueAt(Math.hypot(x, y)), 1.1 * kernel.support(), grid.unit());
    }
    double[] step = grid.spacing();
    int[] half = {weights().halfWidth(0), weights().halfWidth(1)};
    DoubleBinaryOperator nearest =
        (x, y) -> {
          int i = (int) Math.round(x / step[0]);
          int j = (int) Math.round(y / step[1]);
          return i > half[0] || j > half[1] ? 0 : weights().at(i, j, 0);
        };
    double reach = Math.max(Math.ceil(1.1 * half[0] + 1) * step[0], (half[1] + 1) * step[1]);
    return new KernelSketch(nearest, reach, grid.unit());
  }

  /** The profile, and the curve that the weights come from. */
  public KernelPlots plots() {
    DoubleUnaryOperator target =
        design != null
            ? design.profile()::valueAt
            : r -> r <= kernel.support() ? kernel.valueAt(r) : 0;
    WeightBox own = isHeld() ? weights().own : null;
    double core = own == null ? 0 : (own.halfWidth(0) + 0.5) * grid.spacing()[0];
    return new KernelPlots(
        target,
        isOwn() ? target : r -> r < core ? target.applyAsDouble(r) : kernel.valueAt(r),
        kernel.support(),
        design != null ? design.profile().bands() : new double[0],
        grid.unit());
  }
}
