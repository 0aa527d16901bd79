package radialfilters.profile.internal.table;

import java.util.ArrayList;
import java.util.List;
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

  private Cells() {}

  /** The trimmed, unquoted cells, without comments and without empty cells at the end. */
  static List<String> split(String raw, char separator) {
    String line =
        raw.replace('\u00a0', ' ')
            .replace('\u202f', ' ')
            .replace('−', '-')
            .replace("\ufeff", "")
            .replace("\u200b", "");
    List<String> cells = new ArrayList<>();
    String start = line.trim();
    if ((start.startsWith("#") && !SPREADSHEET_ERROR.matcher(start).lookingAt())
        || start.startsWith("%")
        || start.startsWith("//")) {
      return cells;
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

  /** The number in a cell if the given character is the decimal mark, or NaN. */
  static double number(String cell, char mark) {
    String text = cell;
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
    return Numbers.parse(text.replace(',', '.'));
  }

  static boolean isNumber(String cell) {
    return !Double.isNaN(number(cell, '.')) || !Double.isNaN(number(cell, ','));
  }
}
