package radialfilters.profile.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import radialfilters.internal.Checks;

/** What a text's first lines show: the separator, the columns, the header and the first row. */
final class TableLayout {
  private static final int MAX_COLUMNS = 2000;

  private static final Pattern NAME = Pattern.compile("(?i)support|radi|dist|[rx]$");
  private static final Pattern WORD =
      Pattern.compile("(?i)(?!(nan|inf|infinity|n/?a|null)$)\\p{L}");

  /** Marks that start a remark above the rows in IPAC, IDL and Grace tables. */
  private static final String REMARKS = "|\\;@*";

  private final List<String> lines;

  /** The cells of each line. */
  List<List<String>> rows;

  char separator;

  /** The number of cells in most rows, and which of them hold numbers in most rows. */
  int width;

  int[] numeric;

  /** The header as the separator cuts it, and a heading for each column, if it has any. */
  List<String> header = Collections.emptyList();

  List<String> headings;

  /** From 0: the line of the first row, and a line of numbers above the header, or −1. */
  int firstLine;

  int skippedLine = -1;

  TableLayout(List<String> lines) {
    this.lines = lines;
    findSeparator();
    findColumns(rows.stream().filter(TableLayout::holdsNumbers).collect(Collectors.toList()));
    findFirstRow();
    headings = chooseHeadings(findHeader());
  }

  private List<String> chooseHeadings(int headerLine) {
    boolean fits =
        header.size() > numeric[numeric.length - 1] && (separator != ' ' || header.size() == width);
    List<String> loose =
        LooseHeader.find(
            above().subList(fits ? headerLine + 1 : 0, firstLine),
            width,
            numeric[0],
            this::looksLikeRadii);
    // A title may have as many words as there are columns, and the names follow it in a comment.
    boolean mayBeTitle = separator == ' ' || rank(header) == 0;
    boolean surer = rank(loose) == 2 || (hasAxis(loose) && !hasAxis(header));
    return !fits || (mayBeTitle && surer) ? loose : header;
  }

  private static boolean hasAxis(List<String> row) {
    return row.stream().limit(MAX_COLUMNS).anyMatch(cell -> new Heading(cell).mayBeRadius());
  }

  private void findSeparator() {
    long most = 0;
    for (char candidate : Cells.SEPARATORS.toCharArray()) {
      List<List<String>> split =
          lines.stream().map(line -> Cells.split(line, candidate)).collect(Collectors.toList());
      // Blanks also find numbers in a title, which must not tip the balance against a tab.
      boolean strict = candidate == ' ' && most > 0;
      long score =
          split.stream()
              .filter(row -> holdsNumbers(row) && !(candidate == ' ' && row.get(0).endsWith(",")))
              .filter(
                  row -> !strict || 2 * row.stream().filter(Cells::isNumber).count() > row.size())
              .count();
      // Decimal commas make numbers out of nearly any line, so a comma must win clearly.
      // Tabs that only align the cells come in varying numbers, which blanks put right.
      boolean aligned =
          strict && separator == '\t' && score == most && isEven(split) && !isEven(rows);
      if (aligned || score > (candidate == ',' ? 2 * most : most)) {
        most = score;
        separator = candidate;
        rows = split;
      }
    }
    Checks.require(
        rows != null, "no line holds two numbers: a table needs a radius and a value in each row.");
  }

  private static boolean isEven(List<List<String>> rows) {
    return rows.stream().filter(TableLayout::holdsNumbers).mapToInt(List::size).distinct().count()
        == 1;
  }

  static boolean holdsNumbers(List<String> cells) {
    int numbers = 0;
    for (int c = 0; c < cells.size() && numbers < 2; c++) {
      numbers += Cells.isNumber(cells.get(c)) ? 1 : 0;
    }
    return numbers == 2;
  }

  private void findColumns(List<List<String>> filled) {
    int[] widths = filled.stream().mapToInt(List::size).sorted().toArray();
    width = widths[(widths.length - 1) / 2];
    Checks.require(
        width <= MAX_COLUMNS,
        "the rows have %s cells: radii and values must run down two columns, not along rows.",
        width);
    numeric =
        IntStream.range(0, width)
            .filter(
                c ->
                    2 * filled.stream().filter(row -> Cells.isNumber(Cells.at(row, c))).count()
                        >= filled.size())
            .toArray();
    Checks.require(
        numeric.length >= 2,
        "no two columns hold numbers throughout: a table needs a radius and a value in each row.");
  }

