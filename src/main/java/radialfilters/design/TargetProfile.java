package radialfilters.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import radialfilters.profile.Profile;

/**
 * A profile as the fit sees it: with a support and a peak of 1, on a dense grid of radii that runs
 * well past the corners of the kernel's box.
 */
final class TargetProfile {
  /** A kernel's integral must be this much closer than its values, as it sets their scale. */
  private static final double MASS_WEIGHT = 30;

  /** The smallest radius above 0 that is looked at, as a share of the extent. */
  private static final double FINEST = 1e-4;

  final Profile profile;
  final double[] r;
  final double[] value;

  /** The allowed deviation inside a band, and 0 outside. */
  final double[] leeway;

  final double height;

  /** The radius beyond which the profile is negligible. */
  final double extent;

  /** Half the largest step in the profile: no continuous kernel can come closer. */
  final double floor;

  final boolean changesSign;

  /** By dimension, the integral over the box, and the weight of its error. Unused for a disc. */
  final double[] mass = new double[4];

  final double[] massWeight = new double[4];

  /** The values at the radii of {@link BoxQuadrature}. */
  final double[] inBox;

  /** By dimension, the integral over the box. Unlike {@link #mass}, it resolves any core. */
  final double[] boxMass = new double[4];

  /** The same of the absolute value. */
  final double[] boxMagnitude = new double[4];

  private final double[] bands;

  TargetProfile(Profile shape) {
    profile = shape.withRadius(1 / shape.withRadius(1).support());
    bands = profile.bands();
    double[] coarse =
        IntStream.rangeClosed(0, 1000)
            .mapToDouble(i -> Math.abs(profile.valueAt(Math.pow(i / 1000.0, 2))))
            .toArray();
    double top = Arrays.stream(coarse).max().orElse(0);
    int last =
        IntStream.rangeClosed(0, 1000).filter(i -> coarse[i] > 1e-3 * top).max().orElse(1000);
    extent = Math.max(1e-4, Math.min(1, 1.2 * Math.pow(last / 1000.0, 2)));
    r =
        Stream.of(
                even(0, 1, 3000),
                even(1, 1.8, 1200),
                even(1.8, 4, 300),
                extent < 0.5 ? even(0, 2 * extent, 2000) : DoubleStream.empty(),
                geometric(extent * FINEST, extent / 20, 160),
                landmarks())
            .flatMapToDouble(radii -> radii)
            .sorted()
            .distinct()
            .toArray();
    double[] raw = Arrays.stream(r).map(profile::valueAt).toArray();
    height = Arrays.stream(raw).boxed().max(Comparator.comparingDouble(Math::abs)).orElse(1.0);
    value = Arrays.stream(raw).map(v -> v / height).toArray();
    leeway = Arrays.stream(r).map(this::leewayAt).toArray();
    floor =
        IntStream.range(2, r.length)
                .filter(i -> Math.abs(value[i] - value[i - 1]) > 0.01 && leeway[i] == 0)
                .limit(50)
                .mapToDouble(i -> step(r[i - 1], r[i]))
                .max()
                .orElse(0)
            / 2;
    changesSign = Arrays.stream(value).anyMatch(v -> v < -Math.max(1e-6, profile.noise()));
    for (int d = 2; d <= 3; d++) {
      mass[d] = integral(value, d);
      double magnitude = integral(Arrays.stream(value).map(Math::abs).toArray(), d);
      massWeight[d] = MASS_WEIGHT / Math.max(Math.abs(mass[d]), 0.1 * magnitude);
    }
    inBox = BoxQuadrature.sample(this::valueAt);
    for (int d = 1; d <= 3; d++) {
      boxMass[d] = BoxQuadrature.integral(inBox, d);
      boxMagnitude[d] = BoxQuadrature.magnitude(inBox, d);
    }
  }

  /** What is left of the change between two radii when they close in on it: a slope leaves none. */
  private double step(double from, double to) {
    double low = from;
    double high = to;
    for (int i = 0; i < 24; i++) {
      double middle = (low + high) / 2;
      if (Math.abs(valueAt(middle) - valueAt(low)) > Math.abs(valueAt(high) - valueAt(middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Math.abs(valueAt(high) - valueAt(low));
  }

  static DoubleStream even(double from, double to, int steps) {
    return IntStream.rangeClosed(0, steps).mapToDouble(i -> from + (to - from) * i / steps);
  }

  static DoubleStream geometric(double from, double to, int steps) {
    return even(FastMath.log(from), FastMath.log(to), steps).map(FastMath::exp);
  }

  /** The ends and the middle of each band, where the error's bounds change. */
  DoubleStream landmarks() {
    return IntStream.range(0, bands.length / 2)
        .boxed()
        .flatMapToDouble(b -> DoubleStream.of(bands[2 * b], middle(b), bands[2 * b + 1]))
        .filter(x -> x > 0);
  }

  private double middle(int band) {
    return (bands[2 * band] + bands[2 * band + 1]) / 2;
  }

  double leewayAt(double x) {
    for (int b = 0; b < bands.length / 2; b++) {
      if (x > bands[2 * b] + 1e-12 && x < bands[2 * b + 1] - 1e-12) {
        // An edge must be at half height in its middle.
        // Its radius may move by a quarter of a percent, which is what the least ripple needs.
        double t = profile.transition();
        double middle = Math.max(0.01, Math.min(0.03, 0.0028 * (2 + t) / t));
        return Math.min(x == middle(b) ? middle : 1, profile.leeway() / Math.abs(height));
      }
    }
    return 0;
  }

  boolean hasStep() {
    return floor > 0.005;
  }

  double valueAt(double x) {
    return profile.valueAt(x) / height;
  }

  /** The index of the grid's first radius at or beyond x, or of its last. */
  int indexOf(double x) {
    int found = Arrays.binarySearch(r, x);
    return Math.min(r.length - 1, found >= 0 ? found : -found - 1);
  }

  /**
   * The largest b that the samples for so many components resolve. A faster one could hide between
   * them.
   */
  double fastest(int components) {
    return (8 * components + 30) / (extent * extent);
  }

  /**
   * Grid indices that follow so many components: their ripple is even in r², their cusps are not.
   */
  int[] samples(int components) {
    double u = extent * extent;
    return Stream.of(
            even(0, u, 12 * components + 40).map(Math::sqrt),
            even(u, 2.2 * u, 7 * components + 16).map(Math::sqrt),
            even(0, extent, 30),
            geometric(extent * FINEST, extent / 4, profile.isDisc() ? 4 : 32 + 2 * components),
            geometric(1.5 * extent, 4, 2 * components + 20),
            landmarks())
        .flatMapToDouble(radii -> radii)
        .mapToInt(this::indexOf)
        .sorted()
        .distinct()
        .toArray();
  }

  /** The integral of a function on the grid, over the kernel's box in 2 or 3 dimensions. */
  private double integral(double[] f, int dimensions) {
    double sum = 0;
    for (int i = 1; i < r.length; i++) {
      sum +=
          (f[i] * BoxQuadrature.shell(r[i], dimensions)
                  + f[i - 1] * BoxQuadrature.shell(r[i - 1], dimensions))
              / 2
              * (r[i] - r[i - 1]);
    }
    return sum;
  }
}
