package radialfilters.design;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import radialfilters.kernel.Component;
import radialfilters.kernel.Kernel;

/**
 * Discs that need no fitting: common designs of our own, at a support of 1, and Olli Niemitalo's
 * published sets, which are flat to r = 1 and zero from r = 1.2.
 */
final class DiscTable {
  static final double PUBLISHED_TRANSITION = 0.2;
  static final int PUBLISHED_SETS = 6;

  /** A set is found in the text, and parsed, only when it is wanted. */
  private static final String DESIGNED = load("designed-discs.csv");

  private DiscTable() {}

  /** Null if the table does not hold this design. */
  static Fit designed(double transition, int count) {
    List<Component> components = components(DESIGNED, transition, count);
    return components.isEmpty() ? null : Fit.of(components);
  }

  /** The peak error of a design, or NaN if the table does not hold it. */
  static double ripple(double transition, int count) {
    int at = DESIGNED.indexOf(start(transition, count));
    return at < 0 ? Double.NaN : Double.parseDouble(cells(DESIGNED, at)[6]);
  }

  /** The fewest components of a design that keeps a tolerance, or 0 if the table holds none. */
  static int fewest(double transition, double tolerance) {
    int count = 1;
    while (ripple(transition, count) > tolerance) {
      count++;
    }
    return ripple(transition, count) > 0 ? count : 0;
  }

  /** The article's set, scaled to a support of 1. */
  static Fit published(int count) {
    List<Component> components =
        components(load("published-discs.csv"), PUBLISHED_TRANSITION, count);
    return Fit.of(Kernel.of(components, 1.2).scaled(1 / 1.2, 1).components());
  }

  static List<Component> components(double transition, int count) {
    return components(DESIGNED, transition, count);
  }

  private static List<Component> components(String table, double transition, int count) {
    List<Component> components = new ArrayList<>();
    String start = start(transition, count);
    for (int at = table.indexOf(start); at >= 0; at = table.indexOf(start, at + 1)) {
      String[] cells = cells(table, at);
      components.add(
          new Component(
              Double.parseDouble(cells[2]),
              Double.parseDouble(cells[3]),
              Double.parseDouble(cells[4]),
              Double.parseDouble(cells[5])));
    }
    return components;
  }

  /** How each line of a set begins. */
  private static String start(double transition, int count) {
    return "\n" + transition + "," + count + ",";
  }

  private static String[] cells(String table, int lineBreak) {
    return table.substring(lineBreak + 1, table.indexOf('\n', lineBreak + 1)).split(",", -1);
  }

  private static String load(String name) {
    try (InputStream in = DiscTable.class.getResourceAsStream(name)) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      byte[] buffer = new byte[1 << 14];
      for (int n = in.read(buffer); n > 0; n = in.read(buffer)) {
        bytes.write(buffer, 0, n);
      }
      return new String(bytes.toByteArray(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