  /** The first whole row, unless it is one of a few settings above a header and many rows. */
  private void findFirstRow() {
    int[] whole = IntStream.range(0, rows.size()).filter(i -> isData(rows.get(i))).toArray();
    firstLine = whole.length == 0 ? rows.size() : whole[0];
    for (int k = 1; k <= 3 && k + 4 < whole.length; k++) {
      for (int line = whole[k - 1] + 1; line < whole[k]; line++) {
        List<String> row = rows.get(line);
        if (rank(row) > 1 && !hasNumber(row) && rows.indexOf(row) == line) {
          skippedLine = whole[0];
          firstLine = whole[k];
        }
      }
    }
  }

  /** The header's line, or −1. The data begin with the first whole row, or faulty ones above it. */
  private int findHeader() {
    int headerLine = -1;
    for (int line = 0; line < firstLine; line++) {
      List<String> row = rows.get(line);
      // A row of units may follow the names, and a title may come before them.
      boolean better =
          row.size() >= numeric.length
              && (rank(row) >= rank(header) || (hasNumber(header) && !hasNumber(row)));
      if (!isRemark(line) && !isFaulty(row, !header.isEmpty()) && (better || header.isEmpty())) {
        header = row;
        headerLine = line;
      }
    }
    for (int line = firstLine - 1;
        line > headerLine
            && (rows.get(line).isEmpty() || (!isRemark(line) && isFaulty(rows.get(line), true)));
        line--) {
      firstLine = rows.get(line).isEmpty() ? firstLine : line;
    }
    if (header.size() == width - 1 && hasRowNames(lines.get(headerLine))) {
      header = new ArrayList<>(header);
      header.add(0, "");
    }
    return headerLine;
  }

  /** R, pandas and ImageJ's space-separated text leave the row names without a heading. */
  private boolean hasRowNames(String headerLine) {
    if (numeric[0] > 0 || width == 2 || separator == ',') {
      return numeric[0] == 1;
    }
    double[] names = sample(0);
    return names.length > 0
        && Series.isWhole(names)
        && (names[0] > 0 || headerLine.startsWith(" ") || Series.rises(sample(1)));
  }

  private boolean isRemark(int line) {
    char first = (Cells.plain(lines.get(line)).trim() + " ").charAt(0);
    return first != separator && REMARKS.indexOf(first) >= 0 && !isData(rows.get(line));
  }

  /** How surely a line names the columns: 2 if it names the radius, 1 if only the value. */
  private static int rank(List<String> row) {
    return row.stream()
        .limit(MAX_COLUMNS)
        .mapToInt(
            cell -> {
              Heading heading = new Heading(cell);
              return NAME.matcher(cell).lookingAt() || heading.namesRadius()
                  ? 2
                  : heading.namesValue() ? 1 : 0;
            })
        .max()
        .orElse(0);
  }

  private boolean hasNumber(List<String> row) {
    return Arrays.stream(numeric).anyMatch(c -> Cells.isNumber(Cells.at(row, c)));
  }

  /** Whether a line is a row with a bad cell, which must not pass for a header or a title. */
  private boolean isFaulty(List<String> row, boolean belowText) {
    boolean startsWithWord = WORD.matcher(Cells.at(row, numeric[0])).lookingAt();
    return hasNumber(row)
        && row.size() <= width + (separator == ' ' ? 0 : 1)
        && row.stream().noneMatch(cell -> NAME.matcher(cell).lookingAt())
        && (!startsWithWord
            || (belowText && rank(header) > 1 && !hasNumber(header) && rank(row) < 2));
  }

  private boolean isData(List<String> row) {
    return Arrays.stream(numeric).allMatch(c -> Cells.isNumber(Cells.at(row, c)));
  }

  private boolean looksLikeRadii(int column) {
    double[] numbers = sample(column);
    return Series.rises(numbers) || (Series.isEven(numbers) && !Series.isEven(sample(numeric[0])));
  }

  /** The lines above the first row. */
  List<String> above() {
    return lines.subList(0, firstLine).stream().map(Cells::plain).collect(Collectors.toList());
  }

  /** A column's numbers in the whole rows among these lines. */
  double[] sample(int column) {
    List<String> cells =
        rows.subList(firstLine, rows.size()).stream()
            .filter(row -> numeric.length > 20 ? holdsNumbers(row) : isData(row))
            .map(row -> Cells.at(row, column))
            .collect(Collectors.toList());
    boolean comma =
        cells.stream()
            .anyMatch(cell -> Cells.isNumber(cell) && Double.isNaN(Cells.number(cell, '.')));
    return cells.stream().mapToDouble(cell -> Cells.number(cell, comma ? ',' : '.')).toArray();
  }
}
