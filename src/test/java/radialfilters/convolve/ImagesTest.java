package radialfilters.convolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.Cursor;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgFactory;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.img.cell.CellImgFactory;
import net.imglib2.img.planar.PlanarImgFactory;
import net.imglib2.parallel.Parallelization;
import net.imglib2.position.FunctionRandomAccessible;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.ByteType;
import net.imglib2.type.numeric.integer.IntType;
import net.imglib2.type.numeric.integer.ShortType;
import net.imglib2.type.numeric.integer.Unsigned12BitType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import radialfilters.BruteForce;
import radialfilters.Samples;
import radialfilters.kernel.Kernel;

/** The kinds of ImgLib2 image that the operator takes, and the ways to call it. */
class ImagesTest {
  private static final int[] SIZE = {23, 17, 9};
  private static final Kernel KERNEL = Samples.disc(3.3);

  static Stream<Arguments> types() {
    return Stream.of(
            new UnsignedByteType(),
            new ByteType(),
            new UnsignedShortType(),
            new ShortType(),
            new IntType(),
            new FloatType(),
            new DoubleType(),
            new Unsigned12BitType())
        .map(Arguments::of);
  }

  @ParameterizedTest
  @MethodSource("types")
  <T extends RealType<T> & NativeType<T>> void everyTypeInEveryContainer(T type) {
    boolean integer = type instanceof IntegerType;
    double low = Math.max(-1e5, type.getMinValue());
    double high = Math.min(1e5, type.getMaxValue());
    for (var factory :
        List.of(
            new ArrayImgFactory<>(type),
            new PlanarImgFactory<>(type),
            new CellImgFactory<>(type, 5))) {
      Img<T> source = factory.create(SIZE);
      Random random = new Random(2);
      // Large blocks of the two extremes make the ripple overshoot, which must be clamped.
      int i = 0;
      for (T pixel : Views.flatIterable(source)) {
        pixel.setReal(i++ % 23 < 11 ? low : random.nextInt(30) > 0 ? high : low);
      }
      double[] expected =
          Arrays.stream(
                  new BruteForce(KERNEL, 1, 1, 1)
                      .convolve(Samples.flat(source), SIZE, Edge.NEAREST))
              .map(v -> integer ? Math.max(type.getMinValue(), Math.min(type.getMaxValue(), v)) : v)
              .toArray();
      Img<T> target = factory.create(SIZE);
      RadialConvolution.of(KERNEL).alongAxes(0, 1, 2).apply(source, target);
      Samples.assertClose(
          expected, Samples.flat(target), (integer ? 0.5 : 0) + 1e-6 * (high - low));
    }
  }

  @Test
  void processReadsOnlyTheIntervalThatItAsksFor() {
    for (Kernel kernel : List.of(KERNEL, Samples.disc(40))) {
      RadialConvolution convolution = RadialConvolution.of(kernel);
      RandomAccessibleInterval<FloatType> target =
          Views.translate(ArrayImgs.floats(9, 7), -1000, 3_000_000_000L);
      Interval needed = convolution.requiredSourceInterval(target);
      convolution.process(
          new FunctionRandomAccessible<>(
              2,
              (at, value) -> {
                assertTrue(Intervals.contains(needed, at));
                value.set(
                    at.getLongPosition(0) + 1000 + 2 * (at.getLongPosition(1) - 3_000_000_000L));
              },
              DoubleType::new),
          target);
      // A symmetric kernel leaves a ramp as it is.
      Samples.assertClose(
          IntStream.range(0, 63).mapToDouble(i -> i % 9 + 2 * (i / 9)).toArray(),
          Samples.flat(target),
          1e-3);
    }
  }

  @Test
  void anyAxesOfAFiveDimensionalImage() {
    int[] size = {6, 5, 4, 3, 7};
    Img<FloatType> image = Samples.wrap(Samples.noise(3, size), size);
    for (int[] axes : new int[][] {{0}, {2}, {4}, {0, 1}, {1, 2}, {4, 1}, {0, 2, 4}, {3, 1, 4}}) {
      double[] spacing = Arrays.copyOf(new double[] {1, 1.7, 0.8}, axes.length);
      RandomAccessibleInterval<FloatType> result =
          RadialConvolution.of(KERNEL)
              .alongAxes(axes)
              .withSpacing(spacing)
              .withEdge(Edge.PERIODIC)
              .apply(image);
      BruteForce truth = new BruteForce(KERNEL, spacing);
      Cursor<FloatType> cursor = result.localizingCursor();
      for (int skipped = 0; skipped < 40; skipped++) {
        cursor.jumpFwd(61);
        double sum = 0;
        for (int tap = 0; tap < 1331; tap++) {
          int[] offset = {tap % 11 - 5, tap / 11 % 11 - 5, tap / 121 - 5};
          long[] at = cursor.positionAsLongArray();
          for (int a = 0; a < axes.length; a++) {
            at[axes[a]] = Math.floorMod(at[axes[a]] + offset[a], size[axes[a]]);
          }
          sum += truth.weight(offset[0], offset[1], offset[2]) * image.getAt(at).get();
        }
        assertEquals(sum, cursor.get().get(), 1e-5, Arrays.toString(axes));
      }
    }
  }

