package radialfilters.kernel.internal;

import java.util.Arrays;
import java.util.List;
import radialfilters.internal.Cache;
import radialfilters.internal.Checks;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Normalization;
import radialfilters.kernel.RadialFunction;
import radialfilters.kernel.Sampling;

/**
 * The normalised weights that a kernel has on a grid: those of its components, its profile's own,
 * or the first with a correction from the second, whichever keeps its promise.
 */
public final class GridWeights {
  public static final double MOST_OWN_WEIGHTS = 1e8;

  private static final Cache<List<Object>, GridWeights> RECENT = new Cache<>(2);

  /** So few own weights are quicker to apply than a fit with a correction. */
  private static final double FEW = 300_000;

  /** The shares of the tolerance that a fit may take. The rest is for evaluating it. */
  private static final double PEAK_SHARE = 0.99;

  private static final double SUMMED_SHARE = 0.75;

  /** Null if no components are used. */
  public final Taps taps;

  /** Null if only components are used. */
  public final WeightBox own;

  /** The peak and the summed error against the kernel's profile, or 0 if it has none. */
  public final double peakError;

  public final double summedError;

  private final Kernel kernel;

  private GridWeights(Kernel kernel, Taps taps, WeightBox own, double... errors) {
    this.kernel = kernel;
    this.taps = taps;
    this.own = own;
    peakError = errors[0];
    summedError = errors[1];
  }

  /** The weights on a grid of one to three axes with these pixel spacings. */
  public static GridWeights of(Kernel kernel, double... spacing) {
    return RECENT.get(Arrays.asList(kernel, Arrays.toString(spacing)), () -> find(kernel, spacing));
  }

  /** The components as they are, whatever they stand for. */
  public static GridWeights ofComponents(Kernel kernel, double... spacing) {
    return new GridWeights(kernel, new Taps(kernel, spacing), null, 0, 0);
  }

  private static GridWeights find(Kernel kernel, double[] spacing) {
    Checks.require(
        spacing.length >= 1 && spacing.length <= 3,
        "A kernel has 1 to 3 axes, not %s.",
        spacing.length);
    if (kernel.components().isEmpty()
        || (kernel.window().isPresent() && kernel.background().isEmpty())) {
      return ownOnly(kernel, spacing);
    }
    RadialFunction profile = kernel.profile().orElse(null);
    if (profile == null) {
      return ofComponents(kernel, spacing);
    }
    ProfileComparison comparison = new ProfileComparison(kernel, profile, spacing);
    double[] errors = comparison.errors(0);
    if (keeps(kernel, errors)) {
      return new GridWeights(kernel, new Taps(kernel, spacing), null, errors);
    }
    boolean correctable = comparison.count() > FEW && !kernel.window().isPresent();
    for (double share = 1 / 256.0; correctable && share < 0.6; share *= Math.sqrt(2)) {
      double core = share * kernel.support();
      double[] left = comparison.errors(core);
      if (keeps(kernel, left)
          && comparison.count() * Math.pow(share, spacing.length) < MOST_OWN_WEIGHTS / 2) {
        return corrected(kernel, spacing, comparison, core, left);
      }
    }
    return comparison.count() <= MOST_OWN_WEIGHTS
        ? ownOnly(kernel, spacing)
        : new GridWeights(kernel, new Taps(kernel, spacing), null, errors);
  }

  private static boolean keeps(Kernel kernel, double[] errors) {
    return errors[0] <= PEAK_SHARE * kernel.tolerance()
        && errors[1] <= SUMMED_SHARE * kernel.tolerance();
  }

  private static GridWeights corrected(
      Kernel kernel, double[] spacing, ProfileComparison comparison, double core, double[] errors) {
    WeightBox correction = comparison.correction(core);
    double total = comparison.fittedSum() + correction.sum();
    double gain = kernel.normalization() == Normalization.SUM ? 1 / total : 1;
    Taps taps = new Taps(kernel.unnormalized().scaled(1, gain), spacing);
    if (kernel.normalization() == Normalization.SUM) {
      Taps.requireSum(1, taps.magnitude());
    }
    return new GridWeights(kernel, taps, correction.times(gain), errors);
  }

