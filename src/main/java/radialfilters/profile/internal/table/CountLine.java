package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells a first line that holds a count, a step or numbers for headings from a row. */
final class CountLine {
  private CountLine() {}

  /** Whether the first row is such a line. The count of rows includes it, if it has two numbers. */
  static boolean isFirst(TableLayout layout, IntSupplier rowCount) {
    List<List<String>> rows =
        layout.rows.stream()
            .skip(layout.firstLine)
            .filter(row -> !row.isEmpty())
            .collect(Collectors.toList());
    if (rows.size() < 3) {
      return false;
    }
    List<String> first = rows.get(0);
    if (first.size() == 1 || numbersColumns(first, 1)) {
      return Cells.isNumber(first.get(first.size() - 1));
    }
    if (headsRisingColumns(layout)) {
      return true;
    }
    int column = layout.numeric[0];
    double own = number(Cells.at(first, column));
    double[] rest =
        rows.stream()
            .skip(1)
            .mapToDouble(row -> number(Cells.at(row, column)))
            .filter(x -> !Double.isNaN(x))
            .toArray();
    if (rest.length < 2 || Double.isNaN(own)) {
      return false;
    }
    double step = rest[1] - rest[0];
    boolean ordered = Series.isOrdered(rest);
    boolean astray = ordered && (rest[0] - own) * step <= 0;
    boolean inStep = Math.abs(rest[0] - own - step) <= 0.01 * Math.abs(step);
    if (first.equals(rows.get(1)) || (inStep && step != 0)) {
      return false;
    } else if (astray && (first.size() != layout.width || numbersColumns(first, 0))) {
      return true;
    }
    double[] cells = first.stream().mapToDouble(CountLine::number).toArray();
    boolean hasStep =
        Arrays.stream(cells).anyMatch(x -> Math.abs(x - Math.abs(step)) <= 1e-3 * x && x != own);
    if (astray && own != rest[0] && hasStep) {
      return true;
    }
    boolean farOut = !ordered && own > 1.5 * Series.peak(rest);
    if (!(astray || farOut || (ordered && hasStep && own > 1.5 * Series.peak(rest)))) {
      return false;
    }
    int count = rowCount.getAsInt() - 1;
    return Arrays.stream(cells).anyMatch(x -> x == count || (astray && x > 2 && x == count - 1));
  }

  /** Encircled weights are published with a column for each wavelength, and those on top. */
  private static boolean headsRisingColumns(TableLayout layout) {
    if (layout.numeric.length < 4 || !layout.headings.isEmpty()) {
      return false;
    }
    double[][] columns =
        Arrays.stream(layout.numeric, 1, Math.min(layout.numeric.length, 12))
            .mapToObj(layout::sample)
            .toArray(double[][]::new);
    return columns[0].length > 4
        && Series.rises(Arrays.stream(columns).mapToDouble(v -> v[0]).toArray())
        && Arrays.stream(columns).filter(v -> v[0] > v[1]).count() > columns.length / 2
        && Arrays.stream(columns)
            .allMatch(v -> Arrays.stream(Series.steps(v)).skip(1).allMatch(step -> step >= 0));
  }

  /** Whether the cells are 0, 1, 2…, after so many empty ones. */
  private static boolean numbersColumns(List<String> cells, int empty) {
    return cells.size() > empty
        && IntStream.range(0, cells.size())
            .allMatch(c -> cells.get(c).equals(c < empty ? "" : String.valueOf(c - empty)))
        && (empty == 0 || cells.size() > 1);
  }

  private static double number(String cell) {
    double point = Cells.number(cell, '.');
    return Double.isNaN(point) ? Cells.number(cell, ',') : point;
  }
}
