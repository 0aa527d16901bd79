package radialfilters.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import radialfilters.Monitor;
import radialfilters.Samples;
import radialfilters.command.internal.Presets;
import radialfilters.convolve.RadialConvolution;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Normalization;
import radialfilters.kernel.Sampling;
import radialfilters.profile.Profile;

/** Rings and custom profiles, judged on the operator's real impulse response. */
class ProfileDesignTest {
  private static final int HALF = 45;
  private static final int SIDE = 2 * HALF + 1;

  private static float[] response(Kernel kernel) {
    float[] impulse = new float[SIDE * SIDE];
    impulse[impulse.length / 2] = 1;
    return Samples.filter(RadialConvolution.of(kernel), impulse, SIDE, SIDE);
  }

  private static double radius(int index) {
    return Math.hypot(index % SIDE - HALF, index / SIDE - HALF);
  }

  private static double[] averaged(DoubleUnaryOperator profile) {
    return IntStream.range(0, SIDE * SIDE)
        .mapToDouble(
            i -> {
              int n = radius(i) < 3 ? 64 : 10;
              return IntStream.range(0, n * n)
                  .mapToDouble(
                      p ->
                          profile.applyAsDouble(
                              Math.hypot(
                                  i % SIDE - HALF + (p % n + 0.5) / n - 0.5,
                                  i / SIDE - HALF + (p / n + 0.5) / n - 0.5)))
                  .average()
                  .orElseThrow();
            })
        .toArray();
  }

  /** Compares all pixels that lie clear of an edge at each of these radii. */
  private static void assertFollows(
      double[] expected, float[] actual, double halfBand, double... edges) {
    double peak = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    for (int i = 0; i < actual.length; i++) {
      double r = radius(i);
      if (Arrays.stream(edges).allMatch(edge -> Math.abs(r - edge) > halfBand + 0.71)) {
        assertEquals(expected[i], actual[i], 0.004 * peak, "r = " + r);
      }
    }
  }

  private static double jinc(double x) {
    return x == 0
        ? 1
        : IntStream.range(0, 40)
                .mapToDouble(i -> (i + 0.5) * Math.PI / 40)
                .map(t -> Math.cos(t - x * Math.sin(t)))
                .average()
                .orElseThrow()
            * 2
            / x;
  }

  static Stream<Arguments> presets() {
    Map<String, DoubleUnaryOperator> truths =
        Map.of(
            "Airy",
            r -> Math.pow(jinc(3.8317 * r / 5), 2),
            "Moffat",
            r -> Math.pow(1 + r * r / 9, -2.5),
            "Laplacian of Gaussian",
            r -> (1 - r * r / 18) * Math.exp(-r * r / 18),
            "Difference of Gaussians",
            r -> Math.exp(-r * r / 8) / (8 * Math.PI) - Math.exp(-r * r / 32) / (32 * Math.PI),
            "Cone",
            r -> 1 - r / 10,
            "Epanechnikov",
            r -> 1 - r * r / 100,
            "Exponential",
            r -> Math.exp(-r / 3));
    return Presets.formulas().entrySet().stream()
        .map(preset -> Arguments.of(preset.getValue(), truths.get(preset.getKey())));
  }

