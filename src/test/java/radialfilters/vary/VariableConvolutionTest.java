package radialfilters.vary;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.parallel.Parallelization;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import radialfilters.BruteForce;
import radialfilters.Samples;
import radialfilters.convolve.Edge;
import radialfilters.convolve.NanMode;
import radialfilters.convolve.RadialConvolution;
import radialfilters.kernel.internal.GridWeights;
import radialfilters.vary.internal.SizeLadder;
import radialfilters.vary.internal.SizeRows;

/** Against brute force with each pixel's own kernel. */
class VariableConvolutionTest {
  private static VariableConvolution shape(String name) {
    return name.equals("gaussian")
        ? VariableConvolution.gaussian()
        : VariableConvolution.disc(Double.parseDouble(name));
  }

  private static float[] filter(
      VariableConvolution blur, float[] map, float[] pixels, int... size) {
    float[] result = new float[pixels.length];
    blur.withMap(Samples.wrap(map, size), 1, 0)
        .apply(Samples.wrap(pixels, size), Samples.wrap(result, size));
    return result;
  }

  /** Filters a part of the pixels in place, on three threads. */
  private static void assertSameInPart(
      float[] whole,
      VariableConvolution blur,
      float[] map,
      float[] pixels,
      int[] size,
      Interval part) {
    Img<FloatType> image = Samples.wrap(pixels, size);
    Parallelization.runWithNumThreads(
        3, () -> blur.withMap(Samples.wrap(map, size), 1, 0).apply(image, image, part));
    assertArrayEquals(
        Samples.flat(Views.interval(Samples.wrap(whole, size), part)),
        Samples.flat(Views.interval(image, part)));
  }

  /** More sizes than any ladder has rungs, but few enough to write each kernel out. */
  private static float[] map(String kind, double largest, int... size) {
    float[] map = Samples.noise(9, size);
    for (int i = 0; i < map.length; i++) {
      double along = (i % size[0] + 0.37 * (i / size[0] % size[1])) / (size[0] + 0.37 * size[1]);
      double share =
          kind.equals("random")
              ? map[i]
              : kind.equals("smooth")
                  ? along
                  : i % size[0] < size[0] / 2 ? 0.1 * along : 1 - 0.3 * along;
      map[i] = (float) (largest * Math.rint(97 * share) / 97);
    }
    return map;
  }

