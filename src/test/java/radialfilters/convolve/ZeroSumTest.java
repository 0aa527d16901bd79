package radialfilters.convolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import radialfilters.BruteForce;
import radialfilters.Samples;
import radialfilters.design.Designer;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Normalization;
import radialfilters.profile.Profile;

/** Kernels whose weights cancel, on images that stand on a high level. */
class ZeroSumTest {
  private static final int[] SIZE = {60, 50, 3};

  private static Kernel zeroSum(String formula, double radius) {
    return Designer.of(Profile.formula(formula, radius, 0.2))
        .withNormalization(Normalization.ZERO)
        .design()
        .kernel();
  }

  @ParameterizedTest
  @CsvSource({"exp(-r^2/800), 90", "1e6*exp(-r^2/8), 9", "exp(-r/10), 100"})
  void aConstantGivesZeroAndALevelChangesNothing(String formula, double radius) {
    for (double[] spacing : new double[][] {{1, 1}, {1, 1, 3}}) {
      RadialConvolution convolution = Samples.convolution(zeroSum(formula, radius), spacing);
      for (float level : new float[] {65535, -1024, 3e7f}) {
        float[] pixels = new float[60 * 50 * 3];
        Arrays.fill(pixels, level);
        Samples.assertClose(
            new double[pixels.length], Samples.filter(convolution, pixels, SIZE), 0);
        float[] spot = new float[pixels.length];
        spot[700] = 2;
        pixels[700] += 2;
        assertArrayEquals(
            Samples.filter(convolution, spot, SIZE), Samples.filter(convolution, pixels, SIZE));
      }
    }
  }

  @Test
  void everyEdgeStillSeesTheTrueValues() {
    Kernel fit = Samples.exact(zeroSum("exp(-r^2/8)", 9));
    for (Kernel kernel : new Kernel[] {fit, fit.unnormalized().withSignChange(true)}) {
      BruteForce truth = new BruteForce(kernel, 1, 1);
      for (Edge edge : new Edge[] {Edge.ZERO, Edge.NEAREST, Edge.REFLECT}) {
        float[] pixels = Samples.noise(1, SIZE);
        for (int i = 0; i < pixels.length; i++) {
          pixels[i] += 100 * (1 + i / 3000);
        }
        RadialConvolution convolution = RadialConvolution.of(kernel).withEdge(edge);
        float[] result = Samples.filter(convolution, pixels, SIZE);
        Samples.assertClose(truth.convolve(pixels, SIZE, edge), result, 1e-4 * truth.magnitude());
        Img<FloatType> image = Samples.wrap(pixels, SIZE);
        assertArrayEquals(result, Samples.flat(convolution.lazy(image, 2000)));
        if (edge == Edge.NEAREST) {
          float[] processed = new float[pixels.length];
          convolution.process(Views.extendBorder(image), Samples.wrap(processed, SIZE));
          assertArrayEquals(result, processed);
        }
        convolution.apply(image, image);
        assertArrayEquals(result, pixels);
      }
    }
  }

  @Test
  void aMarkForMissingDataIsNoLevel() {
    float[] pixels = new float[100 * 100];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = i % 100 > 60 && i / 100 < 39 ? i % 2 : -3.4e38f;
    }
    Kernel kernel = Samples.exact(zeroSum("exp(-r^2/2)", 4));
    int[] size = {100, 100, 1};
    assertEquals(
        new BruteForce(kernel, 1, 1).at(pixels, size, 185, Edge.NEAREST)[0],
        Samples.filter(RadialConvolution.of(kernel), pixels, size)[185],
        1e-4);
  }
}
