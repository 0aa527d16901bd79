package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Plain facts about a column of numbers. */
final class Series {
  private Series() {}

  static double peak(double[] v) {
    double peak = 0;
    for (double x : v) {
      peak = Math.max(peak, Math.abs(x));
    }
    return peak;
  }

  static double[] steps(double[] v) {
    return IntStream.range(1, v.length).mapToDouble(i -> v[i] - v[i - 1]).toArray();
  }

  static boolean rises(double[] v) {
    return IntStream.range(1, v.length).allMatch(i -> v[i] > v[i - 1]);
  }

  /** Whether it rises throughout, or falls throughout. */
  static boolean isOrdered(double[] v) {
    return rises(v) || IntStream.range(1, v.length).allMatch(i -> v[i] < v[i - 1]);
  }

  static boolean isWhole(double[] v) {
    return Arrays.stream(v).allMatch(x -> x == Math.rint(x));
  }

  static boolean isConstant(double[] v) {
    return Arrays.stream(v).allMatch(x -> x == v[0]);
  }

  /** Whether it goes in equal steps other than 0, but for rounding. */
  static boolean isEven(double[] v) {
    double[] steps = steps(v);
    return Arrays.stream(steps).allMatch(step -> Math.abs(step / steps[0] - 1) < 0.02);
  }

  static boolean countsByOne(double[] v) {
    return Arrays.stream(steps(v)).allMatch(step -> step == 1);
  }

  /** The power of ten that the numbers were rounded to, or 0 if they have over eight digits. */
  static double lastDigit(double[] v) {
    double first = Math.floor(Math.log10(peak(v)));
    return IntStream.rangeClosed(0, 8)
        .mapToDouble(k -> Math.pow(10, first - k))
        .filter(
            unit -> Arrays.stream(v).allMatch(x -> Math.abs(x / unit - Math.rint(x / unit)) < 1e-6))
        .findFirst()
        .orElse(0);
  }

  /** The number below which this share of the others lies. */
  static double quantile(double[] v, double share) {
    double[] sorted = v.clone();
    Arrays.sort(sorted);
    return sorted[(int) (share * (v.length - 1) + 0.5)];
  }
}
