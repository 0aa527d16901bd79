package radialfilters.profile.internal.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table whose radii fill one line and whose values fill the next, as MATLAB and NumPy may save.
 */
final class SidewaysTable {
  private static final int MAX_LINES = 4;
  private static final int MIN_CELLS = 8;

  private SidewaysTable() {}

  /** The same table running down its columns, or null if it already does. */
  static String upright(TableLayout layout) {
    List<List<String>> lines =
        layout.rows.stream().filter(TableLayout::holdsNumbers).collect(Collectors.toList());
    if (lines.size() < 2
        || lines.size() > MAX_LINES
        || layout.numeric.length < MIN_CELLS
        || (!layout.headings.isEmpty() && !TableLayout.holdsNumbers(layout.header))
        || !Series.isOrdered(
            lines.get(0).stream()
                .filter(Cells::isNumber)
                .mapToDouble(cell -> Cells.number(cell.replace(',', '.'), '.'))
                .toArray())) {
      return null;
    }
    return IntStream.range(0, lines.stream().mapToInt(List::size).max().orElse(0))
        .mapToObj(
            c -> lines.stream().map(line -> Cells.at(line, c)).collect(Collectors.joining("\t")))
        .collect(Collectors.joining("\n"));
  }
}