  /** Half the summed error of the weights is the largest error on any data from 0 to 1. */
  @ParameterizedTest
  @CsvSource({
    "0.2, 0, 40",
    "0, 0, 20",
    "0.05, 0, 20",
    "2, 0, 20",
    "0.1, 0, 12",
    "0.6, 0, 12",
    "0.2, 3, 9",
    "0, 1, 5",
    "gaussian, 0, 5",
    "0.2, 1, 7",
    "0, 2.5, 7",
    "gaussian, 3, 2"
  })
  void noDataCanHaveAnErrorOfHalfAPercent(String name, double depth, double largest) {
    double[] spacing = depth == 0 ? new double[] {1, 1} : new double[] {1, 1, depth};
    VariableConvolution blur = shape(name).withSpacing(spacing);
    SizeRows.Survey survey = new SizeRows.Survey();
    survey.smallest = 0;
    survey.largest = largest;
    survey.distinct = null;
    SizeLadder ladder = blur.ladder(survey);
    for (int rung = 1; rung < ladder.count(); rung++) {
      GridWeights lower =
          GridWeights.of(blur.kernel(rung == 1 ? 0 : ladder.size(rung - 1)), spacing);
      GridWeights upper = GridWeights.of(blur.kernel(ladder.size(rung)), spacing);
      for (double share : new double[] {0.3, 0.5, 0.7}) {
        double size = ladder.size(rung - 1) * (1 - share) + ladder.size(rung) * share;
        GridWeights own = GridWeights.of(blur.kernel(size), spacing);
        double error = 0;
        for (int z = 0; z <= (depth == 0 ? 0 : upper.halfWidth(2)); z++) {
          for (int y = 0; y <= upper.halfWidth(1); y++) {
            for (int x = 0; x <= upper.halfWidth(0); x++) {
              double blend = (1 - share) * lower.at(x, y, z) + share * upper.at(x, y, z);
              error +=
                  Math.abs(blend - own.at(x, y, z))
                      * (1 << (Integer.signum(x) + Integer.signum(y) + Integer.signum(z)));
            }
          }
        }
        assertTrue(error / 2 <= 0.005, size + ": " + error / 2);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.2, smooth, 14, 19, 1, NEAREST",
    "0.2, stepped, 9, 19, 1, PERIODIC",
    "0.2, random, 5, 19, 1, ZERO",
    "gaussian, random, 3, 19, 1, REFLECT",
    "gaussian, stepped, 1.5, 10, 6, MIRROR",
    "0.2, smooth, 4, 10, 6, PERIODIC",
    // Here some rungs of a block take a transform, and others go a pixel at a time.
    "0.2, random, 24, 250, 1, MIRROR",
    "0.2, stepped, 20, 250, 1, PERIODIC",
    "gaussian, smooth, 5, 250, 1, NEAREST"
  })
  void bothModesAgreeWithBruteForce(
      String name, String kind, double largest, int height, int slices, Edge edge) {
    int[] size = {slices > 1 ? 21 : 230, height, slices};
    int stride = height > 100 ? 1499 : 23;
    double[] spacing = slices > 1 ? new double[] {1, 1, 2} : new double[] {1, 1};
    VariableConvolution blur = shape(name).withSpacing(spacing).withEdge(edge);
    float[] map = map(kind, largest, size);
    float[] pixels = Samples.noise(1, size);
    Map<Float, BruteForce> kernels = new HashMap<>();
    for (float each : map) {
      kernels.computeIfAbsent(each, s -> new BruteForce(blur.kernel(s), spacing));
    }
    float[] gathered = filter(blur, map, pixels, size);
    float[] scattered = filter(blur.withMode(BlurMode.SCATTER), map, pixels, size);
    double[] spread = new double[pixels.length];
    kernels.forEach(
        (each, truth) -> {
          float[] part = new float[pixels.length];
          for (int i = 0; i < part.length; i++) {
            part[i] = map[i] == each ? pixels[i] : 0;
          }
          for (int i = 0; i < part.length; i += stride) {
            spread[i] += truth.at(part, size, i, edge)[0];
          }
        });
    for (int i = 0; i < pixels.length; i += stride) {
      assertEquals(kernels.get(map[i]).at(pixels, size, i, edge)[0], gathered[i], 0.005);
      assertEquals(spread[i], scattered[i], 0.005);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PERIODIC, stepped, 16, 300",
    "REFLECT, stepped, 16, 300",
    "REFLECT, random, 24, 520"
  })
  void gatherKeepsAConstantAndScatterTheTotalAndTheyAreAdjoint(
      Edge edge, String kind, double largest, int width) {
    int[] size = {width, width - 40, 1};
    VariableConvolution gather = VariableConvolution.disc(0.2).withEdge(edge);
    float[] map = map(kind, largest, size);
    float[] a = Samples.noise(1, size);
    float[] b = Samples.noise(2, size);
    float[] gathered = filter(gather, map, a, size);
    float[] scattered = filter(gather.withMode(BlurMode.SCATTER), map, b, size);
    assertEquals(1, Samples.sum(scattered) / Samples.sum(b), 1e-6);
    assertEquals(
        IntStream.range(0, a.length).mapToDouble(i -> (gathered[i] - 0.5) * b[i]).sum(),
        IntStream.range(0, a.length).mapToDouble(i -> (a[i] - 0.5) * scattered[i]).sum(),
        0.005);
    Arrays.fill(a, 65535);
    assertArrayEquals(a, filter(gather, map, a, size), 0.1f);
  }

  @ParameterizedTest
  @MethodSource("radialfilters.convolve.FullResolutionTest#modes")
  void whereTheMapIsConstantItIsThePlainFilter(Edge edge, NanMode nan) {
    int[] size = {90, 30, 1};
    float[] pixels = Samples.noise(3, size);
    pixels[3 * 90 + 40] = Float.NaN;
    float[] plain =
        Samples.filter(
            RadialConvolution.of(Samples.disc(4.25)).withEdge(edge).withNan(nan), pixels, size);
    for (BlurMode mode : BlurMode.values()) {
      float[] map = new float[pixels.length];
      Arrays.fill(map, 4.25f);
      VariableConvolution blur =
          VariableConvolution.disc(0.2).withEdge(edge).withNan(nan).withMode(mode);
      assertArrayEquals(plain, filter(blur, map, pixels, size), 1e-6f);
      map[15 * 90 + 70] = Float.NaN;
      map[15 * 90 + 72] = 0;
      float[] result = filter(blur, map, pixels, size);
      for (int i = 0; i < pixels.length; i++) {
        if (i % 90 < 64) {
          assertEquals(plain[i], result[i], 1e-5, mode + " " + i);
        } else if (mode == BlurMode.GATHER && !(map[i] > 0)) {
          assertEquals(pixels[i], result[i]);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(BlurMode.class)
  void neitherThreadsNorARegionNorWorkingInPlaceChangeABit(BlurMode mode) {
    int[] size = {1100, 240, 2};
    float[] pixels = map("smooth", 12, size);
    VariableConvolution blur = VariableConvolution.disc(0.2).withMode(mode);
    float[] whole = Parallelization.runSingleThreaded(() -> filter(blur, pixels, pixels, size));
    Img<FloatType> image = Samples.wrap(pixels.clone(), size);
    Interval part = Intervals.createMinMax(570, 3, 1, 1000, 130, 1);
    Parallelization.runWithNumThreads(3, () -> blur.withMap(image, 1, 0).apply(image, image, part));
    assertArrayEquals(
        Samples.flat(Views.interval(Samples.wrap(whole, size), part)),
        Samples.flat(Views.interval(image, part)));
  }

  /** With a missing pixel, each rung is a filter of its own, and these take transforms. */
  @ParameterizedTest
  @EnumSource(BlurMode.class)
  void aMissingPixelChangesNothingFarFromItWhateverTheRegion(BlurMode mode) {
    int[] size = {700, 640, 1};
    float[] map = new float[700 * 640];
    for (int i = 0; i < map.length; i++) {
      map[i] = 11 + (i % 700 + i / 700) / 300f;
    }
    float[] pixels = Samples.noise(4, size);
    VariableConvolution blur = VariableConvolution.disc(0.2).withMode(mode).withEdge(Edge.MIRROR);
    float[] complete = filter(blur, map, pixels, size);
    pixels[0] = Float.NaN;
    float[] holed = Parallelization.runSingleThreaded(() -> filter(blur, map, pixels, size));
    for (int i = 40 * 700; i < map.length; i++) {
      assertEquals(complete[i], holed[i], 2e-4);
    }
    assertSameInPart(
        holed, blur, map, pixels, size, Intervals.createMinMax(280, 290, 0, 690, 600, 0));
  }

  /** A transform leaves rounding where a rung does not reach, in boxes that follow the region. */
  @Test
  void aRegionAmongPatchesOfOneSizeIsScatteredToTheSameBits() {
    int[] size = {190, 450, 1};
    float[] map = new float[190 * 450];
    for (int i = 0; i < map.length; i++) {
      map[i] = 7 * ((i % 190 / 70 + i / 190 / 50) % 3);
    }
    float[] pixels = Samples.noise(6, size);
    pixels[0] = Float.NaN;
    VariableConvolution blur =
        VariableConvolution.disc(0.2)
            .withMode(BlurMode.SCATTER)
            .withEdge(Edge.ZERO)
            .withNan(NanMode.SPREAD);
    float[] whole = filter(blur, map, pixels, size);
    assertSameInPart(
        whole, blur, map, pixels, size, Intervals.createMinMax(145, 217, 0, 163, 430, 0));
  }

  @ParameterizedTest
  @EnumSource(BlurMode.class)
  void anOutlierStaysLocal(BlurMode mode) {
    int[] size = {420, 300, 1};
    float[] map = map("smooth", 16, size);
    float[] pixels = Samples.noise(5, size);
    VariableConvolution blur = VariableConvolution.disc(0.2).withMode(mode);
    float[] plain = filter(blur, map, pixels, size);
    pixels[150 * 420 + 200] = 1e9f;
    float[] spiked = filter(blur, map, pixels, size);
    for (int i = 0; i < map.length; i++) {
      if (Math.max(Math.abs(i % 420 - 200), Math.abs(i / 420 - 150)) > 3 * 18) {
        assertEquals(plain[i], spiked[i], 1e-4);
      }
    }
  }

  @Test
  void aBadMapIsRefusedBeforeAnythingChanges() {
    float[] pixels = Samples.noise(1, 4, 3, 2);
    Img<FloatType> image = Samples.wrap(pixels, 4, 3, 2);
    VariableConvolution blur = VariableConvolution.gaussian();
    Samples.assertRefused(
        () -> blur.withMap(ArrayImgs.floats(4, 4), 1, 0).apply(image, image), "does not match");
    float[] map = Samples.noise(2, 4, 3, 2);
    for (float bad : new float[] {Float.NEGATIVE_INFINITY, 1e5f}) {
      map[20] = bad;
      Samples.assertRefused(
          () -> blur.withMap(Samples.wrap(map, 4, 3, 2), 1, 0).apply(image, image),
          bad < 0 ? "infinite" : "10,000");
      assertArrayEquals(Samples.noise(1, 4, 3, 2), pixels);
    }
  }
}
