package radialfilters.profile.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import radialfilters.internal.Checks;
import radialfilters.kernel.Component;
import radialfilters.kernel.Kernel;

/** The components table: the header {@code a,b,A,B,support}, and a row for each component. */
public final class ComponentsFormat {
  private static final List<String> HEADINGS = Arrays.asList("a", "b", "A", "B", "support");

  private ComponentsFormat() {}

  public static String format(Kernel kernel) {
    StringBuilder text = new StringBuilder(String.join(",", HEADINGS)).append('\n');
    for (Component c : kernel.components()) {
      text.append(
          DoubleStream.of(c.a(), c.b(), c.cosine(), c.sine(), kernel.support())
              .mapToObj(Double::toString)
              .collect(Collectors.joining(",", "", "\n")));
    }
    return text.toString();
  }

  private static int[] named(TextTable table, String heading, boolean anyCase) {
    return Arrays.stream(table.numericColumns())
        .filter(
            c ->
                anyCase
                    ? heading.equalsIgnoreCase(table.heading(c))
                    : heading.equals(table.heading(c)))
        .toArray();
  }

  public static boolean matches(TextTable table) {
    return named(table, "support", true).length > 0
        || named(table, "a", true).length + named(table, "b", true).length > 2;
  }

  public static Kernel parse(TextTable table) {
    int[] columns = new int[HEADINGS.size()];
    for (int i = 0; i < columns.length; i++) {
      int[] found = named(table, HEADINGS.get(i), i == 4 && columns[0] < columns[2]);
      Checks.require(
          found.length == 1,
          "one column of numbers must be headed '%s': a components table has the header"
              + " a,b,A,B,support, in that letter case.",
          HEADINGS.get(i));
      columns[i] = found[0];
    }
    TextTable.Rows rows = table.read(columns, false);
    Checks.require(
        rows.lines.length <= Checks.MAX_COMPONENTS,
        "there are %s components, and the limit is 24.",
        rows.lines.length);
    List<Component> components = new ArrayList<>();
    Checks.require(rows.lines.length > 0, "no row holds a whole component.");
    double support = rows.columns[4][0];
    for (int i = 0; i < rows.lines.length; i++) {
      int index = i;
      double[] row = Arrays.stream(rows.columns).mapToDouble(column -> column[index]).toArray();
      int line = rows.lines[i];
      Checks.require(
          Series.peak(row) < 1e100, "line %s has a number above the limit of 1e100.", line);
      Checks.require(row[0] >= 0, "line %s has a = %s, which must be 0 or more.", line, row[0]);
      Checks.require(
          row[4] > 0 && row[4] == support,
          "line %s has support = %s, which must be above 0 and the same in every row.",
          line,
          row[4]);
      // A rate of −0 would seem to die away at once, and escape the limit on b.
      components.add(new Component(Math.abs(row[0]), row[1], row[2], row[3]));
    }
    return Kernel.of(components, support);
  }
}
