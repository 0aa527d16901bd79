package radialfilters.vary.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RungChoiceTest {
  private static final int RUNGS = 9;
  private static final int FIRST = 2;
  private static final int END = 8;

  /** A transform for each chosen rung, and the price of every pixel that lacks one of its own. */
  private static double cost(int[] counts, IntPredicate chosen) {
    double cost = IntStream.range(FIRST, END).filter(chosen).count();
    for (int slot = 0; slot < counts.length; slot++) {
      if (IntStream.of(slot / 2, (slot + 1) / 2)
          .anyMatch(rung -> rung >= FIRST && rung < END && !chosen.test(rung))) {
        cost += counts[slot] * perPixel(Math.min(END - 1, (slot + 1) / 2));
      }
    }
    return cost;
  }

  private static double perPixel(int rung) {
    return 0.001 * rung * rung;
  }

  @Test
  void noOtherSetOfRungsIsCheaper() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int[] counts = random.ints(2 * RUNGS, -40, 60).map(n -> Math.max(0, n)).toArray();
      double least =
          IntStream.range(0, 1 << RUNGS)
              .mapToDouble(set -> cost(counts, rung -> (set >> rung & 1) != 0))
              .min()
              .orElseThrow();
      RungChoice choice = new RungChoice(counts, FIRST, END, RungChoiceTest::perPixel);
      assertEquals(least, cost(counts, choice::transforms), 1e-9);
    }
  }
}
