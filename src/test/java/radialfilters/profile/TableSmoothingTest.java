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
import org.junit.jupiter.params.provider.CsvSource;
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

  /** A spike is one row wide, or lies between two rows. The core is as narrow, or three times. */
  @ParameterizedTest
  @ValueSource(ints = {14, 20, 30})
  void aSpikeDoesNotPassForNoise(int count) {
    Random random = new Random(count);
    int moved = 0;
    for (int trial = 0; trial < 120; trial++) {
      double noise = trial % 2 == 0 ? 0.015 : 0.004;
      double width = count / (trial % 4 < 2 ? 15.0 : 5.0);
      double at = 0.5 * (count + random.nextInt(count - 6));
      double height = noise * new int[] {14, -20, 30}[trial % 3];
      DoubleUnaryOperator profile =
          r -> bell(4 * r / width) + height * Math.exp(-2 * (r - at) * (r - at));
      Table table =
          read(
              rows(
                  radii(0, 1, count),
                  r -> profile.applyAsDouble(r) + noise * random.nextGaussian()));
      moved += largestMove(table, r -> noise) > 6 ? 1 : 0;
    }
    // So few rows leave the noise itself uncertain by a third.
    assertTrue(moved <= (count < 30 ? 4 : 0), moved + " tables");
  }

  /** The heights are those of release 1.0.0, which moved no row by more than 2.8 deviations. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          constant, 20, 1.008650904, 0.436105244, -0.000374031
          constant, 40, 1.001281991, 0.442558811, 0.007022213
          constant, 80, 1.002554623, 0.443971283, 0.008181554
          constant, 160, 1.003565267, 0.445164426, 0.011469824
          photon, 20, 1.015014278, 0.424499825, 0.005277933
          photon, 40, 1.012179551, 0.431572347, 0.003805399
          photon, 80, 1.002325976, 0.443661652, 0.008137858
          photon, 160, 1.020823513, 0.444961304, 0.007156267
          clipped, 20, 1.008824649, 0.435858935, 0.000342917
          clipped, 40, 1.001362345, 0.442713432, 0.008403707
          clipped, 80, 1.002604331, 0.444054712, 0.009049615
          clipped, 160, 1.003612867, 0.445240776, 0.012319821
          rings, 20, 1.010621300, 0.434168535, -0.000098557
          rings, 40, 1.010926258, 0.440622157, 0.006260528
          rings, 80, 1.004856964, 0.444474833, 0.008378253
          rings, 160, 1.022446035, 0.443561351, 0.009760619
          """)
  void smoothingThatWasTrueToTheRowsIsUnchanged(
      String kind, int count, double centre, double flank, double tail) {
    Random random = new Random(count);
    DoubleUnaryOperator noise =
        switch (kind) {
          case "photon" -> r -> 0.02 * Math.sqrt(bell(r) + 0.02);
          case "rings" -> r -> 0.03 / Math.sqrt(1 + r * count / 16);
          default -> r -> 0.01;
        };
    double floor = kind.equals("clipped") ? 0 : -1;
    DoubleUnaryOperator measured =
        r -> Math.max(floor, bell(r) + noise.applyAsDouble(r) * random.nextGaussian());
    DoubleUnaryOperator curve = curve(read(rows(radii(0, 16.0 / count, count), measured)));
    assertEquals(centre, curve.applyAsDouble(0), 1e-9);
    assertEquals(flank, curve.applyAsDouble(5.1), 1e-9);
    assertEquals(tail, curve.applyAsDouble(12.3), 1e-9);
  }

  @Test
  void manyRowsAroundAThinRingAreSmoothedWell() {
    Random random = new Random(4);
    DoubleUnaryOperator profile = r -> bell(r) + 0.3 * Math.exp(-2 * Math.pow(r - 31, 2));
    Table table =
        read(
            rows(
                radii(0, 0.0125, 4000),
                r -> profile.applyAsDouble(r) + 0.01 * random.nextGaussian()));
    Tables.assertCurve(profile, table, 0.01);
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
