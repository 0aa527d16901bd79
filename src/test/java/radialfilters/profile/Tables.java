package radialfilters.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes tables of known profiles, and reads them back. */
final class Tables {
  private static final Pattern FIELD = Pattern.compile("\\{(\\w+)}");

  private Tables() {}

  /** A Gaussian of σ = 4. */
  static double bell(double r) {
    return Math.exp(-r * r / 32);
  }

  /** The integral of {@link #bell} over a circle, as a share of its total of 32π. */
  static double encircled(double r) {
    return 1 - bell(r);
  }

  static double[] radii(double first, double step, int count) {
    return IntStream.range(0, count).mapToDouble(i -> first + step * i).toArray();
  }

  static String rows(double[] radii, DoubleUnaryOperator value) {
    return Arrays.stream(radii)
        .mapToObj(r -> r + "," + value.applyAsDouble(r) + "\n")
        .collect(Collectors.joining());
  }

  /** {@link #bell} at r = 0, 0.5… 12. The fields of the row are those of {@link #field}. */
  static String rows(String row) {
    return rows(radii(0, 0.5, 25), row);
  }

  static String rows(double[] radii, String row) {
    return IntStream.range(0, radii.length)
        .mapToObj(i -> FIELD.matcher(row).replaceAll(m -> field(m.group(1), i, radii[i])) + "\n")
        .collect(Collectors.joining());
  }

  private static String field(String name, int row, double r) {
    return switch (name) {
      case "row" -> "" + (row + 1);
      case "index" -> "" + row;
      case "pixels" -> "" + Math.round(1 + Math.PI * r);
      case "fortran" -> String.format(Locale.ROOT, "%.6E", bell(r)).replace('E', 'D');
      default -> String.format(Locale.ROOT, "%.6f", number(name, r));
    };
  }

  private static double number(String name, double r) {
    return switch (name) {
      case "r" -> r;
      case "inner" -> r - 0.25;
      case "outer" -> r + 0.25;
      case "diameter" -> 2 * r;
      case "v" -> bell(r);
      case "other" -> 0.8 * Math.exp(-r / 3);
      case "error" -> 0.004 + 0.03 * Math.sqrt(bell(r));
      case "encircled" -> encircled(r);
      default -> throw new AssertionError(name);
    };
  }

  static Table read(String text) {
    return read(text, TableOptions.defaults());
  }

  static Table read(String text, TableOptions options) {
    return withFile(text.getBytes(StandardCharsets.UTF_8), file -> Table.read(file, options));
  }

  static <T> T withFile(byte[] bytes, Function<Path, T> use) {
    try {
      Path file = Files.createTempFile("table", ".txt");
      try {
        return use.apply(Files.write(file, bytes));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The table's curve. Its last 3% lie in the soft edge. */
  static DoubleUnaryOperator curve(Table table) {
    return table.profile(table.radius(), 0.05)::valueAt;
  }

  static void assertCurve(DoubleUnaryOperator expected, Table table, double tolerance) {
    DoubleUnaryOperator curve = curve(table);
    for (double r : radii(0, 0.97 * table.radius() / 199, 200)) {
      assertEquals(
          expected.applyAsDouble(r),
          curve.applyAsDouble(r),
          tolerance,
          () -> "r = " + r + " in " + table.summary() + table.notes());
    }
  }

  static void assertBell(Table table) {
    assertEquals(12, table.radius(), 0.3, table.summary());
    assertCurve(Tables::bell, table, 2e-4);
  }

  static void assertNoted(Table table, String words) {
    assertTrue(
        table.notes().stream().anyMatch(note -> note.contains(words)), table.notes().toString());
  }
}
