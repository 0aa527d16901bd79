package radialfilters.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import radialfilters.Monitor;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Sampling;
import radialfilters.profile.Profile;

/** Profiles whose weight lies in a faint halo, judged by a Cartesian quadrature of their box. */
class FaintWingsTest {
  private static Design design(String formula, double radius, int dimensions, double tolerance) {
    double[] spacing = new double[dimensions];
    Arrays.fill(spacing, 1);
    return Designer.of(Profile.formula(formula, radius, 0.2))
        .withTolerance(tolerance)
        .withSpacing(spacing)
        .design();
  }

  /** The midpoint rule in t along each axis, with x = support · t², after normalising both. */
  private static double summedError(Design design, int dimensions) {
    Kernel kernel = design.kernel();
    int n = dimensions == 2 ? 200 : 44;
    int points = (int) Math.pow(n, dimensions);
    double[] fit = new double[points];
    double[] truth = new double[points];
    for (int point = 0; point < points; point++) {
      double square = 0;
      double volume = 1;
      for (int d = 0, rest = point; d < dimensions; d++, rest /= n) {
        double t = (rest % n + 0.5) / n;
        square += Math.pow(kernel.support() * t * t, 2);
        volume *= t;
      }
      fit[point] = volume * kernel.valueAt(Math.sqrt(square));
      truth[point] = volume * design.profile().valueAt(Math.sqrt(square));
    }
    double fitSum = Arrays.stream(fit).sum();
    double truthSum = Arrays.stream(truth).sum();
    double error = 0;
    for (int point = 0; point < points; point++) {
      error += Math.abs(fit[point] / fitSum - truth[point] / truthSum);
    }
    return error;
  }

  private static void assertKeeps(double tolerance, Design design, int dimensions) {
    double summed = summedError(design, dimensions);
    assertTrue(summed <= 0.62 * tolerance, "summed error " + summed);
    assertEquals(summed, design.summedError(dimensions), 0.05 * summed);
    Profile profile = design.profile();
    for (double r = 0; r < 0.9 * profile.radius(); r += 0.01 + 0.01 * r) {
      assertEquals(
          profile.valueAt(r), design.kernel().valueAt(r), tolerance * profile.valueAt(0), "" + r);
    }
    assertTrue(design.peakError() <= tolerance);
  }

  static List<Arguments> families() {
    Random random = new Random(12);
    List<Arguments> cases = new ArrayList<>();
    for (int trial = 0; trial < 4; trial++) {
      double core = 1.5 + 4 * random.nextDouble();
      double radius = Math.rint(30 + 220 * random.nextDouble());
      double shape = random.nextDouble();
      for (String formula :
          List.of(
              formula("(1+(r/%f)^2)^-%f", core, 1 + 3 * shape),
              formula("(1/sqrt(1+(r/%1$f)^2)-1/sqrt(1+(%2$f/%1$f)^2))^2", core, radius),
              formula("exp(-(r/%f)^%f)", 2 * core, 0.8 + 0.6 * shape),
              formula("exp(-(r/%f)^2)+%f*exp(-r/%f)", core, 0.0005 + 0.01 * shape, radius / 7))) {
        cases.add(Arguments.of(formula, radius, 2 + trial % 2));
      }
    }
    return cases;
  }

  private static String formula(String pattern, Object... numbers) {
    return String.format(Locale.ROOT, pattern, numbers);
  }

  @ParameterizedTest
  @MethodSource("families")
  @CsvSource({
    "(1+(r/3)^2)^-1.5, 200, 2",
    "1/(1+(r/2)^2), 100, 2",
    "exp(-r^2/8)+0.002*exp(-r/30), 250, 2",
    "jinc(r)^2, 60, 2"
  })
  void bothErrorsAreKept(String formula, double radius, int dimensions) {
    assertKeeps(0.004, design(formula, radius, dimensions, 0.004), dimensions);
  }

  @Test
  void aTighterToleranceTightensTheSummedErrorToo() {
    assertKeeps(0.0002, design("(1+(r/3)^2)^-2.5", 60, 2, 0.0002), 2);
  }

  @Test
  void aKernelForAnyGridKeepsBothDimensions() {
    Design design = Designer.of(Profile.formula("(1+(r/3)^2)^-2", 80, 0.2)).design();
    assertKeeps(0.004, design, 2);
    assertKeeps(0.004, design, 3);
  }

  @ParameterizedTest
  @CsvSource({"jinc(r)^2, 200", "(r<20)+0.3*(r<40), 60"})
  void aHopelessProfileIsGivenUpEarlyAndReportedTruly(String formula, double radius) {
    Design design = design(formula, radius, 2, 0.004);
    double summed = summedError(design, 2);
    assertTrue(summed > 0.004 && design.kernel().components().size() <= 12);
    assertEquals(summed, design.summedError(2), 0.05 * summed);
  }

  @Test
  void aDesignDoesNotDependOnTheTolerancesAskedBefore() {
    Profile profile = Profile.formula("exp(-r/2)", 9, 0.2);
    FitUse use = new FitUse(Sampling.AREA, true, null, profile.support());
    BalancedChoice used = new BalancedChoice(new TargetProfile(profile), use, Monitor.NONE);
    used.cheapest(ErrorGoals.of(0.002));
    assertEquals(
        new BalancedChoice(new TargetProfile(profile), use, Monitor.NONE)
            .cheapest(ErrorGoals.of(0.02))
            .fit
            .components(),
        used.cheapest(ErrorGoals.of(0.02)).fit.components());
  }
}
