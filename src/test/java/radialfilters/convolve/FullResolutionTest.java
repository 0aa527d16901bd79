package radialfilters.convolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import radialfilters.BruteForce;
import radialfilters.Samples;
import radialfilters.design.Designer;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Sampling;
import radialfilters.profile.Profile;

/** The operator against brute force, for the same kernel at full resolution. */
class FullResolutionTest {
  private static Kernel randomKernel(Random random, double largest) {
    double size = 0.3 + largest * random.nextDouble();
    return Samples.exact(
        switch (random.nextInt(4)) {
          case 0 -> Kernel.gaussian(size / 4);
          case 1 -> Designer.published(size, 1 + random.nextInt(6)).kernel();
          case 2 -> Designer.of(Profile.disc(size, 0.2)).withComponents(12).design().kernel();
          default -> Samples.disc(size);
        });
  }

  @ParameterizedTest
  @EnumSource(value = Edge.class, names = "IGNORE", mode = EnumSource.Mode.EXCLUDE)
  void planesOfAnySize(Edge edge) {
    Random random = new Random(edge.ordinal());
    int[][] sizes = {{1, 1, 1}, {37, 1, 1}, {1, 29, 1}, {2, 3, 1}, {2100, 3, 1}, {5, 300, 1}};
    for (int trial = 0; trial < 30; trial++) {
      int[] size =
          trial < sizes.length
              ? sizes[trial]
              : new int[] {1 + random.nextInt(45), 1 + random.nextInt(45), 1 + random.nextInt(2)};
      Kernel kernel = randomKernel(random, 25);
      double[] spacing = {1, trial % 2 == 0 ? 1 : 0.7 + random.nextDouble()};
      float[] pixels = Samples.noise(trial, size);
      Samples.assertClose(
          new BruteForce(kernel, spacing).convolve(pixels, size, edge),
          Samples.filter(Samples.convolution(kernel, spacing).withEdge(edge), pixels, size),
          1e-5);
    }
  }

  static Stream<Arguments> modes() {
    return Arrays.stream(Edge.values())
        .flatMap(edge -> Arrays.stream(NanMode.values()).map(nan -> Arguments.of(edge, nan)));
  }

  @ParameterizedTest
  @MethodSource("modes")
  void volumesWithEveryEdgeAndNanMode(Edge edge, NanMode nan) {
    Random random = new Random(31L * edge.ordinal() + nan.ordinal());
    for (int trial = 0; trial < 8; trial++) {
      int[] size = {
        1 + random.nextInt(22), 1 + random.nextInt(16), 1 + random.nextInt(trial % 2 == 0 ? 3 : 18)
      };
      // With its slack, a ball of radius 9 takes the complex form; without, the skeletal one.
      Kernel kernel =
          trial < 2
              ? Samples.disc(9)
              : trial < 5
                  ? Samples.disc(1 + 4 * random.nextDouble())
                  : Samples.exact(Kernel.gaussian(0.3 + random.nextDouble()));
      double[] spacing =
          trial == 4
              ? new double[] {1, 1}
              : new double[] {1, 1, trial < 2 ? 1 : 0.7 + 2 * random.nextDouble()};
      float[] pixels = Samples.noise(trial, size);
      for (int i = 0; i < trial % 4; i++) {
        pixels[random.nextInt(pixels.length)] = i == 1 ? Float.NEGATIVE_INFINITY : Float.NaN;
      }
      RadialConvolution convolution =
          Samples.convolution(kernel, spacing).withEdge(edge).withNan(nan);
      float[] result = Samples.filter(convolution, pixels, size);
      new BruteForce(kernel, spacing)
          .assertMean(pixels, size, edge, nan, result, 1e-5, trial < 2 ? 5 : 1);
      Img<FloatType> inPlace = Samples.wrap(pixels, size);
      convolution.apply(inPlace, inPlace);
      assertArrayEquals(result, pixels);
    }
  }

  @Test
  void largeCancellingWeightsCostNoPrecisionIn3d() {
    Kernel kernel = Designer.of(Profile.disc(13, 0.2)).withTolerance(1e-5).design().kernel();
    int[] size = {29, 29, 29};
    float[] impulse = new float[29 * 29 * 29];
    impulse[impulse.length / 2] = 1;
    float[] response = Samples.filter(Samples.convolution(kernel, 1, 1, 1), impulse, size);
    BruteForce truth = new BruteForce(kernel, 1, 1, 1);
    for (int i = 0; i < response.length; i++) {
      assertEquals(
          truth.weight(i % 29 - 14, i / 29 % 29 - 14, i / 841 - 14),
          response[i],
          1e-6 * truth.peak());
    }
  }

  @Test
  void reflectingKeepsTheTotal() {
    int[] size = {31, 17, 6};
    float[] pixels = Samples.noise(1, size);
    pixels[0] = 500;
    for (Kernel kernel : List.of(Kernel.gaussian(1.5), Samples.disc(7), Samples.disc(60))) {
      RadialConvolution convolution = Samples.convolution(kernel, 1, 1, 2).withEdge(Edge.REFLECT);
      double total = Samples.sum(pixels);
      assertEquals(total, Samples.sum(Samples.filter(convolution, pixels, size)), 1e-4 * total);
    }
  }

  @Test
  void theImpulseResponseIsRound() {
    float[] impulse = new float[61 * 61];
    impulse[impulse.length / 2] = 1;
    float[] response =
        Samples.filter(
            RadialConvolution.of(
                Samples.exact(Designer.published(25, 6).kernel().withSampling(Sampling.POINT))),
            impulse,
            61,
            61);
    // 25² = 7² + 24² = 15² + 20², in the middle of the edge, where an error of shape shows most.
    for (int[] at : new int[][] {{7, 24}, {-15, 20}, {20, -15}, {0, -25}}) {
      assertEquals(
          response[30 * 61 + 55],
          response[(30 + at[1]) * 61 + 30 + at[0]],
          1e-5 * response[impulse.length / 2]);
    }
  }
}
