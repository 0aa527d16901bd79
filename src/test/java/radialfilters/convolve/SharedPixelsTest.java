package radialfilters.convolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.function.UnaryOperator;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.img.Img;
import net.imglib2.img.ImgView;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.img.cell.CellImgFactory;
import net.imglib2.loops.LoopBuilder;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import radialfilters.BruteForce;
import radialfilters.Samples;
import radialfilters.kernel.Kernel;

/** A source and a target that are different views of the same pixels. */
class SharedPixelsTest {
  private static final int[] SIZE = {40, 40, 2};
  private static final Kernel KERNEL = Samples.disc(4);
  private static final RadialConvolution DISC = RadialConvolution.of(KERNEL);

  private static double[] expected(RandomAccessibleInterval<FloatType> source) {
    return new BruteForce(KERNEL, 1, 1).convolve(Samples.flat(source), SIZE, Edge.NEAREST);
  }

  @Test
  void viewsOfOneImageGiveWhatACopyWould() {
    List<UnaryOperator<RandomAccessibleInterval<FloatType>>> views =
        List.of(
            image -> Views.interval(image, image),
            image -> Views.zeroMin(Views.invertAxis(image, 1)),
            image -> Views.permute(image, 0, 1),
            image -> Views.interval(Views.extendZero(image), image),
            image -> Views.subsample(image, 1),
            image -> Views.stack(Views.hyperSlice(image, 2, 1), Views.hyperSlice(image, 2, 0)),
            image -> Converters.convert(image, (a, b) -> b.set(2 * a.get()), new FloatType()),
            image -> ImgView.wrap(Views.interval(image, image)),
            image -> image.view().permute(0, 1));
    for (UnaryOperator<RandomAccessibleInterval<FloatType>> view : views) {
      Img<FloatType> array = Samples.wrap(Samples.noise(1, SIZE), SIZE);
      Img<FloatType> cells = new CellImgFactory<>(new FloatType(), 16).create(array);
      LoopBuilder.setImages(array, cells).forEachPixel((from, to) -> to.set(from));
      for (Img<FloatType> image : List.of(array, cells)) {
        double[] expected = expected(view.apply(image));
        DISC.apply(view.apply(image), image);
        Samples.assertClose(expected, Samples.flat(image), 1e-5);
      }
    }
  }

  @Test
  void twoImagesOnOneArrayAndAnExtendedSourceDoToo() {
    float[] pixels = Samples.noise(2, SIZE);
    Img<FloatType> image = Samples.wrap(pixels, SIZE);
    double[] expected = expected(image);
    DISC.apply(image, Samples.wrap(pixels, SIZE));
    Samples.assertClose(expected, pixels, 1e-5);
    expected = expected(image);
    DISC.process(Views.extendBorder(image), image);
    Samples.assertClose(expected, pixels, 1e-5);
  }

  @Test
  void oneChannelCanBeFilteredIntoAnother() {
    byte[] pixels = {8, 8, 8, 8, 0, 0, 0, 0};
    var image = ArrayImgs.unsignedBytes(pixels, 2, 2, 2);
    DISC.apply(Views.hyperSlice(image, 2, 0), Views.hyperSlice(image, 2, 1));
    assertArrayEquals(new byte[] {8, 8, 8, 8, 8, 8, 8, 8}, pixels);
  }
}
