package radialfilters.convolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.parallel.Parallelization;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.ConstantUtils;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import radialfilters.BruteForce;
import radialfilters.Samples;
import radialfilters.kernel.Kernel;

/** In 3D a transform's blocks are fitted to the planes, at full resolution and on a lattice. */
class FittedBlocksTest {
  @ParameterizedTest
  @CsvSource({
    "7, NEAREST, KEEP",
    "12, PERIODIC, SPREAD",
    "33, MIRROR, FILL",
    "45, IGNORE, KEEP",
    "60, ZERO, KEEP"
  })
  void resultsAreRightAndAlikeInAnyPart(double radius, Edge edge, NanMode nan) {
    Random random = new Random((long) radius);
    int[] size = {270 + random.nextInt(250), 210 + random.nextInt(60), 6};
    Kernel kernel = Samples.disc(radius);
    RadialConvolution convolution =
        Samples.convolution(kernel, 1, 1, 1).withEdge(edge).withNan(nan);
    assertTrue(convolution.describe().contains("Hartley"), convolution.describe());
    float[] pixels = Samples.noise(2, size);
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (pixels[i] + (float) (i % size[0]) / size[0] + i / size[0] % size[1] / 300f) / 3;
    }
    pixels[random.nextInt(pixels.length)] = Float.NaN;
    float[] result = Samples.filter(convolution, pixels, size);
    new BruteForce(kernel, 1, 1, 1)
        .assertMean(pixels, size, edge, nan, result, kernel.slack(), 1 + pixels.length / 23);

    Img<FloatType> image = Samples.wrap(pixels, size);
    Interval part = Intervals.createMinMax(101, 33, 2, 260, 205, 4);
    Img<FloatType> target = image.factory().create(image);
    Parallelization.runSingleThreaded(() -> convolution.apply(image, target, part));
    assertArrayEquals(
        Samples.flat(Views.interval(Samples.wrap(result, size), part)),
        Samples.flat(Views.interval(target, part)));
    convolution.apply(image, image);
    assertArrayEquals(result, pixels);
  }

  @ParameterizedTest
  @ValueSource(doubles = {7, 12, 33})
  void nothingCountsBeyondTheRequiredInterval(double radius) {
    int[] size = {1000, 230, 3};
    RadialConvolution convolution = Samples.convolution(Samples.disc(radius), 1, 1, 1);
    Img<FloatType> image = Samples.wrap(Samples.noise(4, size), size);
    Interval part = Intervals.createMinMax(300, 100, 1, 330, 120, 1);
    Img<FloatType> target = image.factory().create(image);
    convolution.apply(image, target, part);
    float[] expected = Samples.flat(Views.interval(target, part));

    Interval needed = convolution.requiredSourceInterval(image, part);
    assertTrue(needed.dimension(0) < size[0]);
    Img<FloatType> cleared = image.factory().create(image);
    Views.interval(Views.pair(image, cleared), Intervals.intersect(needed, image))
        .forEach(pair -> pair.getB().set(pair.getA()));
    convolution.apply(cleared, target, part);
    assertArrayEquals(expected, Samples.flat(Views.interval(target, part)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {12, 20, 37})
  void planesOfAnySizeWasteLittle(double radius) {
    Kernel kernel = Samples.disc(radius);
    RadialConvolution convolution = Samples.convolution(kernel, 1, 1, 1);
    for (int width = 250; width < 3000; width += width / 7) {
      RandomAccessibleInterval<FloatType> image =
          ConstantUtils.constantRandomAccessibleInterval(
              new FloatType(), new FinalInterval(width, width, 500));
      long bytes =
          Parallelization.runSingleThreaded(
              () -> convolution.scratchBytes(image, image, image, false));
      // Twice what plain passes hold: the planes under the kernel, with their margins.
      double side = width + 2.0 * kernel.support();
      double planes = 4 * side * side * (2 * kernel.support() + 1);
      assertTrue(bytes < 2 * planes + 4e6, width + ": " + bytes / planes);
    }
  }
}
