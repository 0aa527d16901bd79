package radialfilters.vary.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Which rungs of a block are worth a transform. That costs the same however few pixels have a share
 * in the rung, so small and rare sizes are quicker one pixel at a time.
 */
final class RungChoice {
  private final int[] counts;

  /** By rung. One that is not this choice's to make counts as transformed. */
  private final boolean[] transformed;

  /**
   * Chooses among the rungs from the first to before the end.
   *
   * @param counts the block's pixels, by {@link #slot}
   * @param perPixel what one pixel costs, by the larger of its rungs, in transforms
   */
  RungChoice(int[] counts, int first, int end, IntToDoubleFunction perPixel) {
    this.counts = counts;
    // The least cost so far if the last rung is not transformed, and if it is.
    double without = Double.POSITIVE_INFINITY;
    double with = 0;
    boolean[][] follows = new boolean[end + 1][];
    for (int rung = first; rung < end; rung++) {
      double blends = counts[2 * rung - 1] * perPixel.applyAsDouble(rung);
      follows[rung] = new boolean[] {with < without, with <= without + blends};
      double next = Math.min(with, without + blends) + 1;
      without = Math.min(with, without) + blends + counts[2 * rung] * perPixel.applyAsDouble(rung);
      with = next;
    }
    transformed = new boolean[counts.length / 2 + 1];
    Arrays.fill(transformed, true);
    transformed[end - 1] = with < without + counts[2 * end - 1] * perPixel.applyAsDouble(end - 1);
    for (int rung = end - 1; rung > first; rung--) {
      transformed[rung - 1] = follows[rung][transformed[rung] ? 1 : 0];
    }
  }

  /** Twice the rung that a place is on, and one more if it lies above that. */
  static int slot(float place) {
    int below = (int) place;
    return 2 * below + (place > below ? 1 : 0);
  }

  boolean transforms(int rung) {
    return transformed[rung];
  }

  /** Whether there are pixels in a slot that have to be done one at a time. */
  boolean leaves(int slot) {
    return counts[slot] > 0 && !(transformed[slot / 2] && transformed[(slot + 1) / 2]);
  }
}
