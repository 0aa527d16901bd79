package radialfilters.convolve.internal.rows;

import java.util.Arrays;

/**
 * Rows that a loop uses together.
 *
 * <p>HotSpot aligns a SIMD loop to one of its arrays, and loads from the others cost more if they
 * straddle cache lines. Java cannot ask for aligned memory, but arrays that are made one after
 * another, and whose sizes are multiples of 64 bytes, all lie alike. Only speed depends on that.
 */
public final class RowPool {
  private final float[][] rows;
  private int taken;

  public RowPool(int count, int n) {
    rows = RowLoops.newRows(count, n);
  }

  public float[] take() {
    return rows[taken++];
  }

  public float[][] take(int count) {
    taken += count;
    return Arrays.copyOfRange(rows, taken - count, taken);
  }
}
