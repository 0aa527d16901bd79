package radialfilters.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** A known profile is recovered, however it was written. */
class TableRecoveryTest {
  private static final List<DoubleUnaryOperator> PROFILES =
      List.of(
          Tables::bell,
          r -> Math.pow(1 + r * r / 16, -2.5),
          r -> Math.exp(-Math.pow(r * r - 36, 2) / 900),
          r -> (1 - r * r / 20) * Math.exp(-r * r / 20));

  private static final List<String> RADII =
      List.of("r", "Radius", "radius (µm)", "Distance_(pixels)", "R [arcsec]", "r_mid", "X", "sma");

  private static final List<String> VALUES =
      List.of("value", "Intensity", "Gray_Value", "flux", "PSF", "Mean", "profile", "SUR_BRI", "I");

  private static final List<String> EXTRAS =
      List.of(
          "error",
          "StdDev",
          "flux_err",
          "weight",
          "npix",
          "Min",
          "Max",
          "mean_background",
          "Fit",
          "model",
          "area",
          "sigma",
          "sky (ADU)");

  private record Column(String heading, DoubleUnaryOperator value) {}

  private static <T> T pick(Random random, List<T> from) {
    return from.get(random.nextInt(from.size()));
  }

  /** The columns and the rows come in any order. Without a header, there are no extra columns. */
  private static String write(double[] radii, DoubleUnaryOperator value, Random random) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column(pick(random, RADII), r -> r));
    columns.add(new Column(pick(random, VALUES), value));
    boolean headed = random.nextInt(5) > 0;
    if (headed) {
      random
          .ints(0, EXTRAS.size())
          .distinct()
          .limit(random.nextInt(5))
          .forEach(
              i -> columns.add(new Column(EXTRAS.get(i), r -> i * random.nextDouble() + r / 9)));
      Collections.shuffle(columns, random);
    }
    String separator = pick(random, List.of(",", ", ", ";", "\t", " ", "   ", "|"));
    Locale locale = separator.contains(",") || random.nextBoolean() ? Locale.ROOT : Locale.GERMANY;
    String format = pick(random, List.of("%.6f", "%.8e", "%.7g", "%12.6f"));
    List<String> lines = new ArrayList<>();
    for (double r : radii) {
      lines.add(
          columns.stream()
              .map(column -> String.format(locale, format, column.value.applyAsDouble(r)))
              .collect(Collectors.joining(separator)));
    }
    switch (random.nextInt(3)) {
      case 0 -> Collections.shuffle(lines, random);
      case 1 -> Collections.reverse(lines);
      default -> {}
    }
    if (headed) {
      String quote = pick(random, List.of("", "", "\""));
      lines.add(
          0,
          pick(random, List.of("", "", "# "))
              + columns.stream()
                  .map(column -> quote + column.heading + quote)
                  .collect(Collectors.joining(separator)));
    }
    lines.add(0, pick(random, List.of("", "# Saved on 3 May", "Bead 7 of the second slide")));
    return String.join(pick(random, List.of("\n", "\r\n", "\r")), lines);
  }

  @Property(seed = "13", tries = 300)
  void aKnownProfileIsRecovered(
      @ForAll @IntRange(min = 30, max = 90) int count, @ForAll long seed) {
    Random random = new Random(seed);
    DoubleUnaryOperator profile = pick(random, PROFILES);
    double noise = pick(random, List.of(0.0, 0.0, 0.002, 0.01));
    double[] radii = Tables.radii(0, 12.0 / (count - 1), count);
    if (random.nextInt(4) == 0) {
      radii = Tables.radii(-12, 12.0 / (count - 1), 2 * count - 1);
    }
    String text =
        write(radii, r -> profile.applyAsDouble(r) + noise * random.nextGaussian(), random);
    try {
      Table table = Tables.read(text);
      assertEquals(12, table.radius(), 1e-6);
      assertEquals(radii.length, table.rowRadii().length);
      // A peak between two rows may be cut off by step²/8 times its curvature, at most 0.32.
      Tables.assertCurve(profile, table, 0.04 * Math.pow(12.0 / (count - 1), 2) + 5 * noise);
    } catch (AssertionError | IllegalArgumentException e) {
      throw new AssertionError(e.getMessage() + Arrays.toString(text.split("[\r\n]+", 5)), e);
    }
  }
}
