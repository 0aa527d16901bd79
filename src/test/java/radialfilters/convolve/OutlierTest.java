package radialfilters.convolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import net.imglib2.Interval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import radialfilters.BruteForce;
import radialfilters.Samples;
import radialfilters.design.Designer;
import radialfilters.kernel.Kernel;
import radialfilters.profile.Profile;

/** A huge pixel stays local, whatever form the kernel takes. */
class OutlierTest {
  static Stream<Arguments> kernels() {
    Kernel airy = Designer.of(Profile.formula("jinc(r/3)^2", 30, 0.2)).design().kernel();
    return Stream.of(
        Arguments.of(Samples.disc(12), new int[] {300, 200, 1}),
        Arguments.of(airy, new int[] {400, 330, 1}),
        Arguments.of(Samples.disc(70), new int[] {700, 500, 1}),
        Arguments.of(Kernel.gaussian(9), new int[] {400, 330, 1}),
        Arguments.of(Samples.disc(8), new int[] {90, 70, 64}),
        Arguments.of(Samples.disc(34), new int[] {300, 215, 4}));
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void nothingChangesBeyondThreeHalfWidths(Kernel kernel, int[] size) {
    RadialConvolution convolution =
        size[2] > 1 ? Samples.convolution(kernel, 1, 1, 1) : RadialConvolution.of(kernel);
    float[] pixels = Samples.noise(1, size);
    float[] calm = Samples.filter(convolution, pixels, size);
    int far = 3 * (int) (kernel.support() + 0.5);
    for (float odd : new float[] {300, 2e4f, 1e9f, -Float.MAX_VALUE}) {
      for (int side : new int[] {1, 25}) {
        float[] spoilt = pixels.clone();
        for (int i = 0; i < side * side; i++) {
          spoilt[(size[2] / 4 * size[1] + 30 + i / side) * size[0] + 21 + i % side] = odd;
        }
        float[] result = Samples.filter(convolution, spoilt, size);
        for (int i = 0; i < result.length; i++) {
          int x = Math.max(21 - i % size[0], i % size[0] - 20 - side);
          int y = Math.max(30 - i / size[0] % size[1], i / size[0] % size[1] - 29 - side);
          int z = Math.abs(i / size[0] / size[1] - size[2] / 4);
          assertTrue(Float.isFinite(result[i]));
          if (Math.max(x, Math.max(y, z)) > far) {
            assertEquals(calm[i], result[i], 1e-4);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void theMeanOfTheLargestFloatsIsFinite(Kernel kernel, int[] size) {
    float[] pixels = new float[40 * 30 * Math.min(5, size[2])];
    Arrays.fill(pixels, -Float.MAX_VALUE);
    pixels[7] = Float.NaN;
    RadialConvolution convolution =
        size[2] > 1 ? Samples.convolution(kernel, 1, 1, 1) : RadialConvolution.of(kernel);
    for (float mean :
        Samples.filter(convolution.withNan(NanMode.FILL), pixels, 40, 30, Math.min(5, size[2]))) {
      assertEquals(-1, mean / Float.MAX_VALUE, 1e-5);
    }
  }

  @Test
  void valuesOfEverySizeAreFilteredRightAndAlikeInAnyPart() {
    for (int[] size : new int[][] {{400, 150, 1}, {70, 60, 30}}) {
      double[] spacing = size[2] > 1 ? new double[] {1, 1, 1} : new double[] {1, 1};
      Kernel kernel = Samples.disc(size[2] > 1 ? 7 : 11);
      float[] pixels = Samples.noise(5, size);
      float[] scale = new float[pixels.length];
      for (int i = 0; i < pixels.length; i++) {
        scale[i] =
            (float) Math.pow(10, 18.0 * (i % size[0]) / size[0] + 0.2 * (i / size[0] / size[1]));
        pixels[i] *= i / size[0] % size[1] < 25 ? 0 : scale[i];
      }
      RadialConvolution convolution = Samples.convolution(kernel, spacing);
      assertTrue(convolution.describe().contains("Hartley"), convolution.describe());
      float[] result = Samples.filter(convolution, pixels, size);
      BruteForce truth = new BruteForce(kernel, spacing);
      // Rounding goes with the values within two half-widths, and with those up to 768 times
      // larger.
      double rounding =
          2e-4 * Math.pow(10, 2 * truth.half[0] * 18.0 / size[0] + 0.2 * truth.half[2]);
      for (int i = 0; i < pixels.length; i += 53) {
        assertEquals(truth.at(pixels, size, i, Edge.NEAREST)[0], result[i], rounding * scale[i]);
      }
      assertArrayEquals(
          result, Samples.flat(convolution.lazy(Samples.wrap(pixels, size), 100_000)));
    }
  }

  @ParameterizedTest
  @EnumSource(Edge.class)
  void aFieldOfOutliersIsFilteredRightInPlaceAndInAnyPart(Edge edge) {
    int[] size = {530, 290, 1};
    float[] pixels = Samples.noise(8, size);
    pixels[40_000] = Float.NaN;
    Random random = new Random(edge.ordinal());
    float[] marks = new float[pixels.length];
    for (int i = 0; i < 20; i++) {
      int at = random.nextInt(pixels.length);
      pixels[at] = (float) Math.pow(10, random.nextDouble(6, 30));
      marks[at] = 1;
    }
    Kernel kernel = Samples.disc(11);
    RadialConvolution convolution = RadialConvolution.of(kernel).withEdge(edge);
    assertTrue(convolution.describe().contains("Hartley"), convolution.describe());
    float[] result = Samples.filter(convolution, pixels, size);
    BruteForce truth = new BruteForce(kernel, 1, 1);
    BruteForce near = new BruteForce((x, y, z) -> 1, 3 * truth.half[0], 1, 1);
    for (int i = 0; i < pixels.length; i += 37) {
      double[] sums = truth.at(pixels, size, i, edge);
      double mean = sums[0] / sums[1];
      if (near.at(marks, size, i, edge)[0] == 0) {
        assertEquals(mean, result[i], 1e-4);
      } else if (Math.abs(mean) > 1e27) {
        assertEquals(mean, result[i], 1e-3 * Math.abs(mean));
      }
    }

    Img<FloatType> image = Samples.wrap(pixels, size);
    Interval part = Intervals.createMinMax(101, 33, 0, 477, 260, 0);
    Img<FloatType> target = image.factory().create(image);
    convolution.apply(image, target, part);
    assertArrayEquals(
        Samples.flat(Views.interval(Samples.wrap(result, size), part)),
        Samples.flat(Views.interval(target, part)));
    convolution.apply(image, image);
    assertArrayEquals(result, pixels);
  }
}
