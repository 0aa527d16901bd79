package radialfilters.profile;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import radialfilters.design.Designer;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.internal.Taps;

/** Any text gives a kernel or a plain refusal: never another exception, and never a hang. */
class RandomTextTest {
  @TempDir private Path folder;

  private int kernels;

  private static String pieces(Random random, int most, String... from) {
    return random
        .ints(1 + random.nextInt(most), 0, from.length)
        .mapToObj(i -> from[i])
        .collect(Collectors.joining());
  }

  private void attempt(String text, Callable<Kernel> make) {
    assertTimeoutPreemptively(
        Duration.ofMinutes(2),
        () -> {
          try {
            assertTrue(Double.isFinite(new Taps(make.call(), 1, 1).at(0, 0)), text);
            kernels++;
          } catch (RuntimeException e) {
            if (e.getClass() != IllegalArgumentException.class
                || !e.getMessage().matches("(?s)[A-Z'].*\\.")
                || e.getCause() instanceof MathIllegalArgumentException) {
              throw new AssertionError(text, e);
            }
          }
        },
        text);
  }

  private static Kernel design(Profile profile) {
    return Designer.of(profile).withComponents(2).design().kernel();
  }

  private static String expression(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(3)) {
      case 0 -> pieces(random, 1, "r", "r", "r", "2", "0", "0.3", "pi", "1e9", "1e-200");
      case 1 ->
          pieces(random, 1, "exp", "log", "sqrt", "abs", "sin", "erf", "j0", "jinc", "-")
              + "("
              + expression(random, depth - 1)
              + ")";
      default ->
          expression(random, depth - 1)
              + pieces(random, 1, "+", "-", "*", "/", "^", "<")
              + expression(random, depth - 1);
    };
  }

  @Test
  void formulas() {
    Random random = new Random(11);
    for (int trial = 0; trial < 2000; trial++) {
      String text =
          trial % 10 == 0
              ? expression(random, 3)
              : pieces(
                  random, 9, "r", "(", ")", "(", ")", ",", "+", "-", "*", "^", "<", "=", "2", ".",
                  "e", "exp", "min", " ", "\"", "[", "é", "\0", "%s");
      attempt(text, () -> design(Profile.formula(text, 6, 0.2)));
    }
    assertTrue(kernels > 50, "" + kernels);
  }

  @Test
  void tables() {
    Random random = new Random(12);
    String[] cells = {"0", "1", "2", "3", "4.5", "7", "0.25", "-1", "1e-300", "1e25", "1,5"};
    for (int trial = 0; trial < 2000; trial++) {
      String text =
          switch (trial % 5) {
            case 0 ->
                IntStream.range(0, 1 + random.nextInt(14))
                    .mapToObj(
                        i ->
                            (random.nextInt(6) > 0 ? "" + i : pieces(random, 1, cells))
                                + ";"
                                + pieces(random, 1, cells))
                    .collect(Collectors.joining("\n"));
            case 1 ->
                "a;b;A;B;support\n"
                    + IntStream.range(0, 5)
                        .mapToObj(i -> pieces(random, 1, cells))
                        .collect(Collectors.joining(";"));
            default ->
                pieces(
                    random, 30, "0", "1", "5", ".", ",", ",", ";", "\t", " ", "\n", "\n", "\r",
                    "\"", "#", "-", "e", "r", "support", "µ", "%");
          };
      attempt(
          text,
          () -> {
            Table table = Table.read(Files.writeString(folder.resolve("random.csv"), text));
            return table.holdsComponents()
                ? table.kernel(table.radius(), 0.004)
                : design(table.profile(table.radius(), 0.2));
          });
    }
    assertTrue(kernels > 100, "" + kernels);
  }
}
