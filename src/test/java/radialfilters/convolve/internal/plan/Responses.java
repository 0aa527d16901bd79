package radialfilters.convolve.internal.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import radialfilters.BruteForce;
import radialfilters.Samples;
import radialfilters.convolve.Edge;
import radialfilters.kernel.Kernel;

/** Compares what the operator makes of an impulse and of a constant with brute force. */
final class Responses {
  private Responses() {}

  /** For the plan that is chosen, and for the one with no transform. */
  static void assertWithinSlack(Kernel designed, double... spacing) {
    Kernel kernel = Samples.fitOnly(designed);
    Plan chosen = Plan.of(kernel, Arrays.copyOf(spacing, 3));
    assertWithinSlack(kernel, spacing, chosen);
    if (chosen.hasBlocks()) {
      assertWithinSlack(kernel, spacing, Samples.byPasses(kernel, spacing));
    }
  }

  private static float[] filter(Plan plan, Edge edge, float[] pixels, int... size) {
    float[] result = new float[pixels.length];
    Samples.apply(plan, edge, Samples.wrap(pixels, size), Samples.wrap(result, size));
    return result;
  }

  private static void assertWithinSlack(Kernel kernel, double[] spacing, Plan plan) {
    BruteForce truth = new BruteForce(kernel, spacing);
    double slack = Math.max(1e-6, kernel.slack()) * truth.peak();
    double ripple = kernel.fitError() * truth.peak();
    Random random = new Random(1);
    for (int trial = 0; trial < 2; trial++) {
      int[] at =
          IntStream.range(0, 3).map(d -> d < spacing.length ? random.nextInt(20) : 0).toArray();
      int[] size = IntStream.range(0, 3).map(d -> at[d] + plan.reach(d) + 1).toArray();
      float[] impulse = new float[size[0] * size[1] * size[2]];
      impulse[(at[2] * size[1] + at[1]) * size[0] + at[0]] = 1;
      float[] response = filter(plan, Edge.ZERO, impulse, size);
      for (int i = 0; i < response.length; i++) {
        int x = i % size[0] - at[0];
        int y = i / size[0] % size[1] - at[1];
        int z = i / size[0] / size[1] - at[2];
        boolean inside =
            Math.abs(x) < truth.half[0]
                && Math.abs(y) < truth.half[1]
                && Math.abs(z) < Math.max(1, truth.half[2]);
        // From the box's last pixel on, the response may fade out at the level of the ripple.
        if (inside || !(Math.abs(response[i]) <= slack + ripple)) {
          assertEquals(truth.weight(x, y, z), response[i], slack);
        }
      }
    }
    float[] constant = new float[27];
    Arrays.fill(constant, 65535);
    double allowed = 0.25 * truth.magnitude();
    double expected = 65535 * truth.sum();
    for (float value : filter(plan, Edge.NEAREST, constant, 3, 3, 3)) {
      assertEquals(expected, value, allowed);
    }
  }
}
