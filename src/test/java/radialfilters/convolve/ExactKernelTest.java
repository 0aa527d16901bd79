package radialfilters.convolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.plugin.filter.RankFilters;
import ij.process.FloatProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import radialfilters.BruteForce;
import radialfilters.Samples;
import radialfilters.design.Designer;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Sampling;
import radialfilters.kernel.internal.GridWeights;
import radialfilters.profile.Profile;

/** An exact result is a sum over its own neighbourhood and nothing else. */
class ExactKernelTest {
  private static final int[] PLANE = {61, 47, 1};

  static Stream<Kernel> kernels() {
    return Stream.of(
        Samples.hard(0, 1, Sampling.AREA),
        Samples.hard(0, 7.5, Sampling.AREA),
        Samples.hard(0, 12, Sampling.POINT),
        Samples.hard(8, 15, Sampling.AREA),
        Samples.hard(9.5, 10, Sampling.POINT),
        Kernel.gaussian(1.5, 0),
        Designer.of(Profile.disc(9, 0.2)).withTolerance(0).design().kernel(),
        Kernel.of(Profile.formula("(r<4)+0.25*(r>=6)", 9, 0), 0));
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void theMeanOfAMaskStaysFromZeroToOneAndReachesBoth(Kernel kernel) {
    for (double[] spacing : new double[][] {{1, 1}, {1, 1, 3}}) {
      int[] size = {150, 20, spacing.length == 3 ? 9 : 1};
      float[] mask = Samples.noise(1, size);
      for (int i = 0; i < mask.length; i++) {
        mask[i] = i % 150 < 40 ? 1 : i % 150 < 110 ? Math.round(mask[i] + 0.49f) : 0;
      }
      for (Edge edge : List.of(Edge.NEAREST, Edge.IGNORE)) {
        float[] mean =
            Samples.filter(Samples.convolution(kernel, spacing).withEdge(edge), mask, size);
        for (int i = 0; i < mean.length; i++) {
          assertTrue(mean[i] >= 0 && mean[i] <= 1, () -> kernel.support() + " " + edge);
          if (i % 150 < 20 || i % 150 >= 130) {
            assertEquals(mask[i], mean[i]);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void aPixelWithNoWeightChangesNoBit(Kernel kernel) {
    RadialConvolution convolution = RadialConvolution.of(kernel).withNan(NanMode.SPREAD);
    GridWeights weights = GridWeights.of(kernel, 1, 1);
    float[] pixels = Samples.noise(2, PLANE);
    float[] calm = Samples.filter(convolution, pixels, PLANE);
    for (float odd : new float[] {-Float.MAX_VALUE, Float.NaN, Float.POSITIVE_INFINITY}) {
      pixels[23 * 61 + 30] = odd;
      float[] result = Samples.filter(convolution, pixels, PLANE);
      for (int i = 0; i < pixels.length; i++) {
        if (weights.at(i % 61 - 30, i / 61 - 23) == 0) {
          assertEquals(calm[i], result[i]);
        } else {
          assertEquals(!Float.isFinite(odd), Float.isNaN(result[i]));
          assertFalse(Float.isInfinite(result[i]));
        }
      }
    }
  }

  @Test
  void aLocalVarianceStaysAboveZeroAndASkyIgnoresItsStar() {
    float[] pixels = new float[61 * 47];
    Arrays.fill(pixels, 100);
    pixels[23 * 61 + 30] = 60_000;
    float[] squares = pixels.clone();
    for (int i = 0; i < pixels.length; i++) {
      squares[i] *= pixels[i];
    }
    RadialConvolution disc = RadialConvolution.of(Samples.hard(0, 8, Sampling.AREA));
    float[] mean = Samples.filter(disc, pixels, PLANE);
    float[] meanSquare = Samples.filter(disc, squares, PLANE);
    for (int i = 0; i < pixels.length; i++) {
      assertTrue(meanSquare[i] - (double) mean[i] * mean[i] > -1e-6 * meanSquare[i]);
    }
    RadialConvolution ring = RadialConvolution.of(Samples.hard(6, 10, Sampling.AREA));
    assertEquals(100, Samples.filter(ring, pixels, PLANE)[23 * 61 + 30], 2e-5);
  }

  @ParameterizedTest
  @MethodSource("radialfilters.convolve.FullResolutionTest#modes")
  void edgesAndNanAgreeWithBruteForce(Edge edge, NanMode nan) {
    for (double[] spacing : new double[][] {{1, 0.8}, {1, 1, 2}}) {
      int[] size = spacing.length == 2 ? PLANE : new int[] {19, 17, 9};
      BruteForce truth =
          new BruteForce(
              BruteForce.sampled(r -> r >= 2.1 && r <= 5.3 ? 1 : 0, 1, spacing), 5.3, spacing);
      float[] pixels = Samples.noise(3, size);
      pixels[5] = Float.NaN;
      pixels[pixels.length / 2] = Float.NEGATIVE_INFINITY;
      RadialConvolution convolution =
          Samples.convolution(Samples.hard(2.1, 5.3, Sampling.POINT), spacing);
      float[] result = Samples.filter(convolution.withEdge(edge).withNan(nan), pixels, size);
      for (int i = 0; i < pixels.length; i++) {
        double[] sums = truth.at(pixels, size, i, edge);
        boolean lost =
            nan == NanMode.SPREAD ? sums[3] > 0 : nan == NanMode.KEEP && !Float.isFinite(pixels[i]);
        assertEquals(lost ? Double.NaN : sums[0] / sums[1], result[i], 1e-6);
      }
    }
  }

  @Test
  void anyAxesTakeTheSameWeights() {
    int[] size = {13, 15, 17};
    float[] impulse = new float[13 * 15 * 17];
    impulse[impulse.length / 2] = 1;
    Kernel kernel = Samples.hard(0, 4, Sampling.POINT).unnormalized();
    for (int[] axes : new int[][] {{0, 2}, {2, 1}, {1}, {2}}) {
      double[] spacing = Arrays.copyOf(new double[] {1, 2}, axes.length);
      float[] result =
          Samples.filter(
              RadialConvolution.of(kernel).alongAxes(axes).withSpacing(spacing), impulse, size);
      for (int i = 0; i < result.length; i++) {
        double[] offset = {i % 13 - 6, i / 13 % 15 - 7, i / 13 / 15 - 8};
        double square = 0;
        for (int d = 0; d < axes.length; d++) {
          square += Math.pow(offset[axes[d]] * spacing[d], 2);
          offset[axes[d]] = 0;
        }
        assertEquals(square <= 16 && Arrays.equals(offset, new double[3]) ? 1 : 0, result[i]);
      }
    }
  }

  @Test
  void anExactGaussianIsTheClosedFormToFloatRounding() {
    float[] impulse = new float[61 * 61];
    impulse[impulse.length / 2] = 1;
    float[] result = Samples.filter(RadialConvolution.of(Kernel.gaussian(4, 0)), impulse, 61, 61);
    for (int i = 0; i < result.length; i++) {
      double square = Math.pow(i % 61 - 30, 2) + Math.pow(i / 61 - 30, 2);
      assertEquals(Math.exp(-square / 32), result[i] * 32 * Math.PI, 5e-7);
    }
  }

  @Test
  void theMeanOfImageJIsADiscOfPoints() {
    for (double radius : new double[] {1, 1.5, 2, 2.5, 3.5, 10}) {
      double taken = radius == 1.5 ? 1.75 : radius == 2.5 ? 2.85 : radius;
      float[] pixels = Samples.noise(4, PLANE);
      Kernel kernel = Samples.hard(0, Math.sqrt(Math.floor(taken * taken) + 1), Sampling.POINT);
      float[] ours = Samples.filter(RadialConvolution.of(kernel), pixels, PLANE);
      new RankFilters().rank(new FloatProcessor(61, 47, pixels), radius, RankFilters.MEAN);
      assertArrayEquals(pixels, ours, 2e-7f);
    }
  }
}
