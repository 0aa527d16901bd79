package radialfilters.profile.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import radialfilters.internal.Numbers;

/** Cuts lines of text into cells, and reads the numbers in them. */
final class Cells {
  /**
   * In order of trust: a comma may also be a decimal mark. A space stands for any run of blanks.
   */
  static final String SEPARATORS = "\t;| ,";

  private static final Pattern POINT_GROUPS =
      Pattern.compile("[+-]?[1-9][0-9]{0,2}(\\.[0-9]{3}){1,9}(,[0-9]*)?");
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[+-]?[1-9][0-9]{0,2}(,[0-9]{3}){1,9}(\\.[0-9]*)?");
  private static final Pattern OTHER_GROUPS =
      Pattern.compile("[+-]?[1-9][0-9]{0,2}([ '’][0-9]{3}){1,9}([.,][0-9]*)?");

  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#N/A|#NV|#[A-Z/0]{3,8}[!?]");

  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)|[+-]?(nan|inf|infinity|∞|1\\.#[a-z]+0*)|<?n/?a>?|null|none|indef|missing|-{1,3}|\\.|\\.{3}|\\*+");

  /** Fortran writes 1.5D-03, and leaves the letter out of 1.5-103. */
  private static final Pattern FORTRAN =
      Pattern.compile("([+-]?[0-9]*+[.,][0-9]*+)(?:[dD]|(?=[+-][0-9]{3}$))([+-]?[0-9]++)");

  /** What may stand between a value and its error, which may also be written as in 1.50(10). */
  private static final String[] PLUS_MINUS = {"±", "+/-", "+-"};

  private static final Pattern LAST_DIGITS =
      Pattern.compile("[+-]?[0-9]*+[.,][0-9]++\\( *+[0-9.,]++\\)");

  /** Blanks in brackets after a number pad its error, or a pair such as a bin's edges. */
  private static final Pattern BRACKETED =
      Pattern.compile("(?<=[0-9] {0,20})[(\\[][-+0-9.eE ]{1,80}+[)\\]]");

  /** A rule drawn across the table, or the command that starts a QDP file. */
  private static final Pattern NO_CELLS = Pattern.compile("[-=_+|:\\s]{4,}+|(?i)read [st]err? .*");

  private Cells() {}

  /** Whether a line holds no cells: it is a comment, or the like. */
  static boolean isComment(String line) {
    String start = line.trim();
    return !start.isEmpty()
        && !Character.isDigit(start.charAt(0))
        && ((start.startsWith("#") && !SPREADSHEET_ERROR.matcher(start).lookingAt())
            || start.startsWith("%")
            || start.startsWith("!")
            || start.startsWith("//")
            || NO_CELLS.matcher(start).matches());
  }

  /** The line without invisible characters, and with plain spaces and minus signs. */
  static String plain(String line) {
    return line.replace('\u00a0', ' ')
        .replace('\u202f', ' ')
        .replace('−', '-')
        .replace("\ufeff", "")
        .replace("\u200b", "");
  }

  /** The trimmed, unquoted cells, without comments and without empty cells at the end. */
  static List<String> split(String raw, char separator) {
    List<String> bare = splitBare(raw, separator);
    return bare != null ? bare : splitAny(raw, separator);
  }

  /** The cells of a line that holds only what numbers are made of, or null for any other line. */
  private static List<String> splitBare(String line, char separator) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    boolean digits = false;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : separator;
      if (c == separator) {
        String cell = line.substring(start, i).trim();
        if (!cell.isEmpty()) {
          cells.add(cell);
        } else if (separator != ' ') {
          return null;
        }
        start = i + 1;
      } else if (c >= '0' && c <= '9') {
        digits = true;
      } else if (c != '.' && c != ',' && c != '-' && c != '+' && c != 'e' && c != 'E' && c != ' ') {
        return null;
      }
    }
    return digits ? cells : null;
  }

  private static List<String> splitAny(String raw, char separator) {
    String line = plain(raw);
    List<String> cells = new ArrayList<>();
    if (isComment(line)) {
      return cells;
    }
    if (separator == '|' && line.trim().startsWith("|") && line.trim().endsWith("|")) {
      line = line.trim().substring(1);
    }
    if (separator == ' ' && (line.indexOf(')') > 0 || line.indexOf(']') > 0)) {
      line = BRACKETED.matcher(line).replaceAll("\"$0\"");
    }
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (char c : (line + separator).toCharArray()) {
      if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && (c == separator || (separator == ' ' && c == '\t'))) {
        if (separator != ' ' || cell.length() > 0) {
          cells.add(cell.toString().trim());
        }
        cell.setLength(0);
      } else {
        cell.append(c);
      }
    }
    dropComment(cells);
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /**
   * A # starts a comment only after numbers: before them it belongs to a label, as in "bead #3".
   */
  private static void dropComment(List<String> cells) {
    for (int i = 1; i < cells.size(); i++) {
      int hash = cells.get(i).indexOf('#');
      String before = hash < 0 ? "" : cells.get(i).substring(0, hash).trim();
      if (hash >= 0
          && !SPREADSHEET_ERROR.matcher(cells.get(i)).lookingAt()
          && isNumber(cells.get(i - 1))
          && (isNumber(before) || (hash == 0 && i > 1))) {
        cells.set(i, before);
        cells.subList(i + 1, cells.size()).clear();
      }
    }
  }

  /**
   * The number in a cell if the given character is the decimal mark, or NaN. An error after it is
   * left out.
   */
  static double number(String cell, char mark) {
    double plain = PlainNumber.parse(cell, mark);
    return Double.isNaN(plain) ? dressedNumber(cell, mark) : plain;
  }

  private static double dressedNumber(String cell, char mark) {
    if (cell.endsWith("%") && cell.indexOf('%') == cell.length() - 1) {
      return number(cell.substring(0, cell.length() - 1).trim(), mark) / 100;
    }
    String text = withoutError(cell);
    if (!mayBeNumber(text)) {
      return Double.NaN;
    }
    char group = mark == '.' ? ',' : '.';
    if (text.indexOf(group) >= 0) {
      if (!(mark == '.' ? COMMA_GROUPS : POINT_GROUPS).matcher(text).matches()) {
        return Double.NaN;
      }
      text = text.replace(String.valueOf(group), "");
    } else if ((text.indexOf(' ') > 0 || text.indexOf('\'') > 0 || text.indexOf('’') > 0)
        && OTHER_GROUPS.matcher(text).matches()) {
      text = text.replaceAll("[ '’]", "");
    }
    double value = Numbers.parse(text.replace(',', '.'));
    if (Double.isNaN(value)) {
      Matcher fortran = FORTRAN.matcher(text);
      return fortran.matches()
          ? Numbers.parse(fortran.group(1).replace(',', '.') + "e" + fortran.group(2))
          : value;
    }
    return value;
  }

  private static String withoutError(String cell) {
    for (String sign : PLUS_MINUS) {
      int at = cell.indexOf(sign);
      if (at > 0) {
        return cell.substring(0, at).trim();
      }
    }
    return cell.endsWith(")") && LAST_DIGITS.matcher(cell).matches()
        ? cell.substring(0, cell.indexOf('('))
        : cell;
  }

  /** Spares the patterns most words, and most lines that were cut at the wrong separator. */
  private static boolean mayBeNumber(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && "+-.,eEdD '’".indexOf(c) < 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Whether a cell is empty, or holds one of the marks that programs write for no number. */
  static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches() || SPREADSHEET_ERROR.matcher(cell).matches();
  }

  /** A row's cell, which is empty beyond the row's end. */
  static String at(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }

  /** A user's text in a message. */
  static String quoted(String text) {
    return "'" + (text.length() > 60 ? text.substring(0, 57) + "..." : text) + "'";
  }

  static boolean isNumber(String cell) {
    return !Double.isNaN(number(cell, '.')) || !Double.isNaN(number(cell, ','));
  }
}
