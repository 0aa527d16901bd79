package radialfilters.design;

import java.util.Arrays;
import java.util.List;
import radialfilters.internal.Cache;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Sampling;
import radialfilters.kernel.internal.Taps;

/**
 * How far a fit is from its target, judged on the dense grid. Radii are in units of the support.
 */
final class FitErrors {
  private static final Cache<List<Object>, FitErrors> RECENT = new Cache<>(64);

  /** More taps than this are so fine that they see the continuous error. */
  private static final int MOST_TAPS = 8000;

  /** An error inside a band may pass the leeway by this much. */
  static final double MOST_STRAIN = 0.03;

  /** A sum below this share of the magnitude cannot be normalised. */
  private static final double NEARLY_ZERO = 0.02;

  final TargetProfile target;
  final Fit fit;

  /** The largest error outside the bands, over the peak, and where it lies. */
  final double peakError;

  final double radius;

  /** The most by which an error inside a band passes the leeway there. */
  final double strain;

  private final double[] errors;

  private double[] inBox;

  private FitErrors(TargetProfile target, Fit fit) {
    this.target = target;
    this.fit = fit;
    errors = fit.errors(target);
    double worst = 0;
    double where = 0;
    double top = 0;
    double inBand = 0;
    for (int i = 0; i < errors.length; i++) {
      top = Math.max(top, Math.abs(errors[i] + target.value[i]));
      double size = Math.abs(errors[i]);
      if (size > worst && target.leeway[i] == 0) {
        worst = size;
        where = target.r[i];
      }
      inBand = Math.max(inBand, target.leeway[i] > 0 ? size - target.leeway[i] : 0);
    }
    for (int i = 1; i < errors.length - 1; i++) {
      double size = Math.abs(errors[i]);
      if (size > 0.9 * worst
          && size >= Math.abs(errors[i - 1])
          && size >= Math.abs(errors[i + 1])) {
        worst = Math.max(worst, crest(i));
      }
    }
    // A thin ring's peak lies inside its bands, and may be a little low.
    peakError = 1.001 * worst / (top > 0.9 ? Math.min(1, top) : 1);
    radius = where;
    strain = inBand;
  }

  /**
   * The height of a crest of the error that may lie between a radius of the grid and its
   * neighbours.
   */
  private double crest(int index) {
    if (target.leeway[index] > 0) {
      return 0;
    }
    double from = target.r[target.leeway[index - 1] > 0 ? index : index - 1];
    double to = target.r[target.leeway[index + 1] > 0 ? index : index + 1];
    return TargetProfile.even(from, to, 12)
        .map(x -> Math.abs(fit.valueAt(x) - target.valueAt(x)))
        .max()
        .orElse(0);
  }

  static FitErrors of(TargetProfile target, Fit fit) {
    return RECENT.get(Arrays.asList(target, fit.components()), () -> new FitErrors(target, fit));
  }

  /** The fit at the radii of {@link BoxQuadrature}. */
  synchronized double[] inBox() {
    inBox = inBox == null ? BoxQuadrature.sample(fit::valueAt) : inBox;
    return inBox;
  }

  /** Σ|kernel − target| / Σ|target| over the box, bands included. */
  double summedError(int dimensions, boolean normalized) {
    double gain = normalized ? gain(dimensions) : 1;
    return BoxQuadrature.magnitude(BoxQuadrature.plus(target.inBox, -gain, inBox()), dimensions)
        / target.boxMagnitude[dimensions];
  }

  /**
   * The error of the taps on a pixel grid. Pixels can lower the peak that errors are measured
   * against, and an error in the sum scales every normalised tap. A disc is spared both: it is
   * flat, and its sum depends on its edge, which is free.
   *
   * @param strict whether the error between the taps counts too
   */
  double onGrid(FitUse use, boolean strict) {
    if (target.profile.isDisc()) {
      return peakError;
    }
    Sampling sampling = use.sampling;
    double[] spacing = use.spacing;
    double scale = use.normalized ? scaleError(use) : 0;
    if (spacing == null
        || Arrays.stream(spacing).map(s -> 1 / s + 1).reduce(1, (a, b) -> a * b) > MOST_TAPS) {
      return peakError + scale;
    }
    Taps taps =
        new Taps(Kernel.of(fit.components(), 1).withSampling(sampling).unnormalized(), spacing);
    double[] totals = new double[2];
    visit(taps, use, new int[spacing.length], 0, totals);
    boolean softEdge = Arrays.stream(target.leeway).anyMatch(leeway -> leeway > 2 * peakError);
    if (use.normalized && !softEdge && (sampling == Sampling.POINT || spacing.length == 1)) {
      scale = Math.abs(totals[1] / taps.sum());
    }
    return Math.max(strict ? peakError : 0, totals[0] / taps.peak()) + scale;
  }

  /** By how much normalising changes the kernel against the profile. */
  private double scaleError(FitUse use) {
    if (target.profile.isCustom()) {
      return use.largest(d -> Math.abs(gain(d) - 1));
    }
    double scale = 0;
    for (int d = 2; d <= 3; d++) {
      scale = Math.max(scale, Math.abs(fit.mass(d) / target.mass[d] - 1));
    }
    return Math.min(scale, 0.2 * peakError);
  }

  /** What gives the fit the target's integral. */
  private double gain(int dimensions) {
    double mass = target.boxMass[dimensions];
    // A profile whose sum is nearly zero is refused later, with a better message.
    return Math.abs(mass) > NEARLY_ZERO * target.boxMagnitude[dimensions]
        ? Math.max(-1e6, Math.min(1e6, mass / fit.mass(dimensions)))
        : 1;
  }

  /** Gathers the largest error of a tap outside the bands, and the sum of all errors. */
  private void visit(Taps taps, FitUse use, int[] offset, int axis, double[] totals) {
    if (axis < offset.length) {
      for (offset[axis] = 0; offset[axis] <= taps.halfWidth(axis); offset[axis]++) {
        visit(taps, use, offset, axis + 1, totals);
      }
      return;
    }
    double[] spacing = use.spacing;
    int parts = use.sampling == Sampling.POINT ? 1 : offset.length == 3 ? 4 : 8;
    int points = (int) Math.pow(parts, offset.length);
    double error = 0;
    boolean inBand = false;
    for (int point = 0; point < points; point++) {
      double square = 0;
      double share = 1.0 / points;
      for (int d = 0, rest = point; d < offset.length; d++, rest /= parts) {
        double from = Math.max(0, offset[d] - 0.5) * spacing[d];
        double to = Math.min(1, (offset[d] + 0.5) * spacing[d]);
        double x =
            parts == 1 ? offset[d] * spacing[d] : from + (to - from) * (rest % parts + 0.5) / parts;
        square += Math.pow(x, 2);
        share *= parts == 1 ? 1 : (to - from) / spacing[d] * (offset[d] == 0 ? 2 : 1);
      }
      int index = target.indexOf(Math.sqrt(square));
      inBand |= target.leeway[index] > peakError;
      error += share * errors[index];
    }
    totals[0] = Math.max(totals[0], inBand ? 0 : Math.abs(error));
    totals[1] += error * (1 << Arrays.stream(offset).filter(k -> k > 0).count());
  }
}
