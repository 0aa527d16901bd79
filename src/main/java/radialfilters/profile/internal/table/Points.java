package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Values at positions. The arrays are never changed. */
final class Points {
  final double[] r;
  final double[] v;

  Points(double[] r, double[] v) {
    this.r = r;
    this.v = v;
  }

  int size() {
    return r.length;
  }

  double end() {
    return r[r.length - 1];
  }

  /** The points whose index passes a test. */
  Points where(IntPredicate test) {
    int[] kept = IntStream.range(0, r.length).filter(test).toArray();
    return new Points(
        Arrays.stream(kept).mapToDouble(i -> r[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> v[i]).toArray());
  }

  /** At most so many of the points, picked evenly. */
  Points thinned(int most) {
    int stride = (size() - 1) / most + 1;
    return where(i -> i % stride == 0);
  }

  /** In ascending order, with the mean where positions are the same but for rounding. */
  Points merged() {
    double[] sorted = r.clone();
    Arrays.sort(sorted);
    double same = 1e-12 * Series.peak(r);
    int count = 0;
    for (double position : sorted) {
      if (count == 0 || position - sorted[count - 1] > same) {
        sorted[count++] = position;
      }
    }
    double[] means = new double[count];
    int[] shares = new int[count];
    for (int i = 0; i < r.length; i++) {
      int found = i < count && sorted[i] == r[i] ? i : Arrays.binarySearch(sorted, 0, count, r[i]);
      int at = found >= 0 ? found : -found - 2;
      means[at] += (v[i] - means[at]) / ++shares[at];
    }
    return new Points(count == r.length ? sorted : Arrays.copyOf(sorted, count), means);
  }

  /**
   * About so many means of consecutive points, which must ascend. The first and the last stay as
   * they are. So may sparse points near the centre, where a row for each pixel has its core.
   */
  Points grouped(int most, boolean keepSparse) {
    int n = r.length;
    if (n <= most) {
      return this;
    }
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int g = 0; g < most; g++) {
      int from = 1 + (int) ((long) g * (n - 2) / most);
      int to = 1 + (int) ((g + 1L) * (n - 2) / most);
      boolean wide =
          keepSparse
              && to > from
              && r[to - 1] - r[from] > Math.max(0.05 * r[from], 4 * end() / most);
      IntStream.range(from, wide ? to : Math.min(to, from + 1)).forEach(starts);
    }
    int[] bounds = starts.add(n - 1).add(n).build().toArray();
    return new Points(means(r, bounds), means(v, bounds));
  }

  private static double[] means(double[] numbers, int[] bounds) {
    return IntStream.range(1, bounds.length)
        .mapToDouble(g -> Arrays.stream(numbers, bounds[g - 1], bounds[g]).average().orElse(0))
        .toArray();
  }
}
