package radialfilters.convolve.internal;

import java.util.Arrays;

/**
 * Rows that a loop uses together.
 *
 * <p>HotSpot aligns a SIMD loop to one of its arrays, and loads from the others cost more if they
 * straddle cache lines. Java cannot ask for aligned memory, but arrays that are made one after
 * another, and whose sizes are multiples of 32 bytes, all lie alike. Only speed depends on that.
 */
final class RowPool {
  private final float[][] rows;
  private int taken;

  RowPool(int count, int n) {
    rows = RowLoops.newRows(count, n);
  }

  float[] take() {
    return rows[taken++];
  }

  float[][] take(int count) {
    float[][] some = new float[count][];
    Arrays.setAll(some, i -> take());
    return some;
  }
}
