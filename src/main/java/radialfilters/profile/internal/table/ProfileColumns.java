package radialfilters.profile.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import radialfilters.internal.Checks;

/** Finds the radius and the value among a table's columns. */
public final class ProfileColumns {
  private static final Pattern RADIUS =
      Pattern.compile("(?i)(r|x|rho)([^a-z].*)?|.*(radius|radii|dist).*");
  private static final Pattern VALUE =
      Pattern.compile("(?i)(y|k)([^a-z].*)?|.*(value|intensit|mean|gr[ae]y|weight|profile).*");
  private static final Pattern SPREAD =
      Pattern.compile("(?i)(.*[^a-z])?(sd|sem|std.*|err.*)([^a-z].*)?");

  private ProfileColumns() {}

  public static ProfileCurve parse(TextTable table) {
    List<double[]> rows = table.read(choose(table));
    rows.sort(Comparator.comparingDouble(row -> row[0]));
    Checks.require(
        rows.get(0)[0] >= 0,
        "line %s has the radius %s, and a radius must be 0 or more.",
        (long) rows.get(0)[2],
        rows.get(0)[0]);
    List<double[]> distinct = new ArrayList<>();
    for (double[] row : rows) {
      double[] last = distinct.isEmpty() ? null : distinct.get(distinct.size() - 1);
      if (last == null || row[0] - last[0] > 1e-12 * rows.get(rows.size() - 1)[0]) {
        distinct.add(row);
      } else {
        Checks.require(
            row[1] == last[1],
            "lines %s and %s give different values for the radius %s: keep one row for each"
                + " radius.",
            (long) last[2],
            (long) row[2],
            row[0]);
      }
      Checks.require(
          row[0] < 1e30 && Math.abs(row[1]) < 1e30,
          "line %s has a number above the limit of 1e30.",
          (long) row[2]);
    }
    Checks.require(
        distinct.size() >= 2, "there is one radius only, and a profile needs at least two rows.");
    return new ProfileCurve(
        distinct.stream().mapToDouble(row -> row[0]).toArray(),
        distinct.stream().mapToDouble(row -> row[1]).toArray());
  }

  private static int[] choose(TextTable table) {
    List<Integer> columns =
        Arrays.stream(table.numericColumns()).boxed().collect(Collectors.toList());
    List<Integer> radii = matching(table, columns, RADIUS);
    if (radii.size() > 1) {
      radii.removeAll(matching(table, radii, VALUE));
    }
    if (!radii.contains(columns.get(0)) && isRowNumber(table, columns, radii.size() == 1)) {
      columns.remove(0);
    }
    Checks.require(
        columns.size() > 1,
        "the first column looks like row numbers, which leaves no radius: head the columns 'radius'"
            + " and 'value'.");
    if (radii.size() != 1 && columns.size() == 2) {
      return new int[] {columns.get(0), columns.get(1)};
    }
    columns.removeAll(radii);
    if (columns.size() > 1) {
      columns = matching(table, columns, VALUE);
      columns.removeAll(matching(table, columns, SPREAD));
    }
    Checks.require(
        radii.size() == 1 && columns.size() == 1,
        "%s columns hold numbers, and it is not clear which to use: keep two, or head them 'radius'"
            + " and 'value' (commas cannot both separate cells and mark decimals).",
        table.numericColumns().length);
    return new int[] {radii.get(0), columns.get(0)};
  }

  private static List<Integer> matching(TextTable table, List<Integer> columns, Pattern pattern) {
    return columns.stream()
        .filter(
            c ->
                table.heading(c) != null
                    && table.heading(c).length() < 200
                    && pattern.matcher(table.heading(c)).matches())
        .collect(Collectors.toList());
  }

  /**
   * Radii may be 0, 1, 2… too, so without a heading that decides, the next column must be sorted.
   */
  private static boolean isRowNumber(
      TextTable table, List<Integer> columns, boolean radiusIsNamed) {
    String heading = table.heading(columns.get(0));
    if (heading != null && heading.isEmpty()) {
      return true;
    }
    if (columns.size() == 2) {
      return false;
    }
    List<double[]> rows = table.read(columns.get(0), columns.get(1));
    boolean counts =
        IntStream.range(1, rows.size()).allMatch(i -> rows.get(i)[0] == rows.get(i - 1)[0] + 1);
    return counts
        && (radiusIsNamed
            || IntStream.range(1, rows.size()).allMatch(i -> rows.get(i)[1] > rows.get(i - 1)[1]));
  }
}
