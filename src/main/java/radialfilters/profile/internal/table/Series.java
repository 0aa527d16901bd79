package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Plain facts about a column of numbers. */
final class Series {
  private Series() {}

  static double peak(double[] v) {
    return Arrays.stream(v).map(Math::abs).max().orElse(0);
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

  static boolean countsByOne(double[] v) {
    return Arrays.stream(steps(v)).allMatch(step -> step == 1);
  }

  /** The number below which this share of the others lies. */
  static double quantile(double[] v, double share) {
    double[] sorted = v.clone();
    Arrays.sort(sorted);
    return sorted[(int) (share * (v.length - 1) + 0.5)];
  }
}