  @Test
  void aLineIsAnImage() {
    float[] line = Samples.noise(4, 50);
    Samples.assertClose(
        new BruteForce(KERNEL, 1).convolve(line, new int[] {50, 1, 1}, Edge.NEAREST),
        Samples.filter(RadialConvolution.of(KERNEL), line, 50),
        1e-5);
  }

  static Stream<RadialConvolution> convolutions() {
    return Stream.of(
            Samples.convolution(KERNEL, 1, 1),
            Samples.convolution(Samples.disc(35), 1, 1),
            Samples.convolution(Samples.disc(9), 1, 1, 1),
            Samples.convolution(Kernel.gaussian(5), 1, 1, 1))
        .flatMap(
            convolution ->
                Stream.of(
                    convolution,
                    convolution.withEdge(Edge.PERIODIC),
                    convolution.withNan(NanMode.SPREAD)));
  }

  @ParameterizedTest
  @MethodSource("convolutions")
  void neitherThreadsNorIntervalsNorLazinessChangeABit(RadialConvolution convolution) {
    float[] pixels = Samples.noise(5, 130, 140, 12);
    pixels[700] = Float.NaN;
    RandomAccessibleInterval<FloatType> image =
        Views.translate(Samples.wrap(pixels, 130, 140, 12), -7, 11, 3);
    RandomAccessibleInterval<FloatType> whole =
        Parallelization.runSingleThreaded(() -> convolution.apply(image));
    assertArrayEquals(
        Samples.flat(whole),
        Samples.flat(Parallelization.runWithNumThreads(5, () -> convolution.apply(image))));
    assertArrayEquals(Samples.flat(whole), Samples.flat(convolution.lazy(image, 200_000)));
    RandomAccessibleInterval<FloatType> part =
        Views.translate(ArrayImgs.floats(31, 45, 2), 92, 70, 12);
    convolution.apply(image, part);
    assertArrayEquals(Samples.flat(Views.interval(whole, part)), Samples.flat(part));
  }

  @Test
  void aLazyImageComputesOnlyWhatIsReadAndForgetsWhatIsOld() {
    AtomicLong reads = new AtomicLong();
    var endless =
        new FunctionRandomAccessible<>(
            2,
            (at, value) -> {
              reads.incrementAndGet();
              value.set(7);
            },
            IntType::new);
    RandomAccessibleInterval<FloatType> lazy =
        RadialConvolution.of(KERNEL)
            .lazy(Views.interval(endless, new FinalInterval(1000, 10_000_000)), 3 << 20);
    assertEquals(0, reads.get());
    assertEquals(7, lazy.getAt(5, 5_000_000).get(), 1e-5);
    long once = reads.get();
    assertTrue(once < 1_000_000);
    lazy.getAt(6, 5_000_000);
    assertEquals(once, reads.get());
    IntStream.range(1, 6).forEach(i -> lazy.getAt(5, 10_000 * i).get());
    long before = reads.get();
    lazy.getAt(6, 5_000_000).get();
    assertTrue(reads.get() > before);
  }

  @Test
  void badArgumentsAreNamed() {
    RadialConvolution convolution = RadialConvolution.of(KERNEL);
    Img<FloatType> image = ArrayImgs.floats(5, 5);
    Samples.assertRefused(() -> convolution.alongAxes(0, 0), "axes");
    Samples.assertRefused(() -> convolution.alongAxes(0, 2).apply(image), "no axis 2");
    Samples.assertRefused(() -> convolution.withSpacing(1).apply(image), "one spacing for each");
    Samples.assertRefused(() -> convolution.withSpacing(1, 0), "spacing");
    Samples.assertRefused(() -> convolution.process(image, ArrayImgs.floats(5, 5)), "extend");
  }
}
