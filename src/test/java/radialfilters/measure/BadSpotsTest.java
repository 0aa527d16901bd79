package radialfilters.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static radialfilters.measure.Spot.Status.AT_BORDER;
import static radialfilters.measure.Spot.Status.HAS_NEIGHBOUR;
import static radialfilters.measure.Spot.Status.NOT_FOUND;
import static radialfilters.measure.Spot.Status.REPEATED;
import static radialfilters.measure.Spot.Status.SATURATED;
import static radialfilters.measure.Spot.Status.USED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import radialfilters.measure.SimulatedSpots.Shape;

/** What is no spot, or a bad one, gives a right result or one sentence. */
class BadSpotsTest {
  private static final SpotMeasurer MEASURER = SpotMeasurer.of(20);
  private static final DoubleUnaryOperator SPOT = Shape.GAUSSIAN.withFwhm(4);
  private static final double FWHM = SimulatedSpots.averagedFwhm(SPOT);

  private static SimulatedSpots one(double x, double y, double peak) {
    return new SimulatedSpots(64, 64, 1000).add(SPOT, x, y, peak);
  }

  private static void refused(SimulatedSpots field, String words) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> MEASURER.measureBrightest(field.image()))
            .getMessage();
    assertTrue(message.matches("[^.]*(" + words + ")([^.]|\\.\\d)*\\."), message);
  }

  @Test
  void whatHoldsNoSpotIsRefused() {
    refused(new SimulatedSpots(64, 64, 0), "no spot");
    refused(new SimulatedSpots(1, 1, 5), "no spot");
    refused(new SimulatedSpots(64, 64, Double.NaN), "no spot");
    refused(new SimulatedSpots(300, 300, 100).withPoissonNoise(1), "no spot");
    refused(new SimulatedSpots(300, 300, 0.2).withPoissonNoise(1), "no spot");
    refused(one(30, 30, -900), "no spot");
    refused(one(30, 30, -900).withPoissonNoise(1), "no spot");
    SimulatedSpots hot = new SimulatedSpots(64, 64, 10);
    hot.pixels[64 * 30 + 30] = 5000;
    refused(hot, "no spot");
  }

  @Test
  void hotAndMissingPixelsDoNotCount() {
    SimulatedSpots field = one(30.3, 31.6, 20_000).withPoissonNoise(4);
    field.pixels[64 * 5 + 5] = 1e6f;
    field.pixels[64 * 31 + 35] = 1e6f;
    field.pixels[64 * 36 + 30] = 6000;
    field.pixels[64 * 32 + 31] = Float.NaN;
    field.pixels[64 * 40 + 31] = Float.POSITIVE_INFINITY;
    Arrays.fill(field.pixels, 64 * 44, 64 * 54, Float.NaN);
    RadialProfile measured = MEASURER.measureBrightest(field.image());
    assertEquals(FWHM, measured.fwhm(), 0.015 * FWHM);
    assertEquals(List.of("2 hot pixels were not counted."), measured.notes());
  }

  @Test
  void aLoneSpotMayLoseItsWingsToTheBorderButNotItsCore() {
    RadialProfile measured = MEASURER.measureBrightest(one(8.4, 30, 9000).image());
    assertEquals(FWHM, measured.fwhm(), 0.005 * FWHM);
    assertTrue(measured.notes().get(0).contains("border"));
    refused(one(1, 30, 9000), "border");
    refused(one(63, 63, 9000), "border");
    refused(new SimulatedSpots(21, 21, 0).add(SPOT, 10, 10, 9000), "'radius' below 10");
  }

  @Test
  void aClippedTopIsFoundAtAnyLevel() {
    for (float level : new float[] {4095, 3000, 5555.5f, 7300}) {
      for (boolean noisy : new boolean[] {false, true}) {
        SimulatedSpots field = one(30.3, 31.4, 9000);
        field = noisy ? field.withPoissonNoise(1) : field;
        for (int i = 0; i < field.pixels.length; i++) {
          field.pixels[i] = Math.min(level, field.pixels[i]);
        }
        refused(field, "saturated");
        assertTrue(MEASURER.withSaturation(1e9).measureBrightest(field.image()).fwhm() > FWHM);
      }
    }
    SimulatedSpots rounded =
        new SimulatedSpots(64, 64, 0).add(Shape.GAUSSIAN.withFwhm(12), 30, 30, 20);
    for (int i = 0; i < rounded.pixels.length; i++) {
      rounded.pixels[i] = Math.round(rounded.pixels[i]);
    }
    assertEquals(12, MEASURER.measureBrightest(rounded.image()).fwhm(), 0.24);
  }

  @Test
  void badSpotsAreLeftOutOfAPool() {
    SimulatedSpots field = new SimulatedSpots(640, 64, 100);
    for (int i = 0; i < 8; i++) {
      field.add(SPOT, 64 * i + 31.1 + 0.1 * i, 31.8 - 0.13 * i, i == 3 ? 90_000 : 9000);
    }
    field.add(SPOT, 630, 30, 9000);
    List<double[]> points = new ArrayList<>(field.clicks());
    points.add(new double[] {560, 30});
    points.add(new double[] {33, 30});
    points.add(new double[] {-50, 30});
    field.add(SPOT, 64 * 4 + 45, 35, 900).add(SPOT, 64 * 5 + 35, 32, 8000);
    field.add(SPOT, 64 * 6 + 31, 58, 9000).withPoissonNoise(1);
    RadialProfile measured = MEASURER.withSaturation(60_000).measure(field.image(), points);
    assertEquals(
        List.of(
            USED,
            USED,
            USED,
            SATURATED,
            HAS_NEIGHBOUR,
            HAS_NEIGHBOUR,
            USED,
            USED,
            AT_BORDER,
            NOT_FOUND,
            REPEATED,
            AT_BORDER),
        measured.spots().stream().map(Spot::status).toList());
    assertEquals(FWHM, measured.fwhm(), 0.01 * FWHM);
  }

  @Test
  void aRegionOrAFixedCentreIsObeyed() {
    SimulatedSpots field =
        new SimulatedSpots(128, 64, 0).add(SPOT, 30, 30, 900).add(SPOT, 90.4, 30, 90);
    Spot right = MEASURER.measureBrightest(field.image(), at -> at[0] > 64).spots().get(0);
    assertArrayEquals(new double[] {90.4, 30}, right.center(), 0.01);
    RadialProfile off =
        MEASURER.withCentroids(false).measure(field.image(), List.of(new double[] {31, 30}));
    assertArrayEquals(new double[] {31, 30}, off.spots().get(0).center());
    assertTrue(off.fwhm() > 1.05 * FWHM);
  }

  @Test
  void anOvalSpotIsMeasuredWithAWarning() {
    SimulatedSpots field = new SimulatedSpots(64, 64, 0);
    for (int i = 0; i < field.pixels.length; i++) {
      int row = i / 64;
      double x = i % 64 - 30.2;
      double y = row - 31.4;
      field.pixels[i] = (float) Math.exp(-Math.pow(x + y, 2) / 36 - Math.pow(x - y, 2) / 9);
    }
    RadialProfile measured = MEASURER.measureBrightest(field.image());
    assertEquals(0.5, measured.ellipticity(), 0.01);
    assertTrue(measured.notes().get(0).contains("round kernel"));
  }

  @Test
  void anyImageGivesNumbersOrASentence() {
    Random random = new Random(1);
    int measured = 0;
    for (int i = 0; i < 150; i++) {
      SimulatedSpots field =
          new SimulatedSpots(1 + random.nextInt(40), 1 + random.nextInt(40), i % 3);
      for (int spots = 1 + i % 2; spots > 0; spots--) {
        field.add(
            Shape.values()[i % 3].withFwhm(0.5 + 6 * random.nextDouble()),
            field.width * random.nextDouble(),
            field.height * random.nextDouble(),
            Math.pow(10, 5 * random.nextDouble()));
      }
      field = i % 4 == 0 ? field.withPoissonNoise(i) : field;
      for (int holes = i % 5 * i / 4; holes > 0; holes--) {
        field.pixels[random.nextInt(field.pixels.length)] = Float.NaN;
      }
      SpotMeasurer measurer =
          SpotMeasurer.of(2 + 12 * random.nextDouble())
              .withCentroids(i % 7 > 0)
              .withBackgroundRing(i % 11 > 0);
      try {
        double[] values = measurer.measure(field.image(), field.clicks()).values();
        assertTrue(Arrays.stream(values).allMatch(v -> Math.abs(v) <= 10), "Case " + i);
        measured++;
      } catch (IllegalArgumentException e) {
        assertEquals(IllegalArgumentException.class, e.getClass(), "Case " + i);
      }
    }
    assertTrue(measured > 15, measured + " were measured");
  }
}
