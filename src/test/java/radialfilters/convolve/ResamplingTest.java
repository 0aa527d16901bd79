package radialfilters.convolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import radialfilters.BruteForce;
import radialfilters.Samples;
import radialfilters.convolve.internal.plan.Plan;
import radialfilters.design.Designer;
import radialfilters.kernel.Kernel;
import radialfilters.profile.Profile;

/** Large kernels, which are evaluated on a coarser lattice. */
class ResamplingTest {
  private static Kernel designed(Profile profile, double tolerance) {
    return Designer.of(profile).withTolerance(tolerance).design().kernel();
  }

  static Stream<Arguments> kernels() {
    double[] square = {1, 1};
    return Stream.of(
        Arguments.of(Samples.disc(28), square),
        Arguments.of(Samples.disc(35), square),
        Arguments.of(Samples.disc(50), square),
        Arguments.of(Samples.disc(173.3), square),
        Arguments.of(Samples.disc(60), new double[] {1, 4}),
        Arguments.of(Samples.disc(60), new double[] {4, 1}),
        Arguments.of(designed(Profile.disc(120, 0.2), 1e-4), square),
        Arguments.of(designed(Profile.disc(90, 0.2), 0.01), square),
        Arguments.of(designed(Profile.disc(40, 1), 0.004), square),
        Arguments.of(designed(Profile.disc(200, 0.05), 0.004), square),
        Arguments.of(Designer.published(80, 3).kernel(), square),
        Arguments.of(designed(Profile.ring(60, 90, 0.2), 0.004), square),
        Arguments.of(designed(Profile.formula("(1+(r/30)^2)^-2.5", 160, 0.2), 0.004), square),
        Arguments.of(designed(Profile.formula("1-r/250", 250, 0.2), 0.004), square),
        Arguments.of(Kernel.gaussian(4), square),
        Arguments.of(Kernel.gaussian(37), square),
        Arguments.of(Kernel.gaussian(20, 1e-5), square),
        Arguments.of(Kernel.gaussian(20, 0.25), square),
        Arguments.of(Kernel.gaussian(6), new double[] {1, 1, 1}),
        Arguments.of(Samples.disc(40), new double[] {1, 1, 1}),
        Arguments.of(Samples.disc(50), new double[] {1, 1, 5}),
        Arguments.of(Samples.disc(50), new double[] {5, 5, 1}));
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void theImpulseResponseKeepsWithinItsSlackAtEveryPosition(Kernel kernel, double[] spacing) {
    Kernel fit = Samples.fitOnly(kernel);
    Plan passes = Samples.byPasses(fit, spacing);
    Plan chosen = Plan.of(fit, Arrays.copyOf(spacing, 3));
    assertTrue(passes.isResampled(), passes.describe());
    assertWithinSlack(fit, spacing, passes);
    if (chosen.hasBlocks()) {
      assertWithinSlack(fit, spacing, chosen);
    }
  }

  private static void assertWithinSlack(Kernel kernel, double[] spacing, Plan plan) {
    BruteForce truth = new BruteForce(kernel, spacing);
    double peak = truth.peak();
    Interval reach =
        Intervals.expand(new FinalInterval(1, 1, 1), plan.reach(0), plan.reach(1), plan.reach(2));
    Random random = new Random(1);
    for (int trial = 0; trial < (spacing.length == 3 ? 3 : 8); trial++) {
      long[] at = random.longs(3, -500, 500).toArray();
      float[] response = new float[(int) Intervals.numElements(reach)];
      long[] size = reach.dimensionsAsLongArray();
      Samples.apply(
          plan,
          Edge.ZERO,
          Views.translate(ArrayImgs.floats(new float[] {1}, 1, 1, 1), at),
          Views.translate(
              ArrayImgs.floats(response, size), Intervals.translate(reach, at).minAsLongArray()));
      for (int i = 0; i < response.length; i++) {
        int[] offset = {
          (int) (i % size[0] + reach.min(0)),
          (int) (i / size[0] % size[1] + reach.min(1)),
          (int) (i / size[0] / size[1] + reach.min(2))
        };
        boolean inside = true;
        for (int d = 0; d < spacing.length; d++) {
          inside &= (Math.abs(offset[d]) + 0.5) * spacing[d] <= kernel.support();
        }
        double error = Math.abs(response[i] - truth.weight(offset[0], offset[1], offset[2])) / peak;
        if (error > kernel.slack()
            && (inside
                || Math.min(error, Math.abs(response[i]) / peak)
                    > kernel.slack() + kernel.fitError())) {
          assertEquals(
              0, error, kernel.slack(), Arrays.toString(offset) + " from " + Arrays.toString(at));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("radialfilters.convolve.FullResolutionTest#modes")
  void edgesAndNanStayRight(Edge edge, NanMode nan) {
    for (int trial = 0; trial < 4; trial++) {
      int[] size = new int[][] {{210, 150, 1}, {13, 9, 1}, {40, 33, 70}, {9, 7, 4}}[trial];
      Kernel kernel = trial < 2 ? Samples.disc(75) : Kernel.gaussian(4.5);
      double[] spacing = trial < 2 ? new double[] {1, 1} : new double[] {1, 1, 1};
      assertTrue(Plan.of(kernel, Arrays.copyOf(spacing, 3)).isResampled());
      float[] pixels = Samples.noise(trial, size);
      for (int i = 0; i < pixels.length; i++) {
        pixels[i] = (pixels[i] + (float) (i % size[0]) / size[0] + (float) i / pixels.length) / 3;
      }
      pixels[trial % 2 == 0 ? size[0] + 5 : 0] = trial % 2 == 0 ? Float.NaN : 1;
      RadialConvolution convolution =
          Samples.convolution(kernel, spacing).withEdge(edge).withNan(nan);
      float[] result = Samples.filter(convolution, pixels, size);
      new BruteForce(kernel, spacing)
          .assertMean(pixels, size, edge, nan, result, kernel.slack() * 2, 1 + pixels.length / 97);
      Img<FloatType> inPlace = Samples.wrap(pixels, size);
      convolution.apply(inPlace, inPlace);
      assertArrayEquals(result, pixels);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.7, 0.0001", "3, 0.0001", "11, 0.0001", "40, 0.00001", "9, 0.25"})
  void aGaussianMeetsItsToleranceAgainstTheClosedForm(double sigma, double tolerance) {
    double line =
        IntStream.rangeClosed(-400, 400)
            .mapToDouble(x -> Math.exp(-x * x / (2 * sigma * sigma)))
            .sum();
    assertResponse(
        Kernel.gaussian(sigma, tolerance),
        tolerance,
        1 / (line * line),
        r -> Math.exp(-r * r / (2 * sigma * sigma)));
  }

  @ParameterizedTest
  @CsvSource({"27, 0.004", "35, 0.004", "64, 0.004", "200, 0.004", "90, 0.0001"})
  void aDiscMeetsItsToleranceAgainstTheIdealOne(double radius, double tolerance) {
    assertResponse(
        designed(Profile.disc(radius, 0.2), tolerance).unnormalized(),
        tolerance,
        1,
        r -> r < radius / 1.1 - 0.71 ? 1 : r > radius * 1.2 / 1.1 + 0.71 ? 0 : Double.NaN);
  }

  /** The shape is NaN where it is free. */
  private static void assertResponse(
      Kernel kernel, double tolerance, double peak, DoubleUnaryOperator shape) {
    for (int shift = 0; shift < 5; shift++) {
      float[] impulse = new float[600 * 600];
      impulse[(300 + 2 * shift) * 600 + 300 + shift] = 1;
      float[] response = Samples.filter(RadialConvolution.of(kernel), impulse, 600, 600);
      for (int i = 0; i < response.length; i++) {
        double expected =
            shape.applyAsDouble(Math.hypot(i % 600 - 300 - shift, i / 600 - 300 - 2 * shift));
        if (!Double.isNaN(expected)) {
          assertEquals(expected, response[i] / peak, tolerance);
        }
      }
    }
  }

  @Test
  void theLargestKernelOnASmallImageGivesItsMean() {
    float[] pixels = Samples.noise(1, 20, 10);
    double mean = IntStream.range(0, 200).mapToDouble(i -> pixels[i]).average().orElseThrow();
    for (Edge edge : List.of(Edge.PERIODIC, Edge.IGNORE)) {
      for (float value :
          Samples.filter(RadialConvolution.of(Samples.disc(9000)).withEdge(edge), pixels, 20, 10)) {
        assertEquals(mean, value, 1e-4);
      }
    }
  }
}
