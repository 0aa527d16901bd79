package radialfilters.convolve.internal.form;

import java.util.Arrays;
import java.util.function.IntFunction;
import radialfilters.convolve.internal.rows.PlaneRows;
import radialfilters.convolve.internal.rows.RowLoops;
import radialfilters.convolve.internal.rows.RowPool;

/**
 * Applies the three passes to a tile, a few rows at a time. Its only memory is a ring of rows as
 * high as the kernel, so it stays in the processor's cache. One thread uses it.
 */
final class PassRunner implements RowForm.TileFilter {
  /** Rows that take the pass along y together, and so share what the first-level cache holds. */
  static final int BATCH = 3;

  /** That of the widest tile. */
  final int width;

  private final SeparablePasses passes;
  private final int ringSize;

  /** Null, unless every term of the z pass is just the planes at one offset: then those offsets. */
  private final int[] zOnly;

  /** For each offset of the x pass, the one term that it takes, or −1. */
  private final int[] xOnly;

  /** [slot][term]: the rows after the z pass. The slots stand twice over, so no index wraps. */
  final float[][][] ring;

  /** [slot][plane]: room for rows that have to be copied to be read. */
  private final float[][][] readSpace;

  private final float[][] planeRows;

  /** [row of the batch][term]: the rows after the y pass. */
  final float[][][] terms;

  private final float[][] folded;
  private final float[][] shifted;
  final float[] zeros;
  private final float[] mixed;
  private final float[] out;
  private final float[] few = new float[4];

  /** The length of the rows of the current tile, with their margins and padding. */
  int n;

  PassRunner(SeparablePasses passes, int width) {
    this.passes = passes;
    this.width = width;
    int longest = width + 2 * passes.halfWidth[0];
    int planes = 2 * passes.halfWidth[2] + 1;
    ringSize = 2 * passes.halfWidth[1] + BATCH;
    int[] only = SeparablePasses.onlyTaps(passes.z);
    boolean plain = true;
    for (int i = 0; i < only.length; i++) {
      plain &= only[i] >= 0 && passes.z[i][only[i]] == (only[i] == 0 ? 0.5f : 1f);
    }
    zOnly = plain ? only : null;
    xOnly = SeparablePasses.onlyTaps(passes.x);
    int count = passes.x[0].length;
    int stored = planes == 1 ? 0 : passes.z.length;
    RowPool pool =
        new RowPool(11 + BATCH * count + ringSize * stored + (planes == 1 ? 0 : planes), longest);
    folded = pool.take(4);
    shifted = pool.take(4);
    zeros = pool.take();
    mixed = pool.take();
    out = pool.take();
    terms = new float[BATCH][][];
    Arrays.setAll(terms, row -> pool.take(count));
    ring = new float[2 * ringSize][][];
    for (int slot = 0; slot < ringSize; slot++) {
      ring[slot] = stored == 0 ? new float[1][] : pool.take(stored);
      ring[slot + ringSize] = ring[slot];
    }
    readSpace = new float[planes == 1 ? ringSize : 1][][];
    Arrays.setAll(
        readSpace, slot -> planes == 1 ? RowLoops.newRows(1, longest) : pool.take(planes));
    planeRows = new float[planes][];
  }

  @Override
  public void run(PlaneRows[] planes, int x, int y, int width, int height, PlaneRows.Sink sink) {
    int columns = width + 2 * passes.halfWidth[0];
    n = RowLoops.padded(columns);
    PlaneRows.Reader[] readers = new PlaneRows.Reader[planes.length];
    Arrays.setAll(readers, p -> planes[p].open(x, columns));
    int read = 0;
    for (int first = 0; first < height; first += BATCH) {
      int count = Math.min(BATCH, height - first);
      for (; read < first + count + 2 * passes.halfWidth[1]; read++) {
        alongZ(readers, y + read, read % ringSize);
      }
      int centre = first % ringSize + passes.halfWidth[1];
      for (int row = 0; row < count; row++) {
        alongX(passes.alongY(this, centre, row, count), width);
        sink.accept(x, y + first + row, out, width);
      }
    }
  }

