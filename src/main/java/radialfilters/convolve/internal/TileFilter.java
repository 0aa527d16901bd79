package radialfilters.convolve.internal;

import java.util.Arrays;

/**
 * Applies the three passes to a tile, a row at a time. Its only memory is a ring of rows as high as
 * the kernel, so it stays in the processor's cache. One thread uses it.
 */
final class TileFilter {
  private final Passes passes;
  private final int ringSize;

  /** For each term of the z pass, the one offset that it takes unweighted, or −1. */
  private final int[] zOnly;

  /** For each offset of the x pass, the one term that it takes, or −1. */
  private final int[] xOnly;

  /** [slot][term]: the rows after the z pass, and the arrays that may hold them. */
  private final float[][][] ring;

  private final float[][][] ringSpace;
  private final float[][] planeSpace;
  private final float[][] terms;
  private final float[][] folded;
  private final float[][] left;
  private final float[][] right;
  private final float[][] shiftedLeft;
  private final float[][] shiftedRight;
  private final float[] zeros;
  private final float[] mixed;
  private final float[] out;
  private final float[] few = new float[4];

  TileFilter(Passes passes, int width) {
    this.passes = passes;
    int n = width + 2 * passes.halfWidth[0];
    ringSize = 2 * passes.halfWidth[1] + 1;
    zOnly =
        Arrays.stream(passes.z)
            .mapToInt(
                taps -> {
                  int k = Passes.onlyTap(taps);
                  return k >= 0 && taps[k] == (k == 0 ? 0.5f : 1f) ? k : -1;
                })
            .toArray();
    xOnly = Arrays.stream(passes.x).mapToInt(Passes::onlyTap).toArray();
    int pairs = Math.max(passes.z[0].length, passes.y.get(0).taps[0].length);
    left = new float[pairs][];
    right = new float[pairs][];
    ring = new float[ringSize][passes.z.length][];
    ringSpace = new float[ringSize][][];
    Arrays.setAll(ringSpace, slot -> RowLoops.newRows(passes.z.length, n));
    planeSpace = RowLoops.newRows(2 * passes.halfWidth[2] + 1, n);
    terms = RowLoops.newRows(passes.x[0].length, n);
    folded = RowLoops.newRows(4, n);
    shiftedLeft = RowLoops.newRows(2, width);
    shiftedRight = RowLoops.newRows(2, width);
    zeros = RowLoops.newRow(n);
    mixed = RowLoops.newRow(n);
    out = RowLoops.newRow(width);
  }

  static long bytes(Passes passes, int width) {
    long rows =
        (2L * passes.halfWidth[1] + 1) * passes.z.length
            + 2L * passes.halfWidth[2]
            + passes.x[0].length
            + 12;
    return 4 * rows * (width + 2L * passes.halfWidth[0] + 20);
  }

  /**
   * Filters the tile of the result at (x, y). The planes are those under the kernel, in order, and
   * they begin a half-width left of and above the result.
   */
  void run(Rows[] planes, int x, int y, int width, int height, Rows.Sink sink) {
    int n = width + 2 * passes.halfWidth[0];
    Rows.Reader[] readers = new Rows.Reader[planes.length];
    Arrays.setAll(readers, p -> planes[p].open(x, n));
    for (int row = 0; row < height + ringSize - 1; row++) {
      alongZ(readers, y + row, row % ringSize, n);
      int done = row - ringSize + 1;
      if (done >= 0) {
        alongY(done + passes.halfWidth[1], n);
        alongX(width, n);
        sink.accept(x, y + done, out, width);
      }
    }
  }

  private void alongZ(Rows.Reader[] readers, int y, int slot, int n) {
    int centre = passes.halfWidth[2];
    float[][] results = ring[slot];
    if (centre == 0) {
      results[0] = readers[0].row(y, ringSpace[slot][0]);
      return;
    }
    for (int k = 0; k <= centre; k++) {
      left[k] = readers[centre - k].row(y, planeSpace[centre - k]);
      right[k] = k == 0 ? left[0] : readers[centre + k].row(y, planeSpace[centre + k]);
    }
    System.arraycopy(ringSpace[slot], 0, results, 0, results.length);
    if (anyWeighted()) {
      weigh(passes.z, results, 0, n);
      return;
    }
    for (int i = 0; i < results.length; i++) {
      if (zOnly[i] == 0) {
        System.arraycopy(left[0], 0, results[i], 0, n);
      } else {
        RowLoops.fold(results[i], left[zOnly[i]], right[zOnly[i]], n);
      }
    }
  }

  private boolean anyWeighted() {
    for (int only : zOnly) {
      if (only < 0) {
        return true;
      }
    }
    return false;
  }

  private void alongY(int centre, int n) {
    int length = passes.halfWidth[1] + 1;
    for (Passes.Group group : passes.y) {
      for (int k = 0; k < length; k++) {
        float[][] above = ring[(centre - k) % ringSize];
        float[][] below = ring[(centre + k) % ringSize];
        for (int i = 0; i < group.inputs; i++) {
          left[i * length + k] = above[group.firstInput + i];
          right[i * length + k] = below[group.firstInput + i];
        }
      }
      weigh(group.taps, terms, group.firstOutput, n);
    }
  }

  /** results[first + j] = Σ taps[j][k]·(left[k] + right[k]). */
  private void weigh(float[][] taps, float[][] results, int first, int n) {
    int count = taps[0].length;
    if (taps.length <= 2) {
      for (int j = 0; j < taps.length; j++) {
        RowLoops.sumPairs(results[first + j], zeros, left, right, taps[j], count, n);
      }
      return;
    }
    // Four folded rows stay in the first-level cache while every result takes its share of them.
    for (int k = 0; k < count; k += 4) {
      int size = Math.min(4, count - k);
      for (int i = 0; i < size; i++) {
        RowLoops.fold(folded[i], left[k + i], right[k + i], n);
      }
      for (int j = 0; j < taps.length; j++) {
        System.arraycopy(taps[j], k, few, 0, size);
        float[] result = results[first + j];
        RowLoops.sum(result, k == 0 ? zeros : result, folded, few, 0, size, n);
      }
    }
  }

  private void alongX(int width, int n) {
    int centre = passes.halfWidth[0];
    for (int k = 0; k <= centre; k += 2) {
      int size = Math.min(2, centre + 1 - k);
      for (int i = 0; i < size; i++) {
        int offset = k + i;
        int only = xOnly[offset];
        if (only < 0) {
          RowLoops.sum(mixed, zeros, terms, passes.x[offset], 0, terms.length, n);
        }
        float[] row = only < 0 ? mixed : terms[only];
        few[i] = (only < 0 ? 1 : passes.x[offset][only]) * (offset == 0 ? 0.5f : 1);
        System.arraycopy(row, centre - offset, shiftedLeft[i], 0, width);
        System.arraycopy(row, centre + offset, shiftedRight[i], 0, width);
      }
      RowLoops.sumPairs(out, k == 0 ? zeros : out, shiftedLeft, shiftedRight, few, size, width);
    }
  }
}
