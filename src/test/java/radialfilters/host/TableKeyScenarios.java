package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;

/** The keys that say how to read a profile table, in macros. */
public final class TableKeyScenarios {
  private static final String CUSTOM = "Custom Radial Filter";
  private static final String DESIGN = "Design Radial Kernel";

  private TableKeyScenarios() {}

  static double gaussian(double r, double sigma) {
    return Math.exp(-r * r / (2 * sigma * sigma));
  }

  /** A row for each quarter from 0 up to an end. */
  static Path write(String name, String header, int end, DoubleFunction<String> row)
      throws IOException {
    StringBuilder text = new StringBuilder(header + "\n");
    for (int i = 0; i <= 4 * end; i++) {
      text.append(row.apply(i / 4.0)).append('\n');
    }
    return Files.writeString(Path.of(name).toAbsolutePath(), text);
  }

  /** The filter gives a Gaussian, and so do the components that are designed with these keys. */
  private static void assertGaussian(double sigma, String options) throws IOException {
    float[] expected = new float[31 * 31];
    for (int i = 0; i < expected.length; i++) {
      double r = Math.hypot(i % 31 - 15, i / 31 - 15);
      expected[i] = (float) (gaussian(r, sigma) / (2 * Math.PI * sigma * sigma));
    }
    Files.deleteIfExists(Path.of("designed.csv"));
    Host.run(null, DESIGN, "shape=Custom sampling=Point save=designed.csv " + options);
    for (String keys : List.of("file=designed.csv", options)) {
      float[] result = Host.values(Host.run(Host.impulse(31, 1), CUSTOM, keys + " sampling=Point"));
      assertArrayEquals(expected, result, 0.01f * expected[15 * 31 + 15], keys);
    }
  }

  private static void assertRefusedByBoth(String options, String... pieces) {
    Host.assertRefused(Host.impulse(9, 1), CUSTOM, options, pieces);
    Host.assertRefused(null, DESIGN, "shape=Custom " + options, pieces);
  }

  public static void columnsAreNamedByHeadingOrNumber() throws IOException {
    write(
        "channels.csv",
        "Radius,Red mean,Green mean",
        14,
        r -> r + "," + gaussian(r, 2) + "," + gaussian(r, 3));
    assertRefusedByBoth("file=channels.csv", "'column'", "Red mean", "Green mean");
    assertRefusedByBoth("file=channels.csv column=Blue", "'column'", "Blue");
    assertGaussian(2, "file=channels.csv column=[Red mean]");
    assertGaussian(3, "file=channels.csv column=3");
    write("units.csv", "px,half px,value", 7, r -> r + "," + 2 * r + "," + gaussian(r, 1.5));
    assertGaussian(1.5, "file=units.csv radius_column=px column=value");
    assertGaussian(3, "file=units.csv radius_column=[half px] column=value");
  }

  public static void theQuantityComesFromTheHeadingOrTheKey() throws IOException {
    write("named.csv", "radius,encircled energy", 12, r -> r + "," + (1 - gaussian(r, 2)));
    assertGaussian(2, "file=named.csv");
    write("plain.csv", "x,y", 12, r -> r + "," + (1 - gaussian(r, 2)));
    assertGaussian(2, "file=plain.csv quantity=Encircled");
    Host.run(Host.impulse(31, 1), CUSTOM, "file=plain.csv");
    assertTrue(Host.printed().contains("quantity=Encircled"), Host.printed());
    write("misnamed.csv", "radius,encircled energy", 12, r -> r + "," + gaussian(r, 2));
    assertGaussian(2, "file=misnamed.csv quantity=profile");
  }

  public static void theOriginFoldsALineAcrossABead() throws IOException {
    write("line.csv", "Distance,Gray_Value", 22, x -> x + "," + gaussian(x - 10.5, 2));
    assertGaussian(2, "file=line.csv origin=10.5");
    Host.run(Host.impulse(31, 1), CUSTOM, "file=line.csv components=3");
    assertTrue(Host.printed().contains("origin=10.5"), Host.printed());
    write("left.csv", "x,y", 22, x -> (x - 30) + "," + gaussian(x - 10.5, 2));
    assertGaussian(2, "file=left.csv origin=-19.5");
  }

  public static void oneLineSaysColumnsRowsAndSmoothing() throws IOException {
    Random noise = new Random(1);
    write(
        "noisy.csv",
        "Radius,Mean",
        20,
        r -> r + "," + (gaussian(r, 5) + 0.01 * noise.nextGaussian()));
    for (String label : List.of(CUSTOM, DESIGN)) {
      for (String smooth : List.of("Auto", "None")) {
        String shape = label.equals(DESIGN) ? "shape=Custom " : "";
        Host.run(Host.impulse(9, 1), label, shape + "file=noisy.csv components=3 smooth=" + smooth);
        List<String> lines =
            Host.printed().lines().filter(line -> line.contains("noisy.csv")).toList();
        assertEquals(1, lines.size(), Host.printed());
        assertTrue(
            List.of("Radius", "Mean", "81 rows", "smoothed").stream()
                .allMatch(lines.get(0)::contains),
            lines.get(0));
        assertEquals(smooth.equals("None"), lines.get(0).contains("not smoothed"), lines.get(0));
      }
    }
    Host.run(Host.impulse(9, 1), CUSTOM, "formula=1-r/3 radius=3");
    assertFalse(Host.printed().contains("Radial Filters"), Host.printed());
  }

  public static void theKeysAreRefusedWhereThereIsNoTable() {
    for (String option :
        List.of("radius_column=1", "column=2", "quantity=Profile", "origin=3", "smooth=None")) {
      String key = "'" + option.replaceFirst("=.*", "'");
      assertRefusedByBoth("formula=1-r/3 radius=3 " + option, key, "'file'");
      Host.assertRefused(null, DESIGN, option, key, "shape=Custom");
    }
  }
}
