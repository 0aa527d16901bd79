package radialfilters.convolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import net.imglib2.img.Img;
import net.imglib2.parallel.Parallelization;
import net.imglib2.type.numeric.real.FloatType;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import radialfilters.BruteForce;
import radialfilters.Samples;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Sampling;
import radialfilters.kernel.internal.LooseEdge;
import radialfilters.profile.Profile;

/** A disc for highlights, against the closed form. */
class LooseEdgeTest {
  private static RadialConvolution disc(double radius, double reach, double aspect) {
    return disc(radius, reach, aspect, 0);
  }

  private static RadialConvolution disc(double radius, double reach, double aspect, double share) {
    return RadialConvolution.of(
            Kernel.of(new LooseEdge(Profile.disc(radius, 0), reach), share)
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
  @CsvSource({"17, 1.55, 1", "30, 2.7, 1", "48, 4.4, 1", "66.5, 6, 1", "40, 3.6, 0.3", "9, 4.5, 1"})
  void aSmallerOneHasTheEdgeOfAGaussian(double radius, double reach, double aspect) {
    int size = 320;
    float[] point = new float[size * size];
    point[160 * size + 160] = (float) (Math.PI * radius * radius / aspect);
    RadialConvolution disc = disc(radius, reach, aspect);
    assertTrue(disc.describe().contains("softened"), disc.describe());
    float[] result = Samples.filter(disc, point, size, size, 1);
    double sigma = Math.sqrt(Math.pow(0.3 * reach, 2) + 1.0 / 12);
    for (int i = 0; i < result.length; i++) {
      double beyond = Math.hypot(i % size - 160, aspect * (i / size - 160)) - radius;
      assertTrue(result[i] >= 0);
      // A pixel that the band cuts counts as within it.
      double most = Math.abs(beyond) < reach + Math.sqrt(0.5) ? 0.08 : 2e-4;
      assertEquals(Erf.erfc(beyond / sigma / Math.sqrt(2)) / 2, result[i], most, "at " + beyond);
      assertTrue(beyond < 2 * reach + 1 || result[i] == 0, "at " + beyond);
    }
  }

  @ParameterizedTest
  @EnumSource(Edge.class)
  void aSoftenedDiscGivesTheSameBitsInAnyPartAndInPlace(Edge edge) {
    int[] size = {1700, 300};
    float[] pixels = Samples.noise(2, size);
    RadialConvolution disc = disc(50, 4.5, 1).withEdge(edge);
    float[] whole = Samples.filter(disc, pixels, size);
    assertArrayEquals(whole, Samples.flat(disc.lazy(Samples.wrap(pixels, size), 100_000)));
    Img<FloatType> image = Samples.wrap(pixels, size);
    disc.apply(image, image);
    assertArrayEquals(whole, pixels);
  }

  @ParameterizedTest
  @EnumSource(value = Edge.class, names = "ZERO", mode = EnumSource.Mode.EXCLUDE)
  void aConstantStaysAroundAMissingPixel(Edge edge) {
    float[] pixels = new float[200 * 90];
    Arrays.fill(pixels, 1000);
    pixels[4321] = Float.NaN;
    for (RadialConvolution disc :
        List.of(disc(80, 7.3, 1), disc(50, 4.5, 1), disc(50, 4.5, 1, 0.008))) {
      assertArrayEquals(pixels, Samples.filter(disc.withEdge(edge), pixels, 200, 90, 1), 0.01f);
    }
  }

  /** Noise, with patches that are dim, black and negative, and a few lights. */
  private static float[] scene(int... size) {
    float[] pixels = Samples.noise(3, size);
    for (int i = 0; i < pixels.length; i++) {
      int x = i % size[0];
      int y = i / size[0];
      float gain = x < 500 ? 1 : x < 1100 ? (float) Math.pow(10, -8.0 * y / size[1]) : 0;
      pixels[i] *= x > 1100 && i % 50_021 == 0 ? 1e6f : x < 100 && y > 600 ? -1 : gain;
    }
    return pixels;
  }

  @ParameterizedTest
  @CsvSource({"20, 0.008, NEAREST", "33, 0.0004, ZERO", "64, 0.008, MIRROR", "90, 0.0004, REFLECT"})
  void aTransformLeavesEveryResultRightToItsShare(double radius, double share, Edge edge) {
    int[] size = {1500, 700};
    float[] pixels = scene(size);
    RadialConvolution quick = disc(radius, radius / 11, 1, share).withEdge(edge);
    assertTrue(quick.describe().contains("Hartley"), quick.describe());
    float[] result = Samples.filter(quick, pixels, size);
    float[] sums = Samples.filter(disc(radius, radius / 11, 1).withEdge(edge), pixels, size);
    for (int i = 0; i < pixels.length; i++) {
      // A lattice may add up nodes of both signs.
      double cancelled = i % size[0] < 100 + 1.2 * radius ? 1e-6 : 0;
      assertEquals(sums[i], result[i], share * Math.abs(sums[i]) + cancelled);
    }

    assertArrayEquals(result, Samples.flat(quick.lazy(Samples.wrap(pixels, size), 100_000)));
    Img<FloatType> image = Samples.wrap(pixels, size);
    Parallelization.runWithNumThreads(3, () -> quick.apply(image, image));
    assertArrayEquals(result, pixels);
  }

  @Test
  void aNarrowBandKeepsTheEdgeThatItIsGiven() {
    Profile soft = Profile.disc(13, 0.2);
    LooseEdge shape = new LooseEdge(Profile.disc(13, 0), soft.support() - 13, soft);
    RadialConvolution disc =
        RadialConvolution.of(Kernel.of(shape, 0.0004).withSampling(Sampling.POINT));
    assertTrue(disc.describe().contains("Hartley"), disc.describe());
    int[] size = {1500, 700, 1};
    float[] pixels = scene(size);
    float[] result = Samples.filter(disc, pixels, size);
    BruteForce truth =
        new BruteForce(BruteForce.sampled(soft::valueAt, 1, 1, 1), soft.support(), 1, 1);
    for (int i = 0; i < pixels.length; i += 61) {
      double mean = truth.at(pixels, size, i, Edge.NEAREST)[0];
      assertEquals(mean, result[i], 0.0004 * Math.abs(mean) + (i % size[0] < 120 ? 1e-6 : 0));
    }
  }
}
