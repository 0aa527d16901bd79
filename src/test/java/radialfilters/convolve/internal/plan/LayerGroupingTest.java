package radialfilters.convolve.internal.plan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.parallel.Parallelization;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import radialfilters.BruteForce;
import radialfilters.Samples;
import radialfilters.convolve.Edge;
import radialfilters.convolve.NanMode;
import radialfilters.convolve.RadialConvolution;
import radialfilters.design.Designer;
import radialfilters.kernel.Component;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Normalization;
import radialfilters.kernel.Sampling;
import radialfilters.kernel.internal.Taps;
import radialfilters.profile.Profile;

/** Kernels with a sharp core and a wide halo, which are evaluated as several layers. */
class LayerGroupingTest {
  private static final double[] SQUARE = {1, 1};

  /** Gaussians, given as pairs of a width and a height. */
  private static Kernel mixture(double support, double slack, double... pairs) {
    return Kernel.of(
            IntStream.range(0, pairs.length / 2)
                .mapToObj(
                    i -> new Component(0.5 / Math.pow(pairs[2 * i], 2), 0, pairs[2 * i + 1], 0))
                .toList(),
            support)
        .withErrors(0, slack);
  }

  private static Kernel designed(String formula, double radius) {
    return Designer.of(Profile.formula(formula, radius, 0.2))
        .withNormalization(Normalization.NONE)
        .design()
        .kernel();
  }

  private static Plan plan(Kernel kernel, double... spacing) {
    return Plan.of(kernel, Arrays.copyOf(spacing, 3));
  }

