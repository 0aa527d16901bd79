package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import radialfilters.internal.Checks;
import radialfilters.internal.Numbers;

/** Reads the chosen columns into points, without the rows that hold no measurement. */
final class ProfileRows {
  /** A gap is bridged only by a curve through at least so many rows. */
  private static final int BRIDGING_ROWS = 4;

  /** Profiles that differ by more than this share are not repeats of one measurement. */
  private static final double REPEATS = 0.2;

  private final List<String> notes;
  private double[] x;
  private double[] v;
  private int[] lines;

  /** The outer edge of each bin, or null. */
  private double[] outer;

  ProfileRows(ProfileColumns columns, List<String> notes) {
    this.notes = notes;
    boolean bins = columns.outerEdge >= 0;
    TextTable.Rows rows =
        columns.table.read(
            bins
                ? new int[] {columns.radius, columns.outerEdge, columns.value}
                : new int[] {columns.radius, columns.value},
            true);
    notes.addAll(columns.table.notes);
    x = rows.columns[0];
    outer = bins ? rows.columns[1] : null;
    v = rows.columns[bins ? 2 : 1];
    lines = rows.lines;
    for (int i = 0; i < x.length; i++) {
      if (Math.abs(x[i]) >= 1e30
          || Math.abs(v[i]) >= 1e30
          || (bins && Math.abs(outer[i]) >= 1e30)) {
        throw Checks.refusal("line %s has a number above the limit of 1e30.", lines[i]);
      }
    }
    markPlaceholders();
    markEmptyLastBin(columns);
    dropGaps(columns.value);
    Checks.require(
        x.length >= 2, "a profile needs at least two rows, each with a radius and a value.");
    checkRepeats();
    if (x.length > 3 && x[0] > x[1] && Series.rises(Arrays.copyOfRange(x, 1, x.length))) {
      notes.add(
          "Line "
              + lines[0]
              + " is out of order, but was taken as a row: start it with # if it is none.");
    }
  }

  /** The rows in the file's order. A bin lies at its middle, or ends where its weight is known. */
  Points points(boolean encircled) {
    if (outer == null || encircled) {
      return new Points(outer == null ? x : outer, v);
    }
    return new Points(
        IntStream.range(0, x.length).mapToDouble(i -> (x[i] + outer[i]) / 2).toArray(), v);
  }

  /** Some programs write −999 for no value, and pad a short column with zeros. */
  private void markPlaceholders() {
    int end = x.length;
    while (end > 0 && x[end - 1] == 0 && v[end - 1] == 0) {
      end--;
    }
    if (end > 2
        && end < x.length
        && Series.rises(Arrays.copyOf(x, end))
        && (x[0] == 0 || end < x.length - 1)) {
      Arrays.fill(v, end, x.length, Double.NaN);
    }
    double lowest = Arrays.stream(v).filter(y -> y < 0).min().orElse(0);
    if (Numbers.exact(lowest).matches("-99+(\\.9+)?")
        && Arrays.stream(v).noneMatch(y -> y > lowest && y < lowest / 100)
        && Arrays.stream(v).anyMatch(y -> y > 0)) {
      Arrays.setAll(v, i -> v[i] == lowest ? Double.NaN : v[i]);
    }
  }

  /** A last bin of no pixels may be written as 0, which would put an edge on the profile. */
  private void markEmptyLastBin(ProfileColumns columns) {
    int last = v.length - 1;
    if (last < BRIDGING_ROWS || v[last] != 0) {
      return;
    }
    double peak = Series.peak(Arrays.stream(v).filter(y -> !Double.isNaN(y)).toArray());
    for (int column : columns.sizes()) {
      double[] sizes = columns.table.sample(column);
      if (sizes.length == v.length
          && sizes[last] == 0
          && sizes[last - 1] > sizes[0]
          && Math.abs(v[last - 1]) > 0.05 * peak) {
        v[last] = Double.NaN;
      }
    }
  }

  private void dropGaps(int column) {
    int[] gaps = IntStream.range(0, v.length).filter(i -> Double.isNaN(v[i])).toArray();
    if (gaps.length == 0) {
      return;
    }
    int[] kept = IntStream.range(0, v.length).filter(i -> !Double.isNaN(v[i])).toArray();
    double reach = Arrays.stream(kept).mapToDouble(i -> x[i]).max().orElse(0);
    for (int gap : gaps) {
      if (kept.length < BRIDGING_ROWS && x[gap] < reach && gap < kept[kept.length - 1]) {
        throw Checks.refusal(
            "line %s has no value in column %s, and there are too few rows to bridge the gap.",
            lines[gap], column + 1);
      }
    }
    notes.add(
        gaps.length == 1
            ? "Line " + lines[gaps[0]] + " has no value, and was left out."
            : gaps.length
                + " rows have no value, and were left out: the first is line "
                + lines[gaps[0]]
                + ".");
    x = pick(x, kept);
    v = pick(v, kept);
    outer = outer == null ? null : pick(outer, kept);
    lines = Arrays.stream(kept).map(i -> lines[i]).toArray();
  }

  private static double[] pick(double[] numbers, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> numbers[i]).toArray();
  }

  /** Refuses different profiles one below the other, such as channels: their mean is nobody's. */
  private void checkRepeats() {
    double way = Math.signum(x[1] - x[0]);
    int[] starts =
        IntStream.rangeClosed(0, x.length)
            .filter(i -> i == 0 || i == x.length || way * (x[i] - x[i - 1]) < 0)
            .toArray();
    int length = starts[1];
    double near = Math.abs(x[length - 1] - x[0]) / 4;
    // The lines of an image that is listed by pixel are shorter, or start further and further out.
    if (starts.length < 3
        || IntStream.range(1, starts.length)
            .anyMatch(
                k -> starts[k] - starts[k - 1] < 3 || Math.abs(x[starts[k - 1]] - x[0]) > near)) {
      return;
    }
    Points first = new Points(Arrays.copyOf(x, length), Arrays.copyOf(v, length)).merged();
    for (int k = 1; k + 1 < starts.length; k++) {
      Checks.require(
          repeats(first, starts[k], starts[k + 1]),
          "the radii start again in line %s with other values: keep one profile in the file, or"
              + " give each a column and choose it with 'column'.",
          lines[starts[k]]);
    }
    notes.add(
        "The radii start again in line " + lines[length] + ": all rows were taken as one profile.");
  }

  /** Whether the rows from one to before another have about the values of a profile. */
  private boolean repeats(Points first, int from, int to) {
    double size = 0;
    double gap = 0;
    for (int i = from; i < to; i++) {
      int found = Arrays.binarySearch(first.r, x[i]);
      int below = found >= 0 ? found : -found - 2;
      int above = found >= 0 ? found : -found - 1;
      if (below >= 0 && above < first.size()) {
        // Between two rows, any value between theirs may be right.
        double low = Math.min(first.v[below], first.v[above]);
        double high = Math.max(first.v[below], first.v[above]);
        double nearest = Math.max(low, Math.min(high, v[i]));
        size += nearest * nearest;
        gap += Math.pow(v[i] - nearest, 2);
      }
    }
    return gap <= REPEATS * REPEATS * size;
  }
}
