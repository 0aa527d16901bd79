package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What the shape of the rows suggests. It is only ever told to the user, never acted on alone. */
final class ShapeHints {
  private ShapeHints() {}

  /**
   * Whether ascending points rise to their end and hardly ever fall, as an encircled weight does.
   */
  static boolean keepsRising(Points points) {
    double[] v = points.v;
    double highest = v[0];
    double fall = 0;
    for (double value : v) {
      highest = Math.max(highest, value);
      fall = Math.max(fall, highest - value);
    }
    return Math.abs(v[0]) < 0.9 * highest && fall < 0.15 * (highest - v[0]);
  }

  /** The middle of one hump that ascending points cross from foot to foot, or NaN. */
  static double middleOfHump(Points points) {
    double[] r = points.r;
    double[] v = points.v;
    int n = v.length;
    double base = Math.min(v[0], v[n - 1]);
    double half = (base + Arrays.stream(v).max().orElse(0)) / 2;
    int[] high = IntStream.range(0, n).filter(i -> v[i] > half).toArray();
    if (high.length == 0 || Math.max(v[0], v[n - 1]) >= half) {
      return Double.NaN;
    }
    int first = high[0];
    int last = high[high.length - 1];
    double from =
        r[first] - (r[first] - r[first - 1]) * (v[first] - half) / (v[first] - v[first - 1]);
    double to = r[last] + (r[last + 1] - r[last]) * (v[last] - half) / (v[last] - v[last + 1]);
    double middle = (from + to) / 2;
    double share = (middle - r[0]) / (points.end() - r[0]);
    // A hump around 0 is where it should be.
    return share > 0.15 && share < 0.85 && Math.abs(middle) > 0.05 * (to - from)
        ? middle
        : Double.NaN;
  }
}
