package radialfilters.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import radialfilters.Samples;
import radialfilters.design.Designer;
import radialfilters.kernel.internal.Quadrature;
import radialfilters.kernel.internal.Taps;

/** Kernels on a pixel grid. */
class TapsTest {
  @Test
  void gaussianIsSampledAtPixelCentres() {
    Taps taps = new Taps(Kernel.gaussian(2.5), 1, 1);
    for (int x = 0; x < 15; x++) {
      double peak = 1 / (2 * Math.PI * 6.25);
      assertEquals(peak * Math.exp(-(x * x + 9) / 12.5), taps.at(x, -3), 1e-4 * peak);
    }
  }

  @Test
  void areaTapsAreAveragesOverUnevenPixels() {
    Kernel kernel = Designer.published(4, 6).kernel().unnormalized();
    Taps taps = new Taps(kernel, 1, 0.6);
    for (int[] at : new int[][] {{0, 0}, {3, 1}, {2, 5}, {3, 6}}) {
      double sum = 0;
      for (int i = 0; i < 160_000; i++) {
        sum +=
            kernel.valueAt(
                Math.hypot(
                    at[0] + (i % 400 - 199.5) / 400, 0.6 * (at[1] + (i / 400 - 199.5) / 400)));
      }
      assertEquals(sum / 160_000, taps.at(at), 1e-5);
    }
  }

  @Test
  void tapsChangeSmoothlyWithTheRadius() {
    for (double radius = 0.3; radius < 4; radius += 0.004) {
      Taps before = new Taps(Samples.disc(radius), 1, 1);
      Taps after = new Taps(Samples.disc(radius + 0.004), 1, 1);
      for (int x = 0; x < 6; x++) {
        assertEquals(before.at(x, 0), after.at(x, 0), 0.016 * before.peak());
      }
    }
  }

  @Test
  void aRateOfMinusZeroIsZero() {
    Samples.assertRefused(
        () -> Kernel.of(List.of(new Component(-0.0, 1000, 1, 0)), 1000), "too fast");
    assertEquals(
        Kernel.of(List.of(new Component(0, 0, 1, 0)), 5),
        Kernel.of(List.of(new Component(-0.0, 0, 1, 0)), 5));
  }

  @Test
  void aDiscCoversItsArea() {
    assertEquals(
        1,
        new Taps(Samples.disc(12.5).unnormalized(), 1, 1).sum() / (Math.PI * 12.5 * 12.5),
        0.007);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-300, 1e-30, 0.01})
  void aTinyKernelIsTheIdentity(double size) {
    assertEquals(1, new Taps(Samples.disc(size), 1, 1, 1).at(0, 0, 0), 1e-12);
    assertEquals(1, new Taps(Kernel.gaussian(size), 1, 1).at(0, 0), 1e-12);
  }

  @Test
  void limitsAreNamed() {
    Samples.assertRefused(() -> new Taps(Kernel.gaussian(3000), 1, 1), "10,000");
    Samples.assertRefused(() -> Kernel.gaussian(-1), "sigma");
    Samples.assertRefused(() -> Kernel.gaussian(1, 0.3), "tolerance", "0.25");
    Samples.assertRefused(() -> Kernel.of(List.of(new Component(0, 1e9, 1, 0)), 5), "oscillates");
  }

  @Test
  void aFastChirpIsIntegratedAtOnce() {
    Complex whole = Quadrature.gaussian(0.3, 5000, 0, 1);
    Complex inPieces =
        Quadrature.gaussian(0.3, 5000, 0, 0.1).add(Quadrature.gaussian(0.3, 5000, 0.1, 1));
    assertEquals(0, whole.subtract(inPieces).abs(), 1e-11);
    // Fresnel's integral.
    assertEquals(Math.sqrt(Math.PI / 8e12), Quadrature.gaussian(0, 1e12, 0, 1).getReal(), 1e-12);
  }
}
