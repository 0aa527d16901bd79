package radialfilters.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import radialfilters.Samples;
import radialfilters.design.Design;
import radialfilters.design.Designer;
import radialfilters.kernel.Component;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.internal.Taps;

/** Tables as people save them. */
class TableTest {
  /** A cubic through rows 0.5 apart is off by about 0.5⁴/384 times the fourth derivative, 1.3. */
  private static final double SPLINE_ERROR = 3e-4;

  @TempDir private Path folder;

  private static double moffat(double r) {
    return Math.pow(1 + r * r / 9, -2.5);
  }

  /** In the format, 1$ is the radius, 2$ the value and 3$ the row's number. */
  private static String rows(Locale locale, String format) {
    return IntStream.rangeClosed(0, 32)
        .mapToObj(i -> String.format(locale, format, i / 2.0, moffat(i / 2.0), i + 1))
        .collect(Collectors.joining());
  }

  private static String rows(String format) {
    return rows(Locale.ROOT, format);
  }

  private Table read(String text) throws IOException {
    return Table.read(Files.writeString(folder.resolve("table.csv"), text));
  }

  private static void assertMoffat(Table table, double height, double tolerance) {
    assertEquals(16, table.radius(), 0.01);
    Profile profile = table.profile(16, 0.2);
    for (double r = 0; r < 14; r += 0.13) {
      assertEquals(moffat(r), profile.valueAt(r) / height, tolerance, "r = " + r);
    }
  }

  static Stream<String> layouts() {
    String plain = rows("%.1f,%.6f\n");
    return Stream.of(
        "r,value\n" + plain,
        plain,
        plain.replace("\n", "\r"),
        plain.replace("\n", "\r\n\r\n"),
        plain.replace("\n", ",,\n,,\n"),
        plain.strip(),
        "Bead 3, 60× objective\n\n\"Radius\",\"Intensity\"\n" + plain,
        "Pixel size,0.1\nr,value\n" + plain + "End of data\n",
        "# r, value\n# 1, 2\n" + rows("%.1f,%.6f # note\n"),
        "sep=;\nRadius;Intensität\n" + rows(Locale.GERMANY, "%.1f;%.6f\r\n"),
        rows(Locale.GERMANY, "%.1f %.6f\n"),
        rows(Locale.GERMANY, "\"%.1f\",\"%.6f\"\n"),
        rows(Locale.GERMANY, "%.1f\t%.5E\n"),
        rows("  %8.2f   %.8e\n"),
        rows("%.1f, %.6f\n"),
        rows("%.1f|%.6f\n"),
        " \tRadius\tMean\n" + rows("%3$d\t%1$.1f\t%2$.6f\n"),
        rows("%3$d,%1$.1f,%2$.6f\n"),
        " ,Label,X,Y\n" + rows("%3$d,\"bead #3, left\",%1$.1f,%2$.6f\n"),
        "Label,Radius,Mean\n" + rows("bead 3 of 5,%.1f,%.6f\n"),
        "\"r\" \"v\"\n" + rows("\"%3$d\" %1$.1f %2$.6f\n"),
        "Radius,488\n" + plain,
        "Intensity,Radius\na.u.,px\n" + rows("%2$.6f,%1$.1f\n"),
        "Radius,Mean,StdDev\n" + rows("%.1f,%.6f,0.01\n"),
        "Radius (um) Gray value\n" + rows("%.1f %.6f\n"),
        "Radius\tValue\tNote\n" + rows("%.1f\t%.6f\tfrom 1 2\n"),
        plain
            .lines()
            .sorted(Comparator.comparing(line -> line.hashCode() % 7))
            .collect(Collectors.joining("\n")),
        plain + plain,
        IntStream.rangeClosed(0, 40)
            .mapToObj(i -> i * i / 100.0 + "," + moffat(i * i / 100.0) + "\n")
            .collect(Collectors.joining()));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutGivesTheSameProfile(String text) throws IOException {
    assertMoffat(read(text), 1, SPLINE_ERROR);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16LE",
        "UTF-16BE",
        "UTF-32LE",
        "UTF-32BE",
        "windows-1252",
        "x-MacRoman"
      })
  void everyEncodingWithAndWithoutItsMark(String encoding) throws IOException {
    for (String start :
        List.of("", "Radius (µm)\tIntensität\r\n", encoding.startsWith("UTF") ? "\ufeff" : "")) {
      assertMoffat(
          Table.read(
              Files.write(
                  folder.resolve("t.txt"), (start + rows("%.1f\t%.6f\r\n")).getBytes(encoding))),
          1,
          SPLINE_ERROR);
    }
  }

