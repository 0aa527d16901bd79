package radialfilters.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import radialfilters.BruteForce;
import radialfilters.Samples;
import radialfilters.design.Designer;
import radialfilters.kernel.internal.GridWeights;
import radialfilters.profile.Profile;

/** A profile's own weights, against areas, volumes and means that are found in other ways. */
class OwnWeightsTest {
  private static void assertWeights(
      Profile profile, BruteForce.Weight truth, double tolerance, double... spacing) {
    GridWeights weights = GridWeights.of(Kernel.of(profile, 0).unnormalized(), spacing);
    int depth = spacing.length == 3 ? weights.halfWidth(2) + 1 : 0;
    for (int z = 0; z <= depth; z++) {
      for (int y = 0; y <= weights.halfWidth(1) + 1; y++) {
        for (int x = 0; x <= weights.halfWidth(0) + 1; x++) {
          double expected = truth.at(x, y, z);
          assertEquals(expected, weights.at(x, y, z), tolerance, x + ", " + y + ", " + z);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0.3, 1",
    "0, 0.5, 1",
    "0, 0.71, 1",
    "0, 7.5, 1",
    "0, 5, 1.7",
    "2.5, 6, 1",
    "4.98, 5, 0.6"
  })
  void areasAreTrue(double inner, double outer, double height) {
    BruteForce.Weight disc = BruteForce.covered(outer, 20_000, 1, height);
    BruteForce.Weight hole = BruteForce.covered(inner, 20_000, 1, height);
    assertWeights(
        Profile.ring(inner, outer, 0),
        (x, y, z) -> disc.at(x, y, z) - hole.at(x, y, z),
        1e-6,
        1,
        height);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.4, 1", "0, 0.8, 1", "0, 3.5, 1", "2, 4.2, 2.5"})
  void volumesAreTrue(double inner, double outer, double depth) {
    BruteForce.Weight ball = BruteForce.covered(outer, 300, 1, 1, depth);
    BruteForce.Weight hole = BruteForce.covered(inner, 300, 1, 1, depth);
    assertWeights(
        Profile.ring(inner, outer, 0),
        (x, y, z) -> ball.at(x, y, z) - hole.at(x, y, z),
        1e-4,
        1,
        1,
        depth);
  }

  @Test
  void largeAndTinyShapesHaveTheirClosedFormSize() {
    for (double r : new double[] {1e-6, 33.3, 900}) {
      Kernel kernel = Kernel.of(Profile.disc(r, 0), 0).unnormalized();
      assertEquals(1, GridWeights.of(kernel, 1, 1).sum() / (Math.PI * r * r), 1e-7);
      assertEquals(1, GridWeights.of(kernel, 1).sum() / (2 * r), 1e-7);
      double[] voxel = {1 + r / 50, 1 + r / 50, 2 + r / 30};
      double volume = GridWeights.of(kernel, voxel).sum() * voxel[0] * voxel[1] * voxel[2];
      assertEquals(1, volume / (4 * Math.PI / 3 * r * r * r), 1e-7);
    }
  }

  @Test
  void aStepInsideAFormulaIsFoundAndTakenExactly() {
    BruteForce.Weight core = BruteForce.covered(4, 20_000, 1, 1);
    BruteForce.Weight all = BruteForce.covered(9, 20_000, 1, 1);
    assertWeights(
        Profile.formula("(r<4)+0.25*(r>=4)", 9, 0),
        (x, y, z) -> 0.75 * core.at(x, y, z) + 0.25 * all.at(x, y, z),
        1e-6,
        1,
        1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"exp(-r)", "exp(-r^2/0.02)", "abs(r-3)", "jinc(4*r)^2", "1/(1+sqrt(r))"})
  void cuspsKinksAndFineRingsAreAveraged(String formula) {
    Profile profile = Profile.formula(formula, 5, 0.2);
    assertWeights(profile, BruteForce.sampled(profile::valueAt, 200, 1, 1), 3e-5, 1, 1);
    assertWeights(
        profile, BruteForce.sampled(profile::valueAt, 36, 1.5, 1.5, 3), 1e-3, 1.5, 1.5, 3);
  }

  @Test
  void aCentreOnAnEdgeCountsAsTheDefinitionSays() {
    for (double unit : new double[] {1, 0.1, 0.065}) {
      BruteForce.Weight ring = (x, y, z) -> x * x + y * y >= 25 && x * x + y * y <= 169 ? 1 : 0;
      Kernel kernel = Samples.hard(5 * unit, 13 * unit, Sampling.POINT).unnormalized();
      GridWeights weights = GridWeights.of(kernel, unit, unit);
      for (int i = 0; i < 15 * 15; i++) {
        assertEquals(ring.at(i % 15, i / 15, 0), weights.at(i % 15, i / 15));
      }
    }
    Kernel step = Kernel.of(Profile.formula("(r<5)+0.25*(r>=5)", 13, 0), 0);
    GridWeights weights = GridWeights.of(step.withSampling(Sampling.POINT).unnormalized(), 1, 1);
    assertEquals(0.25, weights.at(3, 4));
    assertEquals(0.25, weights.at(5, 12));
  }

  @Test
  void whatCannotBeExactIsRefused() {
    Samples.assertRefused(
        () -> GridWeights.of(Samples.hard(2.3, 2.6, Sampling.POINT), 1, 1),
        "covers no pixel's centre");
    Samples.assertRefused(
        () -> GridWeights.of(Samples.hard(0, 300, Sampling.AREA), 1, 1, 1), "100 million");
    Samples.assertRefused(
        () -> Designer.of(Profile.disc(3, 0)).withComponents(4).design(),
        "'components'",
        "transition=0");
    Samples.assertRefused(
        () -> Designer.of(Profile.disc(3, 0.2)).withTolerance(0).withComponents(4).design(),
        "'components'",
        "tolerance=0");
  }
}
