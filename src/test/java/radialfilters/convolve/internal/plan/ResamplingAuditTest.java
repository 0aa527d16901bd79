package radialfilters.convolve.internal.plan;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import radialfilters.Samples;
import radialfilters.convolve.internal.form.Form;
import radialfilters.design.Designer;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Normalization;
import radialfilters.kernel.Sampling;
import radialfilters.profile.Profile;

/** Kernels whose coarse taps tend to ring: loose tolerances, faint windows, fast oscillation. */
class ResamplingAuditTest {
  @ParameterizedTest
  @CsvSource({
    "exp(-r/1.02), 33.3, 0.004, ZERO, 3",
    "jinc(r/2)^2, 30, 0.1, NONE, 3",
    "jinc(r/2.254)^2, 33.8, 0.1, SUM, 3",
    "(1+(r/1.096)^2)^-1.494, 34.66, 0.02, ZERO, 3",
    "1+3*exp(-(r/6.6)^2), 45.4, 0.1, ZERO, 3",
    "1+3*exp(-(r/40.4)^2), 242, 0.1, ZERO, 2",
    "jinc(r/21.4)^2, 168.6, 0.1, SUM, 2"
  })
  void theyAreResampledAndStayAccurate(
      String formula,
      double radius,
      double tolerance,
      Normalization normalization,
      int dimensions) {
    Kernel kernel =
        Designer.of(Profile.formula(formula, radius, 0.2))
            .withTolerance(tolerance)
            .withNormalization(normalization)
            .design()
            .kernel()
            .withSampling(Sampling.POINT);
    double[] spacing = dimensions == 2 ? new double[] {1, 1} : new double[] {1, 1, 1};
    assertTrue(Samples.byPasses(Samples.fitOnly(kernel), spacing).isResampled());
    Responses.assertWithinSlack(kernel, spacing);
  }

  @Test
  void aHugeKernelIsResampledAlongEveryAxis() {
    for (Kernel kernel :
        List.of(Kernel.gaussian(600), Kernel.gaussian(600, 0.25), Samples.disc(2000))) {
      for (double[] spacing : new double[][] {{1, 1, 0}, {1, 1, 1}}) {
        Form form = Plan.of(kernel, spacing).layers.get(0).form;
        int[] halfWidth = {form.halfWidth(0), form.halfWidth(1), form.halfWidth(2)};
        assertTrue(Arrays.stream(halfWidth).allMatch(h -> h < 40), Arrays.toString(halfWidth));
      }
    }
  }

  @Test
  void randomKernelsStayAccurate() {
    Random random = new Random(7);
    List<String> shapes =
        List.of("exp(-r/%s)", "(1+(r/%s)^2)^-1.5", "1+3*exp(-(r/%s)^2)", "jinc(r/%s)^2");
    for (int trial = 0; trial < 16; trial++) {
      boolean deep = trial % 3 == 0;
      double radius = deep ? 20 + 20 * random.nextDouble() : 30 + 200 * random.nextDouble();
      String formula =
          String.format(shapes.get(trial % 4), radius / (3 + 12 * random.nextDouble()));
      Kernel kernel =
          Designer.of(Profile.formula(formula, radius, 0.2))
              .withTolerance(0.004 * Math.pow(60, random.nextDouble()))
              .withNormalization(Normalization.values()[random.nextInt(3)])
              .design()
              .kernel()
              .withSampling(Sampling.POINT);
      Responses.assertWithinSlack(
          kernel, deep ? new double[] {1, 1, 1 + 3 * random.nextDouble()} : new double[] {1, 1});
    }
  }
}
