package radialfilters.profile.internal.table;

import java.io.BufferedReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import radialfilters.internal.Checks;

/**
 * The columns of numbers in a table's text, and their headings. Messages begin in lower case,
 * because the file's name goes before them.
 */
public final class TextTable {
  /** So many lines decide the layout, or as many as hold so many characters. */
  private static final int SURVEYED_LINES = 2000;

  private static final int SURVEYED_CHARACTERS = 1 << 19;

  private final String text;
  private final TableLayout layout;
  private final int[] numeric;

  /** What was assumed so far. */
  final List<String> notes = new ArrayList<>();

  /** The numbers of some columns, and the line of each row. */
  static final class Rows {
    double[][] columns;
    int[] lines;

    private void resize(int length) {
      Arrays.setAll(columns, c -> Arrays.copyOf(columns[c], length));
      lines = Arrays.copyOf(lines, length);
    }
  }

  private TextTable(String text, List<String> survey) {
    this.text = text;
    layout = new TableLayout(survey);
    numeric =
        IntStream.range(0, Math.max(layout.width, Math.min(2000, layout.headings.size())))
            .filter(c -> isFull(c) || isShortColumn(c))
            .toArray();
    if (layout.skippedLine >= 0) {
      notes.add(
          "The numbers in line " + (layout.skippedLine + 1) + ", above the header, were not used.");
    }
  }

  /** Finds the table in a text. One that runs along its lines is turned upright. */
  public static TextTable of(String text) {
    TextTable table = new TextTable(text, survey(text));
    String upright = SidewaysTable.upright(table.layout);
    if (upright == null || text.length() >= SURVEYED_CHARACTERS) {
      return table;
    }
    table = new TextTable(upright, survey(upright));
    table.notes.add("The table runs along its lines, so each line was taken as a column.");
    return table;
  }

  private static List<String> survey(String text) {
    List<String> survey = new ArrayList<>();
    int counted = 0;
    int characters = 0;
    Iterator<String> lines = lines(text).iterator();
    while (lines.hasNext() && counted < SURVEYED_LINES && characters < SURVEYED_CHARACTERS) {
      String line = checked(lines.next(), survey.size() + 1);
      survey.add(line);
      counted += Cells.isComment(line) ? 0 : 1;
      characters += line.length() + 8;
    }
    return survey;
  }

  private static String checked(String line, int number) {
    if (line.length() > SURVEYED_CHARACTERS) {
      throw Checks.refusal(
          "line %s is too long: radii and values must run down two columns.", number);
    }
    return line;
  }

  private static Stream<String> lines(String text) {
    return new BufferedReader(new StringReader(text)).lines();
  }

  /** Whether a column holds numbers in most rows. */
  boolean isFull(int column) {
    return Arrays.binarySearch(layout.numeric, column) >= 0;
  }

  /** A plot's data sets differ in length, so a headed column may end early. */
  private boolean isShortColumn(int column) {
    return !Cells.at(layout.headings, column).isEmpty()
        && layout.rows.stream()
                .skip(layout.firstLine)
                .limit(20)
                .filter(row -> Cells.isNumber(Cells.at(row, column)))
                .count()
            >= 2;
  }

  /** The columns that hold numbers. */
  int[] numericColumns() {
    return numeric.clone();
  }

  /** A column's heading: empty if it has none, or null if the table has no header that fits. */
  String heading(int column) {
    return layout.headings.isEmpty() ? null : Cells.at(layout.headings, column);
  }

  /** Whether these are all the headings. Row numbers have none. */
  public boolean isHeaded(String... headings) {
    return Arrays.equals(
        headings, layout.headings.stream().filter(heading -> !heading.isEmpty()).toArray());
  }

  /** What each column of numbers can be asked for by: a heading of its own, or else its number. */
  public List<String> names() {
    return Arrays.stream(numeric).mapToObj(this::name).collect(Collectors.toList());
  }

  String name(int column) {
    String heading = Cells.at(layout.headings, column);
    return heading.isEmpty() || Collections.frequency(layout.headings, heading) > 1
        ? String.valueOf(column + 1)
        : heading;
  }

  /** A column as messages name it. */
  String label(int column) {
    String heading = Cells.at(layout.headings, column);
    return "column " + (column + 1) + (heading.isEmpty() ? "" : " " + Cells.quoted(heading));
  }

  /** The lines above the first row. */
  List<String> above() {
    return layout.above();
  }

  /** A column's heading, and what stands above or below it, such as its unit. */
  Stream<String> captions(int column) {
    return Stream.concat(
        Stream.of(Cells.at(layout.headings, column)),
        layout.rows.subList(Math.max(0, layout.firstLine - 3), layout.firstLine).stream()
            .filter(row -> row.size() == layout.width && layout.headings.size() == layout.width)
            .map(row -> Cells.at(row, column)));
  }

  /** A column's numbers in the first rows. */
  double[] sample(int column) {
    return layout.sample(column);
  }

  /** Whether commas separate nothing but whole numbers, which may be the halves of decimals. */
  boolean mayHaveCutDecimals() {
    return layout.separator == ',' && text.indexOf('.') < 0;
  }

  /** Passes over first lines that hold numbers but are no rows. */
  void skipCountLines() {
    for (int i = 0; i < 3 && CountLine.isFirst(layout, this::rowCount); i++) {
      notes.add(
          "Line "
              + ++layout.firstLine
              + " holds a count, a step or the like, and was not taken as a row.");
      while (layout.rows.get(layout.firstLine).isEmpty()) {
        layout.firstLine++;
      }
    }
  }

