package radialfilters.convolve.internal.stream;

import java.util.Arrays;
import radialfilters.convolve.internal.rows.RowLoops;

/**
 * Low-passes and decimates a plane: along y first, which leaves fewer rows for the slower pass
 * along x.
 */
final class PlaneShrinker {
  /** Coarse rows that are summed at once. A source row is read once for each such strip. */
  private static final int STRIP = 48;

  private final ImageBlock block;
  private final ImageBlock.Quantity quantity;
  private final PixelSpan span;
  private final RowBlend[] rows;
  private final RowResampler alongX;
  private final float[][][] space;
  private final RowResampler.Batch[] batches;

  PlaneShrinker(ImageBlock block, ImageBlock.Quantity quantity, PixelSpan span) {
    this.block = block;
    this.quantity = quantity;
    this.span = span;
    rows = new RowBlend[block.axes[1].inputNodes()];
    Arrays.setAll(rows, block.axes[1]::blend);
    alongX = RowResampler.shrinking(block.axes[0], span);
    space = new float[block.workers.count()][][];
    batches = new RowResampler.Batch[space.length];
  }

  /** An upper bound on the memory. */
  static long bytes(ImageBlock block) {
    BlockAxis y = block.axes[1];
    PixelSpan span = block.axes[0].input();
    long rows = (STRIP + 4L) * (span.pixels + 20) + span.length;
    return 12L * y.inputNodes() * y.lattice.down(0).length
        + (4 * rows + RowResampler.shrinking(block.axes[0], span).bytes()) * block.workers.count();
  }

  void shrink(long z, float[][] plane) {
    block.inStrips(
        rows.length,
        STRIP,
        (from, to, worker) -> {
          if (space[worker] == null) {
            space[worker] = RowLoops.newRows(STRIP + 4, span.pixels);
            space[worker][STRIP] = RowLoops.newRow(Math.max(span.length, span.pixels));
            batches[worker] = alongX.newBatch();
          }
          float[][] sums = space[worker];
          float[][] four = Arrays.copyOfRange(sums, STRIP, STRIP + 4);
          alongY(z, from, to, sums, four);
          for (int row = from; row < to; row += RowResampler.BATCH) {
            int count = Math.min(RowResampler.BATCH, to - row);
            for (int i = 0; i < count; i++) {
              span.extend(sums[row - from + i], four[0], block.outside(quantity));
              batches[worker].put(i, four[0]);
            }
            batches[worker].run(count);
            for (int i = 0; i < count; i++) {
              batches[worker].take(i, plane[row + i]);
            }
          }
        });
  }

  /**
   * Source rows go in groups of four that are tied to the image, so strips do not affect rounding.
   */
  private void alongY(long z, int from, int to, float[][] sums, float[][] four) {
    for (int row = from; row < to; row++) {
      Arrays.fill(sums[row - from], 0);
    }
    int[] next = new int[to - from];
    float[][] used = new float[4][];
    float[] weights = new float[4];
    while (true) {
      block.checkCancelled();
      long group = Long.MAX_VALUE;
      for (int i = 0; i < next.length; i++) {
        long[] indices = rows[from + i].indices;
        if (next[i] < indices.length) {
          group = Math.min(group, indices[next[i]] >> 2);
        }
      }
      if (group == Long.MAX_VALUE) {
        return;
      }
      boolean[] loaded = new boolean[4];
      for (int i = 0; i < next.length; i++) {
        RowBlend blend = rows[from + i];
        int count = 0;
        for (; next[i] < blend.indices.length && blend.indices[next[i]] >> 2 == group; next[i]++) {
          long y = blend.indices[next[i]];
          int slot = (int) (y & 3);
          if (!loaded[slot]) {
            block.read(quantity, span, y, z, four[slot]);
            loaded[slot] = true;
          }
          used[count] = four[slot];
          weights[count++] = blend.weights[next[i]];
        }
        RowLoops.sum(sums[i], sums[i], used, weights, count, span.pixels);
      }
    }
  }
}