  private static GridWeights ownOnly(Kernel kernel, double[] spacing) {
    WeightBox box = box(kernel, kernel.sampling(), spacing);
    if (kernel.normalization() == Normalization.SUM) {
      Taps.requireSum(box.sum(), box.magnitude(true) + box.magnitude(false));
      box = box.times(1 / box.sum());
    } else if (kernel.window().isPresent()) {
      WeightBox window = box(kernel.window().get(), kernel.sampling(), spacing);
      double height = box.peak();
      box = box.plus(window.times(-box.sum() / window.sum()));
      // In a single pixel, nothing is left of any profile.
      Checks.require(
          box.peak() > 1e-6 * height || box.halfWidth(0) + box.halfWidth(1) + box.halfWidth(2) == 0,
          "normalize=Zero leaves nothing of a constant profile: use Sum or None.");
    }
    Taps.requireFloats(box.peak());
    return new GridWeights(kernel, null, box, 0, 0);
  }

  private static WeightBox box(Kernel kernel, Sampling sampling, double[] spacing) {
    OwnWeights own = new OwnWeights(functionOf(kernel), sampling, spacing);
    Checks.require(
        own.count() <= MOST_OWN_WEIGHTS,
        "An exact kernel may hold 100 million weights, and this one would hold %s million: make it"
            + " smaller, or give 'transition' and 'tolerance' values above 0.",
        (long) Math.ceil(own.count() / 1e6));
    WeightBox box = own.box();
    Checks.require(
        box.peak() > 0,
        "The kernel covers no pixel%s.",
        sampling == Sampling.POINT ? "'s centre: widen it, or use sampling=Area" : ": widen it");
    return box;
  }

  /** A kernel's profile, or else its components out to its support. */
  static RadialFunction functionOf(Kernel kernel) {
    return kernel
        .profile()
        .orElse(
            new RadialFunction() {
              @Override
              public double valueAt(double r) {
                return r > support() ? 0 : kernel.valueAt(r);
              }

              @Override
              public double support() {
                return kernel.support();
              }

              @Override
              public double[] bands() {
                return new double[0];
              }
            });
  }

  /** The largest offset along an axis that has a weight. */
  public int halfWidth(int axis) {
    return taps == null ? own.halfWidth(axis) : taps.halfWidth(axis);
  }

  /** The weight of the pixel at an offset from the centre, one number for each axis. */
  public double at(int... offset) {
    double weight = taps == null ? 0 : taps.at(offset);
    if (own == null) {
      return weight;
    }
    int[] at = Arrays.copyOf(offset, 3);
    return weight + own.at(Math.abs(at[0]), Math.abs(at[1]), Math.abs(at[2]));
  }

  public double sum() {
    return (taps == null ? 0 : taps.sum()) + (own == null ? 0 : own.sum());
  }

  /** The largest magnitude of a weight, or with a correction about that. */
  public double peak() {
    return taps == null ? own.peak() : Math.max(taps.peak(), own == null ? 0 : own.peak());
  }

  /** The summed magnitude of all weights, or with a correction a bound on it. */
  public double magnitude() {
    return Math.abs(sum()) + 2 * opposingSum();
  }

  /** A bound on the magnitude of a weight whose sign is against the sum's. */
  public double opposingPeak() {
    return taps == null ? own.peak(sum() < 0) : taps.opposingPeak();
  }

  /** A bound on the summed magnitude of such weights. */
  public double opposingSum() {
    return taps == null ? own.magnitude(sum() < 0) : taps.opposingSum();
  }

  /** The error that evaluation may add to a weight, as a fraction of the peak. */
  public double slack() {
    double left = kernel.tolerance() - peakError;
    return kernel.profile().isPresent() && left > 0
        ? Math.min(kernel.slack(), left)
        : kernel.slack();
  }

  /** The summed error that evaluation may add, as a fraction of the summed magnitude. */
  public double summedSlack() {
    return kernel.profile().isPresent()
        ? Math.max(0.15 * kernel.tolerance(), kernel.tolerance() - 1.1 * summedError)
        : Double.POSITIVE_INFINITY;
  }
}
