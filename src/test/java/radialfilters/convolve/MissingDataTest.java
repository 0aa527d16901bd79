package radialfilters.convolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import radialfilters.Samples;
import radialfilters.design.Designer;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Normalization;
import radialfilters.profile.Profile;

/** NaN, and edges that are ignored. */
class MissingDataTest {
  static Stream<Kernel> kernels() {
    return Stream.of(
        Samples.disc(6),
        Samples.disc(40),
        Kernel.gaussian(2),
        Kernel.gaussian(8),
        Designer.of(Profile.ring(6, 12, 0.2)).design().kernel(),
        Designer.of(Profile.formula("(1+(r/3)^2)^-2.5", 16, 0.2)).design().kernel());
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void aConstantWithHolesStaysConstant(Kernel kernel) {
    float[] pixels = Samples.noise(1, 200, 120);
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = i % 200 < 40 && pixels[i] < 0.6 ? Float.NaN : 1000;
    }
    for (NanMode mode : NanMode.values()) {
      float[] result = Samples.filter(RadialConvolution.of(kernel).withNan(mode), pixels, 200, 120);
      for (int i = 0; i < pixels.length; i++) {
        if (!Float.isNaN(result[i])
            || i % 200 > 85
            || (mode == NanMode.KEEP
                && !Float.isNaN(pixels[i])
                && i % 200 > 0
                && i / 200 % 119 > 0)) {
          assertEquals(1000, result[i], 0.01, mode + " at " + i);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void fillingALargeHoleGivesNoWildValue(Kernel kernel) {
    float[] pixels = Samples.noise(2, 200, 200);
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = Math.hypot(i % 200 - 100, i / 200 - 100) < 80 ? Float.NaN : Math.round(pixels[i]);
    }
    float[] result =
        Samples.filter(RadialConvolution.of(kernel).withNan(NanMode.FILL), pixels, 200, 200);
    assertEquals(Float.NaN, result[100 * 200 + 100]);
    assertEquals(0.5, result[100 * 200 + 22], 0.3);
    for (float value : result) {
      assertFalse(value < -0.05 || value > 1.05, "" + value);
    }
  }

  @Test
  void aKernelThatChangesSignSpreadsNanAndGivesNoMean() {
    Kernel kernel =
        Designer.of(Profile.formula("exp(-r^2/4)", 6, 0.2))
            .withNormalization(Normalization.ZERO)
            .design()
            .kernel();
    Samples.assertRefused(() -> RadialConvolution.of(kernel).withEdge(Edge.IGNORE), "edge=Ignore");
    Samples.assertRefused(() -> RadialConvolution.of(kernel).withNan(NanMode.FILL), "nan=Fill");
    float[] pixels = new float[41 * 41];
    Arrays.fill(pixels, 50);
    pixels[pixels.length / 2] = Float.POSITIVE_INFINITY;
    float[] result = Samples.filter(RadialConvolution.of(kernel), pixels, 41, 41);
    for (int i = 0; i < result.length; i++) {
      assertEquals(
          Math.abs(i % 41 - 20) <= 7 && Math.abs(i / 41 - 20) <= 7 ? Float.NaN : 0,
          result[i],
          1e-3);
    }
  }

  @Test
  void anIntegerPixelWithNothingUnderItsRingKeepsItsValue() {
    byte[] pixels = {10, 20, 30, 40};
    Img<UnsignedByteType> image = ArrayImgs.unsignedBytes(pixels, 2, 2);
    RadialConvolution.of(Designer.of(Profile.ring(10, 20, 0.2)).design().kernel())
        .withEdge(Edge.IGNORE)
        .apply(image, image);
    assertArrayEquals(new byte[] {10, 20, 30, 40}, pixels);
  }
}
