package radialfilters.profile.internal.table;

import java.io.BufferedReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import radialfilters.internal.Checks;

/**
 * The block of numbers in a table's text, and the header above it. Messages begin in lower case,
 * because the file's name goes before them.
 */
public final class TextTable {
  /** So many lines decide the layout. */
  private static final int SURVEYED = 2000;

  private static final int MAX_COLUMNS = 100;

  private static final Pattern NAME = Pattern.compile("(?i)support|radi|dist|[rx]$");
  private static final Pattern WORD =
      Pattern.compile("(?i)(?!(nan|inf|infinity|n/?a|null)$)\\p{L}");

  private final String text;
  private char separator;

  /** The number of cells in most rows, and which of them hold numbers. */
  private int width;

  private int[] numeric;
  private List<String> header = Collections.emptyList();
  private int firstLine;

  public TextTable(String text) {
    this.text = text;
    List<String> lines = lines().limit(SURVEYED).collect(Collectors.toList());
    List<List<String>> rows = null;
    long most = 0;
    for (char candidate : Cells.SEPARATORS.toCharArray()) {
      List<List<String>> split =
          lines.stream().map(line -> Cells.split(line, candidate)).collect(Collectors.toList());
      long score = split.stream().filter(TextTable::holdsNumbers).count();
      // Decimal commas make numbers out of nearly any line, so a comma must win clearly.
      if (score > (candidate == ',' ? 2 * most : most)) {
        most = score;
        separator = candidate;
        rows = split;
      }
    }
    Checks.require(
        rows != null, "no line holds two numbers: a table needs a radius and a value in each row.");
    findColumns(rows.stream().filter(TextTable::holdsNumbers).collect(Collectors.toList()));
    findHeader(rows);
  }

  private Stream<String> lines() {
    return new BufferedReader(new StringReader(text)).lines();
  }

  private static boolean holdsNumbers(List<String> cells) {
    return cells.stream().filter(Cells::isNumber).limit(2).count() == 2;
  }

  private void findColumns(List<List<String>> rows) {
    int[] widths = rows.stream().mapToInt(List::size).sorted().toArray();
    width = widths[(widths.length - 1) / 2];
    Checks.require(
        width <= MAX_COLUMNS,
        "the rows have %s cells: radii and values must run down two columns, not along rows.",
        width);
    numeric =
        IntStream.range(0, width)
            .filter(
                c ->
                    2 * rows.stream().filter(row -> Cells.isNumber(cell(row, c))).count()
                        >= rows.size())
            .toArray();
    Checks.require(
        numeric.length >= 2,
        "no two columns hold numbers throughout: a table needs a radius and a value in each row.");
  }

  /** The data begin with the first whole row, or with faulty ones just above it. */
  private void findHeader(List<List<String>> rows) {
    firstLine =
        IntStream.range(0, rows.size())
            .filter(line -> isData(rows.get(line)))
            .findFirst()
            .orElse(rows.size());
    int headerLine = -1;
    for (int line = 0; line < firstLine; line++) {
      List<String> row = rows.get(line);
      // A row of units may follow the names, and a title may come before them.
      boolean better = row.size() >= numeric.length && (isNamed(row) || !isNamed(header));
      if (!isFaulty(row, !header.isEmpty()) && (better || header.isEmpty())) {
        header = row;
        headerLine = line;
      }
    }
    for (int line = firstLine - 1;
        line > headerLine && (rows.get(line).isEmpty() || isFaulty(rows.get(line), true));
        line--) {
      firstLine = line;
    }
    if (header.size() == width - 1
        && (numeric[0] == 1 || (numeric[0] == 0 && width > 2 && separator != ','))) {
      // R, and ImageJ's space-separated text, leave the row names without a heading.
      header = new ArrayList<>(header);
      header.add(0, "");
    }
  }

  private static boolean isNamed(List<String> row) {
    return row.stream().anyMatch(cell -> NAME.matcher(cell).lookingAt());
  }

