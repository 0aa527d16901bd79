package radialfilters.design;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import radialfilters.kernel.Component;
import radialfilters.kernel.Kernel;

/**
 * Discs that need no fitting: common designs of our own, at a support of 1, and Olli Niemitalo's
 * published sets, which are flat to r = 1 and zero from r = 1.2.
 */
final class DiscTable {
  static final double PUBLISHED_TRANSITION = 0.2;
  static final int PUBLISHED_SETS = 6;

  /** The lines of each set, by "transition,components". They are parsed only when it is wanted. */
  private static final Map<String, List<String>> DESIGNED = load("designed-discs.csv");

  private DiscTable() {}

  /** Null if the table does not hold this design. */
  static Fit designed(double transition, int count) {
    List<String> lines = DESIGNED.get(transition + "," + count);
    return lines == null ? null : Fit.of(components(lines));
  }

  /** The ripple of a design, or NaN if the table does not hold it. */
  static double ripple(double transition, int count) {
    List<String> lines = DESIGNED.get(transition + "," + count);
    return lines == null ? Double.NaN : numbers(lines.get(0))[6];
  }

  /** The article's set, scaled to a support of 1. */
  static Fit published(int count) {
    List<Component> components =
        components(load("published-discs.csv").get(PUBLISHED_TRANSITION + "," + count));
    return Fit.of(Kernel.of(components, 1.2).scaled(1 / 1.2, 1).components());
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static List<Component> components(List<String> lines) {
    return lines.stream()
        .map(DiscTable::numbers)
        .map(row -> new Component(row[2], row[3], row[4], row[5]))
        .collect(Collectors.toList());
  }

  private static Map<String, List<String>> load(String name) {
    try (BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(
                DiscTable.class.getResourceAsStream(name), StandardCharsets.UTF_8))) {
      return reader
          .lines()
          .filter(line -> Character.isDigit(line.charAt(0)))
          .collect(
              Collectors.groupingBy(
                  line -> line.substring(0, line.indexOf(',', line.indexOf(',') + 1))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
