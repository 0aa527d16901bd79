package radialfilters.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static radialfilters.profile.Tables.bell;
import static radialfilters.profile.Tables.curve;
import static radialfilters.profile.Tables.radii;
import static radialfilters.profile.Tables.read;
import static radialfilters.profile.Tables.rows;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Smoothing takes out noise, and nothing else. */
class TableSmoothingTest {
  /** The largest gap between a row and the curve, in units of the noise at its radius. */
  private static double largestMove(Table table, DoubleUnaryOperator noise) {
    DoubleUnaryOperator curve = curve(table);
    double[] r = table.rowRadii();
    double[] v = table.rowValues();
    double largest = 0;
    for (int i = 0; i < r.length && r[i] < 0.97 * table.radius(); i++) {
      double move = Math.abs(curve.applyAsDouble(r[i]) - v[i]);
      largest = Math.max(largest, move / noise.applyAsDouble(r[i]));
    }
    return largest;
  }

  private static double airy(double x) {
    return x == 0 ? 1 : Math.pow(2 * BesselJ.value(1, x) / x, 2);
  }

  static Stream<Named<DoubleUnaryOperator>> narrowFeatures() {
    return Stream.of(
        Named.of("thin ring", r -> Math.exp(-Math.pow(r - 11, 2))),
        Named.of("narrow star", r -> Math.exp(-r * r)),
        Named.of("spike on a halo", r -> 0.7 * Math.exp(-2 * r * r) + 0.3 * bell(r / 2)),
        Named.of("faint ring", r -> bell(2 * r) + 0.2 * Math.exp(-2 * Math.pow(r - 14, 2))),
        Named.of("step", r -> r < 9.5 ? 1 : 0));
  }

  @ParameterizedTest
  @MethodSource("narrowFeatures")
  void narrowFeaturesSurviveNoise(DoubleUnaryOperator profile) {
    Random random = new Random(1);
    for (int count : new int[] {20, 30, 60, 150}) {
      for (double noise : new double[] {0.002, 0.015}) {
        double[] radii = radii(0, 1, count);
        DoubleUnaryOperator normal = r -> noise * random.nextGaussian();
        // From row to row it swings by the noise.
        DoubleUnaryOperator alternating = r -> noise / 2 * Math.cos(Math.PI * r);
        for (DoubleUnaryOperator added : Arrays.asList(normal, alternating)) {
          Table table = read(rows(radii, r -> profile.applyAsDouble(r) + added.applyAsDouble(r)));
          double move = largestMove(table, r -> noise);
          assertTrue(move < 6, count + " rows, noise " + noise + ": " + move);
        }
      }
    }
  }

  @Test
  void aFadedTailGivesAThinRingNoSkirt() {
    for (int centre = 8; centre <= 22; centre++) {
      int at = centre;
      DoubleUnaryOperator ring = r -> Math.exp(-Math.pow(r - at, 2));
      Table table =
          read(rows(radii(0, 1, 32), r -> ring.applyAsDouble(r) + 0.01 * Math.cos(Math.PI * r)));
      double move = largestMove(table, r -> 0.01);
      assertTrue(move < 6, "at " + at + ": " + move);
    }
  }

  /** An Airy pattern has a ring in every π. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.9, 1.1, 1.3, 1.6, 1.9, 2.3})
  void coarseRingsAreNoNoise(double step) {
    for (int count : new int[] {14, 30, 80}) {
      double[] radii = radii(0, step, count);
      for (DoubleUnaryOperator rings :
          Arrays.<DoubleUnaryOperator>asList(TableSmoothingTest::airy, x -> BesselJ.value(0, x))) {
        Table table = read(rows(radii, rings));
        assertEquals(0, largestMove(table, r -> 1), 1e-12, count + " rows");
        assertTrue(table.summary().endsWith("not smoothed."));
      }
    }
  }

  @Test
  void quietWingsAreNotMovedByTheNoiseOfTheCore() {
    Random random = new Random(2);
    DoubleUnaryOperator star = r -> Math.pow(1 + r * r / 4, -1.5);
    for (int trial = 0; trial < 10; trial++) {
      Table table =
          read(
              rows(
                  radii(0, 0.5, 120),
                  r -> star.applyAsDouble(r) * (1 + 0.03 * random.nextGaussian())));
      double move = largestMove(table, r -> 0.03 * star.applyAsDouble(r));
      assertTrue(move < 8, "trial " + trial + ": " + move);
    }
  }

  @Test
  void noiseIsTakenOutUnlessTheUserSaysNo() {
    Random random = new Random(3);
    String text = rows(radii(0, 0.1, 121), r -> bell(r) + 0.02 * random.nextGaussian());
    Table smoothed = read(text);
    Tables.assertCurve(Tables::bell, smoothed, 0.02);
    assertTrue(smoothed.summary().contains("'smooth=None'"), smoothed.summary());
    Table followed = read(text, TableOptions.defaults().withSmoothing(Smoothing.NONE));
    assertEquals(0, largestMove(followed, r -> 1), 1e-12);
    assertEquals(0, followed.profile(12, 0.2).noise());
  }
}
