package radialfilters.convolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.parallel.Parallelization;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import radialfilters.Samples;

/** A transform overwrites a plane band by band, and keeps only the rows that it still needs. */
class InPlaceTest {
  @ParameterizedTest
  @EnumSource(Edge.class)
  void bandsGiveTheBitsOfASecondImage(Edge edge) {
    Random random = new Random(edge.ordinal());
    for (double spacing : new double[] {1, 0.4}) {
      int[] size = {420 + random.nextInt(300), 2000 + random.nextInt(700)};
      RadialConvolution convolution =
          Samples.convolution(Samples.disc(14), spacing, 1).withEdge(edge);
      assertTrue(convolution.describe().matches("Hartley blocks of [^a-z]*;.*"));
      float[] pixels = Samples.noise(3, size);
      for (float odd : new float[] {1e9f, -4e4f, 1e20f, Float.NaN}) {
        pixels[random.nextInt(pixels.length)] = odd;
      }
      float[] expected = Samples.filter(convolution, pixels, size);

      float[] whole = pixels.clone();
      Img<FloatType> image = Samples.wrap(whole, size);
      Parallelization.runSingleThreaded(() -> convolution.apply(image, image));
      assertArrayEquals(expected, whole);

      Interval region = new FinalInterval(new long[] {17, 301}, new long[] {400, size[1] - 5});
      Img<FloatType> part = Samples.wrap(pixels.clone(), size);
      convolution.apply(part, part, region);
      assertArrayEquals(
          Samples.flat(Views.interval(Samples.wrap(expected, size), region)),
          Samples.flat(Views.interval(part, region)));
    }
  }

  @ParameterizedTest
  @EnumSource(value = Edge.class, mode = EnumSource.Mode.EXCLUDE, names = "IGNORE")
  void scratchDoesNotGrowWithTheHeight(Edge edge) {
    RadialConvolution convolution = RadialConvolution.of(Samples.disc(40)).withEdge(edge);
    Img<FloatType> low = ArrayImgs.floats(1000, 3000);
    Img<FloatType> high = ArrayImgs.floats(1000, 9000);
    Parallelization.runSingleThreaded(
        () ->
            assertEquals(
                convolution.scratchBytes(low, low, low, false),
                convolution.scratchBytes(high, high, high, false)));
  }
}