  /** Whether a line is a row with a bad cell, which must not pass for a header or a title. */
  private boolean isFaulty(List<String> row, boolean belowText) {
    boolean hasNumber = Arrays.stream(numeric).anyMatch(c -> Cells.isNumber(cell(row, c)));
    boolean startsWithWord = WORD.matcher(cell(row, numeric[0])).lookingAt();
    return hasNumber
        && row.size() <= width + (separator == ' ' ? 0 : 1)
        && !isNamed(row)
        && (!startsWithWord || (belowText && isNamed(header)));
  }

  private boolean isData(List<String> row) {
    return Arrays.stream(numeric).allMatch(c -> Cells.isNumber(cell(row, c)));
  }

  private static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }

  /** The columns that hold numbers. */
  int[] numericColumns() {
    return numeric.clone();
  }

  /** A column's heading: empty if it has none, or null if the table has no header that fits. */
  String heading(int column) {
    boolean fits =
        header.size() > numeric[numeric.length - 1] && (separator != ' ' || header.size() == width);
    return fits ? cell(header, column) : null;
  }

  /** The numbers of some columns, row by row, each row followed by its line number. */
  List<double[]> read(int... columns) {
    char mark = decimalMark(columns);
    List<double[]> rows = new ArrayList<>();
    int[] textLine = {0};
    visit(
        (line, cells) -> {
          if (cells.stream().noneMatch(Cells::isNumber)
              && !Character.isDigit((cell(cells, columns[0]) + " ").charAt(0))) {
            // Words below the last row are a footer. Between rows they may begin a second table.
            textLine[0] = textLine[0] == 0 && !cells.equals(header) ? line : textLine[0];
            return;
          }
          Checks.require(
              textLine[0] == 0,
              "line %s is neither a row of numbers nor a comment that starts with #.",
              textLine[0]);
          Checks.require(
              cells.size() <= width || !Cells.isNumber(cells.get(width)) || width < header.size(),
              "line %s has %s cells where the other rows have %s.",
              line,
              cells.size(),
              width);
          double[] row = new double[columns.length + 1];
          for (int i = 0; i < columns.length; i++) {
            String cell = cell(cells, columns[i]);
            row[i] = Cells.number(cell, mark);
            Checks.require(
                !Double.isNaN(row[i]),
                "line %s has '%s' in column %s, where a number with a decimal %s belongs.",
                line,
                cell.substring(0, Math.min(30, cell.length())),
                columns[i] + 1,
                mark == '.' ? "point" : "comma");
          }
          row[columns.length] = line;
          rows.add(row);
        });
    return rows;
  }

  private void visit(BiConsumer<Integer, List<String>> visitor) {
    int[] line = {firstLine};
    lines()
        .skip(firstLine)
        .forEachOrdered(
            raw -> {
              List<String> cells = Cells.split(raw, separator);
              line[0]++;
              if (!cells.isEmpty()) {
                visitor.accept(line[0], cells);
              }
            });
  }

  /** One number that can be read only one way settles the mark for all, such as 1,234. */
  private char decimalMark(int[] columns) {
    int[] votes = new int[2];
    String[] doubt = {null};
    visit(
        (line, cells) -> {
          for (int column : columns) {
            String cell = cell(cells, column);
            double point = Cells.number(cell, '.');
            double comma = Cells.number(cell, ',');
            if (Double.isNaN(point) != Double.isNaN(comma)) {
              votes[Double.isNaN(point) ? 1 : 0]++;
            } else if (doubt[0] == null
                && Double.compare(point, comma) != 0
                && (cell.contains(",") || separator == ';')) {
              doubt[0] =
                  "line "
                      + line
                      + " has '"
                      + cell
                      + "', which may hold a decimal mark or a thousands separator: save the"
                      + " numbers without separators, or with another number of decimals.";
            }
          }
        });
    Checks.require(votes[0] + votes[1] > 0 || doubt[0] == null, "%s", doubt[0]);
    return votes[1] > votes[0] ? ',' : '.';
  }
}