  private int rowCount() {
    return (int)
        body()
            .filter(line -> TableLayout.holdsNumbers(Cells.split(line, layout.separator)))
            .count();
  }

  private Stream<String> body() {
    return lines(text).skip(layout.firstLine);
  }

  /**
   * Reads some columns. If there may be gaps, a missing number in the last of them is NaN, and a
   * footer may hold numbers.
   */
  Rows read(int[] columns, boolean gaps) {
    char mark = decimalMark(columns);
    Rows rows = new Rows();
    rows.columns = new double[columns.length][16];
    rows.lines = new int[16];
    int count = 0;
    int line = layout.firstLine;
    // Words below the last row are a footer. Between rows they may begin a second table.
    IllegalArgumentException fault = null;
    int footerWithNumbers = 0;
    for (Iterator<String> lines = body().iterator(); lines.hasNext(); ) {
      List<String> cells = Cells.split(checked(lines.next(), ++line), layout.separator);
      String first = Cells.at(cells, columns[0]);
      if (((first.isEmpty() || !Character.isDigit(first.charAt(0))) && !Cells.isNumber(first))
          || (gaps && isSentence(cells))) {
        boolean words = cells.stream().noneMatch(Cells::isNumber);
        if (cells.isEmpty()
            || (words && cells.equals(layout.header))
            || (gaps && isBlank(cells, columns, words))) {
          continue;
        } else if (words || gaps) {
          fault =
              fault != null
                  ? fault
                  : words || isSentence(cells)
                      ? noRow(line)
                      : noNumber(line, first, columns[0], mark);
          footerWithNumbers = footerWithNumbers > 0 || words ? footerWithNumbers : line;
          continue;
        }
      }
      if (fault != null) {
        throw fault;
      }
      checkWidth(line, cells);
      if (count == rows.lines.length) {
        rows.resize(count + count / 2);
      }
      for (int i = 0; i < columns.length; i++) {
        String cell = Cells.at(cells, columns[i]);
        rows.columns[i][count] = Cells.number(cell, mark);
        if (Double.isNaN(rows.columns[i][count])
            && !(gaps && i == columns.length - 1 && Cells.isMissing(cell))) {
          throw noNumber(line, cell, columns[i], mark);
        }
      }
      rows.lines[count++] = line;
    }
    if (footerWithNumbers > 0) {
      notes.add("Line " + footerWithNumbers + " has no radius, and was taken as a footer.");
    }
    rows.resize(count);
    return rows;
  }

  /** A row with no radius and no value. Words that are indented less than the rows are none. */
  private static boolean isBlank(List<String> cells, int[] columns, boolean words) {
    return (words && cells.size() <= columns[0])
        ? cells.stream().allMatch(Cells::isMissing)
        : Arrays.stream(columns).allMatch(c -> Cells.isMissing(Cells.at(cells, c)));
  }

  /** Whether a line only begins with a number, as "25 rows written" does. */
  private boolean isSentence(List<String> cells) {
    return layout.separator == ' '
        && cells.size() > 2
        && cells.size() != layout.width
        && cells.stream()
            .skip(1)
            .allMatch(c -> Character.isLetter((c + ' ').charAt(0)) && !Cells.isMissing(c));
  }

  private void checkWidth(int line, List<String> cells) {
    int width = layout.width;
    if (cells.size() > width && Cells.isNumber(cells.get(width)) && width >= layout.header.size()) {
      throw Checks.refusal(
          "line %s has %s cells where the other rows have %s.", line, cells.size(), width);
    }
  }

  private static IllegalArgumentException noRow(int line) {
    return Checks.refusal(
        "line %s is neither a row of numbers nor a comment that starts with #, and a file may hold"
            + " only one table.",
        line);
  }

  private static IllegalArgumentException noNumber(int line, String cell, int column, char mark) {
    return Checks.refusal(
        "line %s has %s in column %s, where a number with a decimal %s belongs.",
        line, Cells.quoted(cell), column + 1, mark == '.' ? "point" : "comma");
  }

  /** One number that can be read only one way settles the mark for all, such as 1,234. */
  private char decimalMark(int[] columns) {
    int points = 0;
    int commas = 0;
    IllegalArgumentException doubt = null;
    int line = layout.firstLine;
    Iterator<String> lines = body().iterator();
    while (lines.hasNext() && points + commas < SURVEYED_LINES) {
      List<String> cells = Cells.split(checked(lines.next(), ++line), layout.separator);
      for (int column : columns) {
        String cell = Cells.at(cells, column);
        if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
          continue;
        }
        double point = Cells.number(cell, '.');
        double comma = Cells.number(cell, ',');
        if (Double.isNaN(point) != Double.isNaN(comma)) {
          points += Double.isNaN(point) ? 0 : 1;
          commas += Double.isNaN(point) ? 1 : 0;
        } else if (doubt == null
            && Double.compare(point, comma) != 0
            && (cell.contains(",") || layout.separator == ';')) {
          doubt =
              Checks.refusal(
                  "line %s has %s, which may hold a decimal mark or a thousands separator: save the"
                      + " numbers without separators, or with another number of decimals.",
                  line, Cells.quoted(cell));
        }
      }
    }
    if (points + commas == 0 && doubt != null) {
      throw doubt;
    }
    return commas > points ? ',' : '.';
  }
}