  @ParameterizedTest
  @MethodSource("presets")
  void presetsMeetTheToleranceAfterNormalising(
      Map<String, String> preset, DoubleUnaryOperator truth) {
    double radius = Double.parseDouble(preset.get("radius"));
    Normalization normalization =
        Normalization.valueOf(preset.get("normalize").toUpperCase(Locale.ROOT));
    Design design =
        Designer.of(Profile.formula(preset.get("formula"), radius, 0.2))
            .withNormalization(normalization)
            .withSpacing(1, 1)
            .design();
    double[] expected = averaged(r -> r < radius ? truth.applyAsDouble(r) : 0);
    double sum = normalization == Normalization.SUM ? Arrays.stream(expected).sum() : 1;
    assertFollows(
        Arrays.stream(expected).map(v -> v / sum).toArray(), response(design.kernel()), 0);
    assertTrue(design.peakError() <= 0.004);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, 3, 10, 16, 19.5, 19.999})
  void ringsFromThinToNearlySolid(double inner) {
    Kernel kernel =
        Designer.of(Profile.ring(inner, 20, 0.2))
            .withNormalization(Normalization.NONE)
            .withSpacing(1, 1)
            .design()
            .kernel();
    float[] response = response(kernel);
    for (int i = 0; i < response.length; i++) {
      double r = radius(i);
      if (Math.min(Math.abs(r - inner), Math.abs(r - 20)) > 20 / 11.0 + 0.71) {
        assertEquals(r > inner && r < 20 ? 1 : 0, response[i], 0.004, "r = " + r);
      }
    }
    assertEquals(1, kernel.valueAt((inner + 20) / 2), 0.025);
    if (inner > 2 && inner < 17) {
      assertEquals(0.5, kernel.valueAt(inner), 0.025);
    }
  }

  @Test
  void randomSmoothProfilesMeetTheTolerance() {
    Random random = new Random(7);
    for (int trial = 0; trial < 12; trial++) {
      double radius = 8 + 28 * random.nextDouble();
      double[] p = random.doubles(6).toArray();
      DoubleUnaryOperator profile =
          r ->
              p[0] * Math.exp(-Math.pow((r / radius - 0.7 * p[1]) / (0.1 + 0.3 * p[2]), 2))
                  + (p[3] - 0.3)
                      * Math.cos(12 * p[4] * r / radius)
                      / (1 + Math.pow(r / radius / (0.1 + p[5]), 2));
      Kernel kernel =
          Designer.of(Profile.function(profile, radius, 0.2))
              .withNormalization(Normalization.NONE)
              .withSpacing(1, 1)
              .design()
              .kernel();
      assertFollows(
          averaged(r -> r < radius ? profile.applyAsDouble(r) : 0),
          response(kernel),
          radius / 11,
          radius);
    }
  }

  @Test
  void zeroRemovesTheMeanWithinTheRadius() {
    Kernel kernel =
        Designer.of(Profile.formula("exp(-r^2/50)", 25, 0.2))
            .withNormalization(Normalization.ZERO)
            .withSampling(Sampling.POINT)
            .withSpacing(1, 1)
            .design()
            .kernel();
    float[] response = response(kernel);
    assertFollows(
        IntStream.range(0, response.length)
            .mapToDouble(
                i -> radius(i) < 25 ? Math.exp(-Math.pow(radius(i), 2) / 50) - 50.0 / 625 : 0)
            .toArray(),
        response,
        25 / 11.0,
        25);
    assertEquals(0, IntStream.range(0, response.length).mapToDouble(i -> response[i]).sum(), 1e-4);
  }

  @Test
  void theSummedErrorIsThatOfTheTaps() {
    // At this radius the kernel's box ends where its last pixels do.
    Design design =
        Designer.of(Profile.formula("1-r/30.5", 30.5, 0.2))
            .withNormalization(Normalization.NONE)
            .withSampling(Sampling.POINT)
            .design();
    float[] response = response(Samples.exact(design.kernel()));
    double error =
        IntStream.range(0, response.length)
                .mapToDouble(i -> Math.abs(response[i] - Math.max(0, 1 - radius(i) / 30.5)))
                .sum()
            / (Math.PI * 30.5 * 30.5 / 3);
    assertEquals(error, design.summedError(2), 0.05 * error);
  }

  @Test
  void aConstantFormulaIsADisc() {
    assertEquals(Samples.disc(8), Designer.of(Profile.formula("1", 8, 0.2)).design().kernel());
  }

  @Test
  void aDesignDoesNotDependOnWhatWasAskedBefore() {
    TargetProfile target = new TargetProfile(Profile.formula("exp(-r/2)", 9, 0.2));
    FitsByCount climbed = new FitsByCount(target, Method.EQUIRIPPLE);
    climbed.fit(2, Monitor.NONE);
    climbed.fit(4, Monitor.NONE);
    assertEquals(
        new FitsByCount(target, Method.EQUIRIPPLE).fit(3, Monitor.NONE).components(),
        climbed.fit(3, Monitor.NONE).components());
  }

  @Test
  void aStepIsReportedWhereItIs() {
    Design design = Designer.of(Profile.formula("r<5", 10, 0.2)).design();
    assertEquals(0.5, design.peakError(), 0.1);
    assertEquals(5, design.peakErrorRadius(), 0.05);
  }
}