  static Stream<Arguments> kernels() {
    return Stream.of(
        Arguments.of(designed("exp(-r/20)", 200), SQUARE),
        Arguments.of(designed("(1+(r/3)^2)^-1.2", 200), SQUARE),
        Arguments.of(designed("exp(-r^2/2)-0.01*exp(-r^2/2000)", 150), SQUARE),
        Arguments.of(designed("1-r/100", 100), SQUARE),
        Arguments.of(designed("exp(-r/8)", 80), new double[] {1, 3}),
        Arguments.of(mixture(150, 0, 0.4, 1, 1, 1, 1.5, 1, 30, 0.01), SQUARE),
        Arguments.of(mixture(50, 1e-3, 0.7, 1, 10, 0.05), new double[] {1, 1, 1}),
        Arguments.of(mixture(60, 1e-3, 0.3, 1, 12, 0.05), new double[] {1, 1, 5}));
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void theLayersAddUpToTheKernel(Kernel kernel, double[] spacing) {
    assertTrue(Samples.byPasses(Samples.fitOnly(kernel), spacing).layers.size() > 1);
    Responses.assertWithinSlack(kernel, spacing);
  }

  @Test
  void aFaintHaloIsAccurateForItsOwnHeight() {
    Kernel kernel =
        mixture(200, 0.004, 1, 1, 40, 0.001).unnormalized().withSampling(Sampling.POINT);
    float[] impulse = new float[150 * 150];
    impulse[0] = 1;
    float[] response =
        Samples.filter(RadialConvolution.of(kernel).withEdge(Edge.ZERO), impulse, 150, 150);
    for (int k = 10; k < 150; k++) {
      assertEquals(0.001 * Math.exp(-2.0 * k * k / 3200), response[k * 151], 0.001 * 0.02);
    }
  }

  @ParameterizedTest
  @MethodSource("radialfilters.convolve.FullResolutionTest#modes")
  void edgesAndNanStayRight(Edge edge, NanMode nan) {
    for (int trial = 0; trial < 4; trial++) {
      int[] size = new int[][] {{1700, 30, 1}, {130, 90, 1}, {30, 21, 40}, {9, 7, 4}}[trial];
      double[] spacing = trial < 2 ? SQUARE : new double[] {1, 1, trial == 2 ? 1 : 5};
      Kernel kernel =
          trial < 2 ? mixture(60, 1e-3, 0.7, 1, 12, 0.01) : mixture(34, 1e-3, 0.3, 1, 7, 0.001);
      assertTrue(plan(kernel, spacing).layers.size() > 1);
      float[] pixels = Samples.noise(trial, size);
      pixels[size[0] + 5] = trial % 2 == 0 ? Float.NaN : 1;
      RadialConvolution convolution =
          Samples.convolution(kernel, spacing).withEdge(edge).withNan(nan);
      float[] result = Samples.filter(convolution, pixels, size);
      new BruteForce(kernel, spacing)
          .assertMean(pixels, size, edge, nan, result, 1e-3, 1 + pixels.length / 61);
      assertArrayEquals(
          result,
          Parallelization.runWithNumThreads(
              3, () -> Samples.flat(convolution.lazy(Samples.wrap(pixels, size), 200_000))));
      Img<FloatType> inPlace = Samples.wrap(pixels, size);
      convolution.apply(inPlace, inPlace);
      assertArrayEquals(result, pixels);
    }
  }

  @Test
  void aConstantSurvivesOrVanishesAsItsNormalizationSays() {
    float[] pixels = new float[40 * 30 * 5];
    Arrays.fill(pixels, 65535);
    for (Normalization normalization : List.of(Normalization.SUM, Normalization.ZERO)) {
      Kernel kernel =
          Designer.of(Profile.formula("exp(-r/10)", 100, 0.2))
              .withNormalization(normalization)
              .design()
              .kernel();
      for (double[] spacing : List.of(SQUARE, new double[] {1, 1, 2})) {
        Plan layered = Samples.byPasses(Samples.fitOnly(kernel), spacing);
        assertTrue(layered.layers.size() > 1);
        // A kernel that adds to 0 is not scaled, so its rounding goes with the weight of its parts.
        double weight =
            normalization == Normalization.SUM ? 1 : new Taps(kernel.unnormalized(), spacing).sum();
        for (Plan each : List.of(layered, plan(kernel, spacing))) {
          float[] result = new float[pixels.length];
          Samples.apply(
              each, Edge.NEAREST, Samples.wrap(pixels, 40, 30, 5), Samples.wrap(result, 40, 30, 5));
          for (float value : result) {
            assertEquals(normalization == Normalization.SUM ? 65535 : 0, value / weight, 0.25);
          }
        }
      }
    }
  }

  @Test
  void aBoxFarLargerThanItsProfileCostsNothingButStillSpreadsNan() {
    Kernel kernel = mixture(100, 0, 1, 1);
    assertEquals(6, plan(kernel, SQUARE).layers.get(0).reach(0));
    float[] pixels = new float[300];
    pixels[0] = Float.NaN;
    float[] part = new float[2];
    RadialConvolution.of(kernel)
        .withNan(NanMode.SPREAD)
        .apply(Samples.wrap(pixels, 300, 1), Views.translate(Samples.wrap(part, 2, 1), 100, 0));
    assertArrayEquals(new float[] {Float.NaN, 0}, part);
  }

  @Test
  void aSmallKernelSpendsHardlyAnyOfItsTolerance() {
    for (Kernel kernel : List.of(mixture(20, 0.01, 0.5, 1, 4, 0.1), mixture(20, 0.01, 3, 1))) {
      float[] impulse = new float[41 * 41];
      impulse[impulse.length / 2] = 1;
      BruteForce truth = new BruteForce(kernel, SQUARE);
      Samples.assertClose(
          truth.convolve(impulse, new int[] {41, 41, 1}, Edge.NEAREST),
          Samples.filter(RadialConvolution.of(kernel), impulse, 41, 41),
          5e-5 * truth.peak());
    }
  }

  @Test
  void componentsThatCancelStayTogether() {
    assertEquals(1, plan(Samples.disc(200), SQUARE).layers.size());
    assertEquals(1, plan(Samples.disc(20), 1, 1, 1).layers.size());
  }
}
