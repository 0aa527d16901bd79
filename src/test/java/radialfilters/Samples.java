package radialfilters;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.junit.jupiter.api.function.Executable;
import radialfilters.convolve.RadialConvolution;
import radialfilters.design.Designer;
import radialfilters.kernel.Kernel;
import radialfilters.profile.Profile;

/** Test data, and short ways to filter it. */
public final class Samples {
  private Samples() {}

  /** Uniform in 0 to 1. */
  public static float[] noise(long seed, int... size) {
    Random random = new Random(seed);
    float[] pixels = new float[Arrays.stream(size).reduce(1, (a, b) -> a * b)];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = random.nextFloat();
    }
    return pixels;
  }

  public static Img<FloatType> wrap(float[] pixels, int... size) {
    return ArrayImgs.floats(pixels, Arrays.stream(size).asLongStream().toArray());
  }

  public static float[] filter(RadialConvolution convolution, float[] pixels, int... size) {
    float[] result = new float[pixels.length];
    convolution.apply(wrap(pixels, size), wrap(result, size));
    return result;
  }

  public static float[] flat(RandomAccessibleInterval<? extends RealType<?>> image) {
    float[] pixels = new float[(int) Intervals.numElements(image)];
    int i = 0;
    for (RealType<?> pixel : Views.flatIterable(image)) {
      pixels[i++] = pixel.getRealFloat();
    }
    return pixels;
  }

  public static double sum(float[] pixels) {
    return IntStream.range(0, pixels.length).mapToDouble(i -> pixels[i]).sum();
  }

  public static Kernel disc(double radius) {
    return Designer.of(Profile.disc(radius, 0.2)).design().kernel();
  }

  /** The same kernel, held to full resolution. */
  public static Kernel exact(Kernel kernel) {
    return kernel.withErrors(kernel.fitError(), 0);
  }

  public static RadialConvolution convolution(Kernel kernel, double... spacing) {
    return RadialConvolution.of(kernel)
        .alongAxes(IntStream.range(0, spacing.length).toArray())
        .withSpacing(spacing);
  }

  public static void assertClose(double[] expected, float[] actual, double tolerance) {
    assertArrayEquals(
        expected,
        IntStream.range(0, actual.length).mapToDouble(i -> actual[i]).toArray(),
        tolerance);
  }

  /** Checks for a refusal whose message holds all these pieces. */
  public static void assertRefused(Executable action, String... pieces) {
    IllegalArgumentException refusal = assertThrows(IllegalArgumentException.class, action);
    assertEquals(IllegalArgumentException.class, refusal.getClass());
    for (String piece : pieces) {
      assertTrue(refusal.getMessage().contains(piece), refusal.getMessage());
    }
  }
}
