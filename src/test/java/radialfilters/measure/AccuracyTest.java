package radialfilters.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import radialfilters.measure.SimulatedSpots.Shape;
import radialfilters.profile.Profile;

/** Measured profiles against the closed forms that the spots were made from. */
class AccuracyTest {
  private static final SpotMeasurer MEASURER = SpotMeasurer.of(20);

  @Test
  void aFewNoisySpotsGiveTheirWidthAndTheirKernel() {
    int seed = 0;
    for (Shape shape : Shape.values()) {
      for (double fwhm : new double[] {2.5, 3.3, 5}) {
        DoubleUnaryOperator truth = shape.withFwhm(fwhm);
        SimulatedSpots field = SimulatedSpots.row(truth, 5, 30_000, seed++);
        RadialProfile measured = MEASURER.measure(field.image(), field.clicks());
        String name = shape + " " + fwhm;
        assertEquals(1, measured.fwhm() / SimulatedSpots.averagedFwhm(truth), 0.02, name);
        assertEquals(List.of(), measured.notes(), name);
        for (int i = 0; i < 5; i++) {
          assertEquals(Spot.Status.USED, measured.spots().get(i).status(), name);
          assertArrayEquals(field.centers.get(i), measured.spots().get(i).center(), 0.03, name);
        }
        Profile profile = measured.profile(0);
        double[] errors =
            SimulatedSpots.kernelErrors((x, y) -> profile.valueAt(Math.hypot(x, y)), truth, 20);
        assertTrue(errors[0] < 0.02 && errors[1] < 0.03, name + ": " + errors[0] + " " + errors[1]);
      }
    }
  }

  @Test
  void oneNarrowSpotGivesItsWidthWhereverItLiesInItsPixel() {
    for (Shape shape : Shape.values()) {
      DoubleUnaryOperator truth = shape.withFwhm(2.5);
      for (double[] at : new double[][] {{30, 30}, {30.5, 30}, {30.5, 30.5}, {30.21, 29.63}}) {
        SimulatedSpots field = new SimulatedSpots(61, 61, 100).add(truth, at[0], at[1], 50_000);
        double clean = MEASURER.measureBrightest(field.image()).fwhm();
        double noisy = MEASURER.measureBrightest(field.withPoissonNoise(3).image()).fwhm();
        assertEquals(1, clean / SimulatedSpots.averagedFwhm(truth), 0.01, shape + " " + at[1]);
        assertEquals(1, noisy / SimulatedSpots.averagedFwhm(truth), 0.02, shape + " " + at[1]);
      }
    }
  }

  @Test
  void theColumnsAreThoseOfAGaussianAtAnyScaleAndOffset() {
    double variance = 9 + 1 / 12.0;
    for (double scale : new double[] {1e-20, 1, 1e20}) {
      SimulatedSpots field = new SimulatedSpots(70, 70, -scale);
      field.add(r -> Math.exp(-r * r / 18), 33.3, 35.8, scale);
      RadialProfile measured = MEASURER.measureBrightest(Views.translate(field.image(), -90, 7));
      assertArrayEquals(new double[] {-56.7, 42.8}, measured.spots().get(0).center(), 0.005);
      assertEquals(-1, measured.spots().get(0).background() / scale, 1e-5);
      double[] radii = measured.radii();
      for (int i = 0; i < radii.length; i++) {
        double value = Math.exp(-radii[i] * radii[i] / (2 * variance));
        assertEquals(value, measured.values()[i], 0.001);
        assertEquals(1 - value, measured.encircled()[i], 0.001);
        assertEquals(0, measured.spreads()[i], 0.002);
      }
      assertEquals(Math.sqrt(2 * Math.log(2) * variance), measured.halfFluxRadius(), 0.005);
      assertEquals(0, measured.ellipticity(), 0.002);
    }
  }

  @Test
  void theSpreadIsTheNoiseAndTheBackgroundCanStay() {
    SimulatedSpots field = SimulatedSpots.row(Shape.GAUSSIAN.withFwhm(8), 1, 1000, 5);
    assertEquals(0.01, MEASURER.measureBrightest(field.image()).spreads()[72], 0.002);
    RadialProfile raw = MEASURER.withBackgroundRing(false).measureBrightest(field.image());
    assertEquals(100 / 1093.0, raw.values()[72], 0.003);
  }

  @Test
  void ringsAndDiscsKeepTheirShapes() {
    DoubleUnaryOperator ring = r -> Math.exp(-(r - 8) * (r - 8) / 4);
    SimulatedSpots field = SimulatedSpots.row(ring, 1, 20_000, 2);
    RadialProfile hollow = MEASURER.measureBrightest(field.image());
    assertArrayEquals(field.centers.get(0), hollow.spots().get(0).center(), 0.03);
    assertEquals(1, hollow.values()[32], 0.01);
    assertEquals(0, hollow.values()[0], 0.01);
    assertTrue(hollow.notes().get(0).contains("dark"));

    SimulatedSpots disc = new SimulatedSpots(64, 64, 0).add(r -> r < 9 ? 1 : 0, 30, 31, 255);
    RadialProfile flat = MEASURER.measureBrightest(disc.image());
    double area = IntStream.range(0, 64 * 64).mapToDouble(i -> disc.pixels[i] / 255).sum();
    assertEquals(2 * Math.sqrt(area / Math.PI), flat.fwhm(), 0.1);
    assertEquals(1, flat.values()[30], 0.01);
    assertEquals(0, flat.values()[42], 0.01);
  }

  @Test
  void aCalibratedStackIsRoundOnceItsDepthIsAllowedFor() {
    Img<FloatType> stack = ArrayImgs.floats(90, 44, 30);
    double[][] beads = {{21.3, 22.6, 14.4}, {66.8, 20.1, 15.2}};
    Random random = new Random(1);
    for (var cursor = stack.localizingCursor(); cursor.hasNext(); ) {
      cursor.fwd();
      double[] at = cursor.positionAsDoubleArray();
      double[] bead = beads[at[0] < 45 ? 0 : 1];
      double across = 0.1 * Math.hypot(at[0] - bead[0], at[1] - bead[1]) / 0.2;
      double along = 0.3 * (at[2] - bead[2]) / 0.5;
      double mean = 300 + 9000 * Math.exp(-(across * across + along * along) / 2);
      cursor.get().set(SimulatedSpots.poisson(mean, random));
    }
    List<double[]> points = new ArrayList<>(List.of(new double[] {21, 23}, new double[] {67, 20}));
    RadialProfile oval = SpotMeasurer.of(1.5).withSpacing(0.1, 0.1, 0.3).measure(stack, points);
    assertEquals(2.5, oval.depthRatio(), 0.05);
    assertTrue(oval.notes().get(0).contains("round kernel"));

    RadialProfile round = SpotMeasurer.of(1).withSpacing(0.1, 0.1, 0.12).measure(stack, points);
    assertEquals(0.2 * 2.35482, round.fwhm(), 0.004);
    assertEquals(0.2 * 1.53817, round.halfFluxRadius(), 0.004);
    assertArrayEquals(beads[1], round.spots().get(1).center(), 0.02);
    assertEquals(List.of(), round.notes());
  }
}
