package radialfilters.convolve.internal;

import java.util.Arrays;

/**
 * Low-passes and decimates a plane: along y first, where the loops vectorise, which leaves fewer
 * rows for the scalar pass along x.
 */
final class Shrinker {
  /** Coarse rows that are summed at once. A source row is read once for each such strip. */
  private static final int STRIP = 48;

  private final Volume volume;
  private final Volume.Quantity quantity;
  private final Span span;
  private final Blend[] rows;
  private final RowResampler alongX;
  private final float[][][] space;

  Shrinker(Volume volume, Volume.Quantity quantity, Span span) {
    this.volume = volume;
    this.quantity = quantity;
    this.span = span;
    rows = new Blend[volume.axes[1].inputNodes()];
    Arrays.setAll(rows, volume.axes[1]::blend);
    alongX = RowResampler.shrinking(volume.axes[0], span);
    space = new float[volume.workers.count()][][];
  }

  static long bytes(Span span) {
    return 4L * (STRIP + 12) * span.length;
  }

  void shrink(long z, float[][] plane) {
    volume.inStrips(
        rows.length,
        STRIP,
        (from, to, worker) -> {
          if (space[worker] == null) {
            space[worker] = RowLoops.newRows(STRIP + 8, Math.max(span.length, span.pixels));
          }
          float[][] sums = space[worker];
          float[][] four = Arrays.copyOfRange(sums, STRIP, STRIP + 4);
          alongY(z, from, to, sums, four);
          for (int row = from; row < to; row += 4) {
            int count = Math.min(4, to - row);
            for (int i = 0; i < count; i++) {
              span.extend(sums[row - from + i], four[i], volume.outside(quantity));
            }
            alongX.apply(four, Arrays.copyOfRange(plane, row, row + count));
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
      volume.checkCancelled();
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
        Blend blend = rows[from + i];
        int count = 0;
        for (; next[i] < blend.indices.length && blend.indices[next[i]] >> 2 == group; next[i]++) {
          long y = blend.indices[next[i]];
          int slot = (int) (y & 3);
          if (!loaded[slot]) {
            volume.read(quantity, span, y, z, four[slot]);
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
