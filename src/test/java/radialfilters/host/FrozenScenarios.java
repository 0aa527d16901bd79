package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import radialfilters.kernel.Kernel;
import radialfilters.profile.Table;

/** Macros and tables of release 1.0.0 give what they gave then. */
public final class FrozenScenarios {
  private FrozenScenarios() {}

  /**
   * The macro's own, or its command's default. Lens Blur has no such key. Its disc is good to
   * 0.00003 in light, which the way back to grey levels magnifies less than 30 times on images as
   * bright as these.
   */
  private static double tolerance(String macro) {
    Matcher given = Pattern.compile("tolerance=([0-9.]+)").matcher(macro);
    if (given.find()) {
      return Double.parseDouble(given.group(1));
    }
    return macro.contains("Radial Gaussian") ? 0.0001 : macro.contains("Lens Blur") ? 0.001 : 0.004;
  }

  /**
   * Each of two releases may miss the true kernel by the tolerance, so they may differ by twice
   * that: of the response's peak where the image is a point, and else of the largest value, since
   * those cases are weighted means under compact kernels. An integer may also round the other way.
   */
  private static double bound(FrozenCase frozen, double[] expected, int bitDepth) {
    double[] scale =
        frozen.image().equals("point")
            ? expected
            : FrozenCase.samples(FrozenImages.named(frozen.image()));
    double largest =
        Arrays.stream(scale).filter(Double::isFinite).map(Math::abs).max().orElseThrow();
    return 2 * tolerance(frozen.macro()) * largest + (bitDepth == 32 ? 0 : 1);
  }

  private static void check(FrozenCase frozen, String[] row) {
    assertNotNull(row, frozen.name() + " has no frozen result.");
    double[] expected = Arrays.stream(row[2].split(" ")).mapToDouble(Double::parseDouble).toArray();
    ImagePlus result = frozen.run();
    assertEquals(row[1], FrozenCase.kind(result), frozen.name());
    assertArrayEquals(
        expected,
        FrozenCase.samples(result),
        bound(frozen, expected, result.getBitDepth()),
        frozen.name());
  }

  public static void everyMacroGivesItsResult() throws IOException {
    Map<String, String[]> results =
        FrozenCase.rows("results.txt").stream()
            .collect(Collectors.toMap(row -> row[0], row -> row));
    assertEquals(results.size(), FrozenCase.all().size());
    assertAll(
        FrozenCase.all().stream().map(frozen -> () -> check(frozen, results.get(frozen.name()))));
  }

  public static void theMacrosUseEveryCommandKeyAndChoice() throws IOException {
    String macros =
        FrozenCase.all().stream().map(FrozenCase::macro).collect(Collectors.joining("\n"));
    for (String[] row : FrozenCase.rows("parameters.txt")) {
      if (!row[3].matches("output .*|.*ImagePlus")) {
        for (String choice : row[5].split(",")) {
          String option = choice.equals("-") ? row[2] : row[2] + "=" + choice;
          assertTrue(
              Pattern.compile(Pattern.quote(row[1]) + "\", \"[^\"]*\\b" + option + "\\b")
                  .matcher(macros)
                  .find(),
              row[1] + " " + option);
        }
      }
    }
  }

  public static void storedTablesOpenWithEveryDigit() throws IOException {
    for (String name : FrozenCase.TABLES.keySet()) {
      Path file = FrozenCase.FOLDER.resolve(name);
      Table table = Table.read(file);
      Kernel kernel = table.kernel(table.radius(), 0.004);
      assertEquals(
          Files.readAllLines(file).stream()
              .skip(1)
              .map(line -> Stream.of(line.split(",")).map(Double::valueOf).toList())
              .toList(),
          kernel.components().stream()
              .map(c -> List.of(c.a(), c.b(), c.cosine(), c.sine(), kernel.support()))
              .toList(),
          name);
    }
  }
}