  private void alongZ(PlaneRows.Reader[] readers, int y, int slot) {
    int centre = passes.halfWidth[2];
    float[][] results = ring[slot];
    if (centre == 0) {
      results[0] = readers[0].row(y, readSpace[slot][0]);
      return;
    }
    float[][] rows = planeRows;
    for (int p = 0; p < rows.length; p++) {
      rows[p] = readers[p].row(y, readSpace[0][p]);
    }
    if (zOnly == null) {
      weigh(passes.z, k -> rows[centre - k], k -> rows[centre + k], results);
      return;
    }
    for (int i = 0; i < results.length; i++) {
      RowLoops.fold(
          results[i], rows[centre - zOnly[i]], zOnly[i] == 0 ? zeros : rows[centre + zOnly[i]], n);
    }
  }

  /** results[j] = Σ taps[j][k]·(left(k) + right(k)). */
  void weigh(
      float[][] taps, IntFunction<float[]> left, IntFunction<float[]> right, float[][] results) {
    int count = taps[0].length;
    if (taps.length == 1) {
      // With one result it does not pay to store a folded row.
      sumPairs(taps[0], left, right, results[0], zeros, n);
      return;
    }
    // Four folded rows stay in the first-level cache while every result takes its share of them.
    for (int k = 0; k < count; k += 4) {
      int size = Math.min(4, count - k);
      for (int i = 0; i < size; i++) {
        RowLoops.fold(folded[i], left.apply(k + i), right.apply(k + i), n);
      }
      for (int j = 0; j < taps.length; j++) {
        for (int i = 0; i < size; i++) {
          few[i] = taps[j][k + i];
        }
        RowLoops.sum(results[j], k == 0 ? zeros : results[j], folded, few, size, n);
      }
    }
  }

  /** out = Σ taps[k]·(left(k) + right(k)). The rows of two offsets are in use at once. */
  static void sumPairs(
      float[] taps,
      IntFunction<float[]> left,
      IntFunction<float[]> right,
      float[] out,
      float[] zeros,
      int n) {
    for (int k = 0; k < taps.length; k += 2) {
      float[] base = k == 0 ? zeros : out;
      if (k + 1 < taps.length) {
        RowLoops.addPairs(
            out,
            base,
            taps[k],
            left.apply(k),
            right.apply(k),
            taps[k + 1],
            left.apply(k + 1),
            right.apply(k + 1),
            n);
      } else {
        RowLoops.addPair(out, base, taps[k], left.apply(k), right.apply(k), n);
      }
    }
  }

  private void alongX(float[][] rows, int width) {
    int centre = passes.halfWidth[0];
    for (int k = 0; k <= centre; k += 2) {
      float[] base = k == 0 ? zeros : out;
      float first = shift(rows, k, 0, width);
      if (k < centre) {
        float second = shift(rows, k + 1, 2, width);
        RowLoops.addPairs(
            out,
            base,
            first,
            shifted[0],
            shifted[1],
            second,
            shifted[2],
            shifted[3],
            RowLoops.padded(width));
      } else {
        RowLoops.addPair(out, base, first, shifted[0], shifted[1], RowLoops.padded(width));
      }
    }
  }

  /** Copies what an offset of the x pass takes, shifted both ways, and returns its weight. */
  private float shift(float[][] rows, int offset, int slot, int width) {
    int only = xOnly[offset];
    if (only < 0) {
      RowLoops.sum(mixed, zeros, rows, passes.x[offset], rows.length, n);
    }
    float[] row = only < 0 ? mixed : rows[only];
    System.arraycopy(row, passes.halfWidth[0] - offset, shifted[slot], 0, width);
    System.arraycopy(row, passes.halfWidth[0] + offset, shifted[slot + 1], 0, width);
    return (only < 0 ? 1 : passes.x[offset][only]) * (offset == 0 ? 0.5f : 1);
  }
}
