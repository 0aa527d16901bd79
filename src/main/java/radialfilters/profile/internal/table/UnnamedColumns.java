package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What the numbers alone say about columns that have no headings. */
final class UnnamedColumns {
  /** Fewer rows than this show nothing. */
  private static final int MIN_ROWS = 4;

  private UnnamedColumns() {}

  /** Radii may be 0, 1, 2… too, so the next two columns must look like radii and values. */
  static boolean areRowNumbers(double[] first, double[] second, double[] third) {
    int n = first.length;
    if (!Series.countsByOne(first) || !Series.rises(second)) {
      return false;
    } else if (n < 2) {
      return true;
    }
    // Values that rise, as an encircled weight does, level off. Radii do not.
    int quarter = Math.max(1, (n - 1) / 4);
    double lateStep = (second[n - 1] - second[n - 1 - quarter]) / quarter;
    boolean levelsOff = lateStep < 0.35 * (second[n - 1] - second[0]) / (n - 1);
    boolean flatError = Series.isConstant(third) && third[0] != 1 && isError(third, second);
    return !levelsOff && !flatError;
  }

  /** Whether a column can be the errors of some values, their one weight, or their pixels. */
  static boolean isCompanion(double[] other, double[] values) {
    int n = other.length;
    return n >= MIN_ROWS
        && (isError(other, values)
            || (Series.isConstant(other) && !Series.isWhole(values))
            || (Series.isWhole(other)
                && !Series.isWhole(values)
                && other[0] >= 0
                && other[n - 1] > 2 * other[0]
                && other[n - 1] >= 0.7 * Series.peak(other)));
  }

  static boolean isError(double[] other, double[] values) {
    return Arrays.stream(other).allMatch(x -> x >= 0)
        && Series.peak(other) <= 0.2 * Series.peak(values);
  }

  /** Whether the second column is half of each bin's width, as X-ray tools write it. */
  static boolean areHalfWidths(double[] radii, double[] second) {
    return radii.length >= MIN_ROWS
        && IntStream.range(1, radii.length)
            .allMatch(
                i -> Math.abs((second[i] + second[i - 1]) / (radii[i] - radii[i - 1]) - 1) < 0.05);
  }

  /** Whether each bin ends, in the second column, where the next begins. */
  static boolean areOuterEdges(double[] radii, double[] second) {
    return radii.length >= MIN_ROWS
        && IntStream.range(1, radii.length).allMatch(i -> second[i - 1] == radii[i]);
  }
}
