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
import radialfilters.convolve.Edge;
import radialfilters.convolve.NanMode;
import radialfilters.convolve.RadialConvolution;
import radialfilters.convolve.internal.form.Forms;
import radialfilters.convolve.internal.plan.Plan;
import radialfilters.convolve.internal.stream.ConvolutionJob;
import radialfilters.design.Designer;
import radialfilters.internal.raster.ImgRows;
import radialfilters.internal.raster.RowImage;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Sampling;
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

  /** The sRGB level, from 0 to 255, of light from 0 to 1: IEC 61966-2-1. */
  public static double srgbLevel(double light) {
    return 255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055);
  }

  public static Kernel disc(double radius) {
    return Designer.of(Profile.disc(radius, 0.2)).design().kernel();
  }

  /** A disc, or with a hole a ring, whose edges are hard. */
  public static Kernel hard(double inner, double outer, Sampling sampling) {
    return Designer.of(Profile.ring(inner, outer, 0)).withSampling(sampling).design().kernel();
  }

  /** A kernel's components, no longer held to its profile. */
  public static Kernel fitOnly(Kernel kernel) {
    Kernel fit =
        Kernel.of(kernel.components(), kernel.support())
            .withSampling(kernel.sampling())
            .withSignChange(kernel.changesSign())
            .withErrors(kernel.fitError(), kernel.slack());
    return switch (kernel.normalization()) {
      case SUM -> fit;
      case NONE -> fit.unnormalized();
      case ZERO -> fit.withZeroSum(kernel.window().orElseThrow());
    };
  }

  /** A plan with no transform, which resamples much sooner. */
  public static Plan byPasses(Kernel kernel, double... spacing) {
    return new Plan(kernel, Arrays.copyOf(spacing, 3), Forms.KINDS.subList(0, 2));
  }

  /** Runs a plan that the operator might not choose. */
  public static void apply(
      Plan plan,
      Edge edge,
      RandomAccessibleInterval<FloatType> image,
      RandomAccessibleInterval<FloatType> target) {
    RowImage from = ImgRows.of(image);
    new ConvolutionJob(plan, edge, NanMode.KEEP, from, ImgRows.of(target), target)
        .run(Monitor.NONE, from);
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
