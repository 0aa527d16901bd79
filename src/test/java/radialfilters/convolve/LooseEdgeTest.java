package radialfilters.convolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import radialfilters.Samples;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Sampling;
import radialfilters.kernel.internal.LooseEdge;
import radialfilters.profile.Profile;

/** A large disc for highlights, against the closed form. */
class LooseEdgeTest {
  private static RadialConvolution disc(double radius, double reach, double aspect) {
    return RadialConvolution.of(
            Kernel.of(new LooseEdge(Profile.disc(radius, 0), reach), 0)
                .withSampling(Sampling.POINT))
        .withSpacing(1, aspect);
  }

  @ParameterizedTest
  @CsvSource({"70, 6.4, 1, 0", "100, 9.1, 1, 3", "131.5, 12, 1.5, 1", "60, 20, 1, 2"})
  void aPointBecomesAFlatRoundDiscWithNothingAroundIt(
      double radius, double reach, double aspect, int shift) {
    int size = 320;
    int centre = 158 + shift;
    float[] point = new float[size * size];
    point[centre * size + centre] = (float) (Math.PI * radius * radius / aspect);
    RadialConvolution disc = disc(radius, reach, aspect);
    assertTrue(disc.describe().contains("lattice"), disc.describe());
    float[] result = Samples.filter(disc, point, size, size, 1);
    for (int i = 0; i < result.length; i++) {
      double beyond = Math.hypot(i % size - centre, aspect * (i / size - centre)) - radius;
      assertTrue(result[i] >= 0);
      if (Math.abs(beyond) >= reach) {
        assertEquals(beyond < 0 ? 1 : 0, result[i], beyond < 0 ? 1e-4 : 1e-5, "at " + beyond);
      } else if (Math.abs(beyond) < 0.01 * reach) {
        assertEquals(0.5, result[i], 0.05);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(value = Edge.class, names = "ZERO", mode = EnumSource.Mode.EXCLUDE)
  void aConstantStaysAroundAMissingPixel(Edge edge) {
    float[] pixels = new float[200 * 90];
    Arrays.fill(pixels, 1000);
    pixels[4321] = Float.NaN;
    assertArrayEquals(
        pixels, Samples.filter(disc(80, 7.3, 1).withEdge(edge), pixels, 200, 90, 1), 0.01f);
  }
}