  @Test
  void aMeasuredProfileIsKnownByItsHeadings() throws IOException {
    String plain = "radius,value,spread,encircled\n" + rows("%.1f,%.6f,0.01,0.%3$02d\n");
    String numbered =
        " ,radius,value,spread,encircled\n" + rows("%3$d,%1$.1f,%2$.6f,NaN,0.%3$02d\n");
    for (String text :
        List.of(plain, numbered, plain.replace(',', '\t'), numbered.replace(',', '\t'))) {
      Table table = read(text);
      assertMoffat(table, 1, SPLINE_ERROR);
      assertTrue(table.holdsPixelAverages());
      assertEquals(List.of(), table.notes());
    }
    assertFalse(read(plain.replace("spread", "error")).holdsPixelAverages());
  }

  @Test
  void thousandsSeparatorsAreReadWhereTheyAreClear() throws IOException {
    for (Locale locale : List.of(Locale.US, Locale.GERMANY, Locale.FRANCE)) {
      assertMoffat(
          read(
              IntStream.rangeClosed(0, 32)
                  .mapToObj(
                      i -> String.format(locale, "%.1f\t%,.0f\n", i / 2.0, 2e6 * moffat(i / 2.0)))
                  .collect(Collectors.joining())),
          2e6,
          SPLINE_ERROR);
    }
  }

  @Test
  void aCoarseTableWithNoOriginComesClose() throws IOException {
    assertMoffat(
        read(
            IntStream.rangeClosed(1, 12)
                .mapToObj(
                    i ->
                        String.format(
                            Locale.ROOT, "%.3f,%.3f\n", i * 4 / 3.0, 900 * moffat(i * 4 / 3.0)))
                .collect(Collectors.joining())),
        900,
        0.01);
  }

  @Test
  void conesKeepTheirTipAndStepsDoNotRing() throws IOException {
    assertEquals(0.95, read("0,1\n1,0.9\n2,0.8\n3,0.7\n").profile(3, 0.2).valueAt(0.5), 1e-9);
    Profile step =
        read(IntStream.range(0, 14)
                .mapToObj(i -> i + "," + (i < 6 ? 1 : 0) + "\n")
                .collect(Collectors.joining()))
            .profile(13, 0.2);
    assertEquals(1, step.valueAt(4.6), 1e-9);
    assertEquals(0, step.valueAt(6.4), 1e-9);
  }

