package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import radialfilters.internal.Checks;

/** Finds the column that the key 'column' or 'radius_column' asks for. */
final class ColumnKey {
  private static final int LISTED = 12;

  /** Ways to compare a heading, from the strictest to the loosest. */
  private static final List<UnaryOperator<String>> FORMS =
      Arrays.asList(
          text -> text,
          text -> text.toLowerCase(Locale.ROOT),
          ColumnKey::letters,
          text -> letters(text.split("[(\\[]", 2)[0]));

  private ColumnKey() {}

  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** The column from 0, or −1 if the key is empty. */
  static int find(TextTable table, String key, String wanted) {
    if (wanted.isEmpty()) {
      return -1;
    }
    int[] columns = table.numericColumns();
    boolean isNumber = wanted.matches("[0-9]{1,6}(\\.0*)?");
    int numbered = isNumber ? (int) Double.parseDouble(wanted) - 1 : -1;
    for (UnaryOperator<String> form : isNumber ? FORMS.subList(0, 1) : FORMS) {
      // A unit that the key gives must be the heading's.
      String sought = FORMS.indexOf(form) == 3 ? letters(wanted) : form.apply(wanted);
      int[] found =
          Arrays.stream(columns)
              .filter(c -> table.heading(c) != null && form.apply(table.heading(c)).equals(sought))
              .toArray();
      if (found.length == 1 && !sought.isEmpty()) {
        return found[0];
      }
      Checks.require(
          found.length < 2 || isNumber,
          "'%s' is %s, which fits more than one column: give the number of %s.",
          key,
          Cells.quoted(wanted),
          list(table, found));
    }
    Checks.require(
        Arrays.binarySearch(columns, numbered) >= 0,
        "'%s' is %s, and must be the heading or the number of a column of numbers: %s.",
        key,
        Cells.quoted(wanted),
        list(table, columns));
    return numbered;
  }

  /** Columns as a message lists them. */
  static String list(TextTable table, int[] columns) {
    return Arrays.stream(columns)
            .limit(LISTED)
            .mapToObj(table::label)
            .collect(Collectors.joining(", "))
        + (columns.length > LISTED ? " and " + (columns.length - LISTED) + " more" : "");
  }
}
