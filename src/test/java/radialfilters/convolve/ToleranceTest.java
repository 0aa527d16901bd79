package radialfilters.convolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import radialfilters.BruteForce;
import radialfilters.Samples;
import radialfilters.design.Design;
import radialfilters.design.Designer;
import radialfilters.kernel.Component;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Sampling;
import radialfilters.kernel.internal.GridWeights;
import radialfilters.profile.Profile;

/** What the tolerance promises for a custom profile, on the response to an impulse. */
class ToleranceTest {
  private static final List<String> FAMILIES =
      List.of(
          "(1+(r/%s)^2)^-1.5",
          "1/(1+(r/%s)^2)",
          "jinc(r/%s)^2",
          "exp(-r/%s)",
          "exp(-r^2/8)+0.002*exp(-r/(9*%s))",
          "(r<3*%s)+0.1");

  /** The peak error and the summed error outside the soft edge. */
  private static double[] errors(Profile profile, Kernel kernel, int points, double... spacing) {
    BruteForce truth =
        new BruteForce(
            BruteForce.sampled(profile::valueAt, points, spacing), profile.support(), spacing);
    int[] size = new int[3];
    Arrays.setAll(size, d -> d < spacing.length ? 2 * truth.half[d] + 8 : 1);
    int[] centre = {3, 5, spacing.length == 3 ? 2 : 0};
    float[] impulse = new float[size[0] * size[1] * size[2]];
    impulse[(centre[2] * size[1] + centre[1]) * size[0] + centre[0]] = 1;
    float[] response =
        Samples.filter(Samples.convolution(kernel, spacing).withEdge(Edge.ZERO), impulse, size);
    double[] bands = profile.bands();
    double[] errors = new double[2];
    for (int i = 0; i < response.length; i++) {
      int[] at = {
        i % size[0] - centre[0],
        i / size[0] % size[1] - centre[1],
        i / size[0] / size[1] - centre[2]
      };
      double r =
          Math.sqrt(
              IntStream.range(0, spacing.length)
                  .mapToDouble(d -> Math.pow(at[d] * spacing[d], 2))
                  .sum());
      if (at[0] >= 0
          && at[1] >= 0
          && at[2] >= 0
          && (bands.length == 0 || r <= bands[0] || r >= bands[1])) {
        double error = Math.abs(response[i] - truth.weight(at[0], at[1], at[2]));
        errors[0] = Math.max(errors[0], error);
        errors[1] += error * (1 << Arrays.stream(at).map(Integer::signum).sum());
      }
    }
    return new double[] {errors[0] / truth.peak(), errors[1] / truth.magnitude()};
  }

  static IntStream seeds() {
    return IntStream.range(0, 18);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bothErrorsKeepWithinIt(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] spacing =
        seed / 6 == 2 ? new double[] {1, 1, random.nextDouble(1, 3)} : new double[] {1, 1};
    double radius =
        seed / 6 == 0
            ? random.nextDouble(20, 90)
            : seed / 6 == 1 ? random.nextDouble(330, 400) : random.nextDouble(15, 40);
    String formula = String.format(FAMILIES.get(seed % 6), radius / random.nextDouble(8, 40));
    double tolerance = 0.001 * Math.pow(20, random.nextDouble());
    boolean area = seed < 5 && seed != 3;
    Profile profile = Profile.formula(formula, radius, seed % 4 == 3 ? 0 : 0.2);

    Designer designer =
        Designer.of(profile)
            .withTolerance(tolerance)
            .withSpacing(spacing)
            .withSampling(area ? Sampling.AREA : Sampling.POINT);
    for (Design design : List.of(designer.design(), designer.designUnlessSmall())) {
      double[] errors = errors(profile, design.kernel(), area ? 16 : 1, spacing);
      String what = formula + " " + radius + " " + tolerance + " " + Arrays.toString(errors);
      assertTrue(errors[0] <= tolerance && errors[1] <= tolerance, what);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "exp(-(r/30)^2), 90, 2, true",
    "(1+(r/36)^2)^-2.5, 180, 2, true",
    "exp(-(r/7)^2), 22, 3, true",
    "exp(-(r/7)^2), 20, 2, false",
    "(1+(r/3)^2)^-1.5, 200, 2, false",
    "jinc(r)^2, 30, 3, false"
  })
  void aWideAndSmoothProfileTakesALatticeAndAnyOtherItsOwnWeights(
      String formula, double radius, int dimensions, boolean smooth) {
    double[] spacing = Arrays.copyOf(new double[] {1, 1, 1}, dimensions);
    Profile profile = Profile.formula(formula, radius, 0.2);
    Designer designer = Designer.of(profile).withSpacing(spacing).withSampling(Sampling.POINT);
    Kernel kernel = designer.designUnlessSmall().kernel();
    assertEquals(smooth, !kernel.components().isEmpty());
    assertEquals(smooth, Samples.convolution(kernel, spacing).describe().contains("lattice"));
    double[] errors = errors(profile, kernel, 1, spacing);
    assertTrue(errors[0] <= 0.004 && errors[1] <= 0.004, Arrays.toString(errors));
  }

  @Test
  void ownWeightsCorrectTheCoreOfAFitThatMissesOnlyThere() {
    Profile profile = Profile.formula("exp(-(r/120)^2)+(r<6.5)", 420, 0.2);
    Kernel fit = Kernel.of(List.of(new Component(1 / 14400.0, 0, 1, 0)), profile.support());
    Kernel kernel =
        fit.withSampling(Sampling.POINT).withErrors(0, 0.004).withProfile(profile, 0.004);
    GridWeights weights = GridWeights.of(kernel, 1, 1);
    assertEquals(1, weights.taps.numComponents());
    assertTrue(weights.own.halfWidth(0) < 12);
    double[] errors = errors(profile, kernel, 1, 1, 1);
    assertTrue(errors[0] <= 0.004 && errors[1] <= 0.004, Arrays.toString(errors));
  }
}
