package radialfilters.design;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import radialfilters.kernel.Component;
import radialfilters.kernel.Kernel;

/**
 * Discs that need no fitting: common designs of our own, at a support of 1, and Olli Niemitalo's
 * published sets, which are flat to r = 1 and zero from r = 1.2.
 */
final class DiscTable {
  static final double PUBLISHED_TRANSITION = 0.2;
  static final int PUBLISHED_SETS = 6;

  private static final Map<List<Double>, List<Component>> DESIGNED = load("designed-discs.csv");

  private DiscTable() {}

  /** Null if the table does not hold this design. */
  static Fit designed(double transition, int count) {
    List<Component> components = DESIGNED.get(Arrays.asList(transition, (double) count));
    return components == null ? null : Fit.of(components);
  }

  /** The article's set, scaled to a support of 1. */
  static Fit published(int count) {
    List<Component> components =
        load("published-discs.csv").get(Arrays.asList(PUBLISHED_TRANSITION, (double) count));
    return Fit.of(Kernel.of(components, 1.2).scaled(1 / 1.2, 1).components());
  }

  private static Map<List<Double>, List<Component>> load(String name) {
    Map<List<Double>, List<Component>> sets = new HashMap<>();
    try (BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(
                DiscTable.class.getResourceAsStream(name), StandardCharsets.UTF_8))) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        if (Character.isDigit(line.charAt(0))) {
          double[] row =
              Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
          sets.computeIfAbsent(Arrays.asList(row[0], row[1]), key -> new ArrayList<>())
              .add(new Component(row[2], row[3], row[4], row[5]));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sets;
  }
}