  @Test
  void noisyTablesGiveSmoothKernelsAndSaySo() throws IOException {
    Random random = new Random(3);
    for (int trial = 0; trial < 12; trial++) {
      int count = new int[] {32, 64, 300}[trial % 3];
      boolean relative = trial % 2 == 0;
      Profile profile =
          read(IntStream.rangeClosed(0, count)
                  .mapToDouble(i -> 16.0 * i / count)
                  .mapToObj(
                      r ->
                          r
                              + ","
                              + (moffat(r)
                                  + 0.03 * random.nextGaussian() * (relative ? moffat(r) : 1))
                              + "\n")
                  .collect(Collectors.joining()))
              .profile(16, 0.2);
      Design design = Designer.of(profile).design();
      assertTrue(
          design.peakError() <= 0.004 && design.kernel().components().size() <= 9,
          "trial " + trial);
      assertTrue(
          profile.noise() > 0.005 && profile.noise() < 0.15,
          "trial " + trial + ": " + profile.noise());
      assertFalse(design.kernel().changesSign());
      // The profile's integral is 6π. Noise in the wide tail must not swamp it.
      assertEquals(
          1,
          new Taps(design.kernel().unnormalized(), 1, 1).sum() / (6 * Math.PI),
          relative ? 0.05 : 0.25,
          "trial " + trial);
      for (double r = 0; r < 14; r += 0.25) {
        assertEquals(moffat(r), design.kernel().valueAt(r), 0.06, "trial " + trial + " at " + r);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      quoteCharacter = '`',
      value = {
        "hello: no line holds two numbers",
        "r,v/0,1/1,abc/2,0.1/3,0: line 3",
        "r,v/0,NaN/1,0.5/2,0.1/3,0: line 2",
        "r,v/0,1/1/2,0.1/3,0: line 3",
        "NaN,1/1,0.5/2,0.1/3,0: line 1",
        "r,v/about 0,1/?,0.7/1,0.5/2,0.1/3,0: line 2",
        "0,1/#REF!,0.7/1,0.5/2,0.1/3,0: line 2",
        "r,v/,1/1,0.5/2,0.1/3,0: line 2",
        "A,B,a,b,SUPPORT/1,2,3,4,5: letter case",
        "a,b,A,B,support/#NUM!,0,1,0,5/1,1,1,0,5: line 2",
        "0,1: at least two rows",
        "0,1,0.1/0.5,0.9,0.1/1,0.5,0.1: not clear which",
        "0,0,1,00/0,5,0,93/1,0,0,76: decimals",
        "0;12,345/1;4,567/2;987: thousands",
        "0,1/1,0.5/second table/0,2/1,1: line 3",
        "0,1/1,0,5/2,0/3,0: line 2",
        "0;1,5/1;0.5/2;0,25/3;0,1: line 2",
        "a,b,A,B/1,2,3,4: 'support'",
        "a,b,A,B,support/-1,0,1,0,5: line 2",
        "a,b,A,B,support/-0,1000,1,0,1000: too fast",
        "a,b,A,B,support/0,0,1,1e308,5: line 2",
        "a,b,A,B,support/1,0,1,0,5/1,1,1,0,6: line 3"
      })
  void faultsAndAmbiguitiesAreExplained(String text, String message) {
    Samples.assertRefused(() -> read(text.replace('/', '\n')), "table.csv", message);
  }

  @Test
  void filesThatAreNoTablesAreExplained() throws IOException {
    Samples.assertRefused(() -> Table.read(folder.resolve("absent.csv")), "absent.csv", "exists");
    Samples.assertRefused(() -> Table.read(folder), "exists");
    Samples.assertRefused(() -> read("PK\3\4\0\0 a spreadsheet's own format"), "not text");
    Samples.assertRefused(() -> read("1,2\n".repeat(5_000_001)), "5 million lines");
    Path huge = Files.write(folder.resolve("huge.csv"), new byte[(64 << 20) + 1]);
    Samples.assertRefused(() -> Table.read(huge), "64 MB");
    Samples.assertRefused(() -> read("a,b,A,B,support\n" + "1,0,1,0,5\n".repeat(25)), "24");
  }

  @Test
  void componentsTooFaintToNormalizeAreRefused() throws IOException {
    Table table = read("a,b,A,B,support\n0,1e-320,0,1e25,3\n");
    Samples.assertRefused(() -> table.kernel(3, 0.004), "not 0");
  }

  @Test
  void aSavedKernelComesBackExactlyInAnyLocale() throws IOException {
    Kernel kernel = Designer.of(Profile.ring(4, 9.5, 0.2)).design().kernel();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Table.write(kernel, folder.resolve("ring.csv"));
    } finally {
      Locale.setDefault(before);
    }
    assertEquals("a,b,A,B,support", Files.readAllLines(folder.resolve("ring.csv")).get(0));
    Table table = Table.read(folder.resolve("ring.csv"));
    Kernel loaded = table.kernel(table.radius(), 0.004);
    assertEquals(kernel.components(), loaded.components());
    assertEquals(kernel.support(), loaded.support());
    assertFalse(loaded.changesSign());
    Samples.assertRefused(() -> Table.write(kernel, folder.resolve("absent/ring.csv")), "'save'");
  }

  /** Users' stored tables must open in every later release, so this text never changes. */
  @Test
  void theFirstFormatStillOpens() throws IOException {
    Table table =
        read(
            "a,b,A,B,support\n"
                + "0.886528,5.268909,0.411259,-0.548794,1.2\n"
                + "1.960518,1.558213,0.513282,4.56111E0,1.2\n");
    assertEquals(1.2, table.radius());
    assertEquals(
        List.of(
            new Component(0.886528, 5.268909, 0.411259, -0.548794),
            new Component(1.960518, 1.558213, 0.513282, 4.56111)),
        table.kernel(1.2, 0.004).components());
  }
}
