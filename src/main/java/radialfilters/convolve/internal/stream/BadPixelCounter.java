package radialfilters.convolve.internal.stream;

import java.util.BitSet;

/**
 * Counts the NaN and infinite pixels in a box around each wanted pixel, a plane at a time and in
 * order. Running sums make it exact, and its cost independent of the box.
 */
final class BadPixelCounter {
  private final ImageBlock block;
  private final int[] reach;
  private final PixelSpan xs;
  private final PixelSpan ys;
  private final BlockAxis z;
  private final PlaneStore<BitSet[]> masks;

  /** For each real pixel in x and y, the count along z. */
  private final int[][] depth;

  private final float[][] counts;
  private BitSet[] current;

  BadPixelCounter(ImageBlock block, int[] reach) {
    this.block = block;
    this.reach = reach;
    xs = block.axes[0].around(reach[0]);
    ys = block.axes[1].around(reach[1]);
    z = block.axes[2];
    depth = new int[ys.pixels][xs.pixels];
    counts = new float[block.axes[1].length][block.axes[0].length];
    masks = new PlaneStore<>(() -> new BitSet[ys.pixels], this::load);
    // Each position enters the box once and leaves it once.
    for (int position = -reach[2]; position < z.length + reach[2]; position++) {
      masks.expect(z.pixelAt(z.start + position));
      masks.expect(z.pixelAt(z.start + position));
    }
  }

  static long bytes(ImageBlock block) {
    long pixels =
        (long) block.axes[0].around(block.plan.reach(0)).pixels
            * block.axes[1].around(block.plan.reach(1)).pixels;
    return 8 * pixels
        + pixels
            / 8
            * Math.min(block.axes[2].max - block.axes[2].min + 2, 4L * block.plan.reach(2) + 2);
  }

  private void load(long plane, BitSet[] mask) {
    block.inStrips(
        mask.length,
        256,
        (from, to, worker) -> {
          block.checkCancelled();
          float[] row = new float[xs.pixels];
          for (int y = from; y < to; y++) {
            mask[y] = new BitSet(0);
            if (plane == BlockAxis.OUTSIDE || !block.bad.mayBeIn(ys.firstPixel + y, plane)) {
              continue;
            }
            block.source.read(
                block.position(xs.firstPixel, ys.firstPixel + y, plane), row, row.length);
            for (int x = row.length - 1; x >= 0; x--) {
              if (!Float.isFinite(row[x])) {
                mask[y].set(x);
              }
            }
          }
        });
  }

  private void add(int position, int sign) {
    long plane = z.pixelAt(z.start + position);
    BitSet[] mask = masks.get(plane);
    for (int y = 0; y < mask.length; y++) {
      for (int x = mask[y].nextSetBit(0); x >= 0; x = mask[y].nextSetBit(x + 1)) {
        depth[y][x] += sign;
      }
    }
    masks.release(plane);
  }

  /** Moves the box to a wanted plane, and returns the counts there. */
  float[][] advance(int plane) {
    if (plane > 0) {
      add(plane - 1 - reach[2], -1);
    }
    for (int position = plane == 0 ? -reach[2] : plane + reach[2];
        position <= plane + reach[2];
        position++) {
      add(position, 1);
    }
    current = masks.get(z.pixelAt(z.start + plane));
    block.inStrips(
        counts.length,
        Integer.MAX_VALUE,
        (from, to, worker) -> {
          int[] columns = new int[xs.pixels];
          for (int y = from; y < from + 2 * reach[1]; y++) {
            addRow(columns, y, 1);
          }
          for (int y = from; y < to; y++) {
            addRow(columns, y + 2 * reach[1], 1);
            sumAlongX(columns, counts[y]);
            addRow(columns, y, -1);
          }
        });
    return counts;
  }

  private void addRow(int[] columns, int position, int sign) {
    if (ys.index[position] >= 0) {
      int[] row = depth[ys.index[position]];
      for (int x = 0; x < columns.length; x++) {
        columns[x] += sign * row[x];
      }
    }
  }

  private void sumAlongX(int[] columns, float[] result) {
    long sum = 0;
    for (int i = 0; i < xs.length; i++) {
      sum += xs.index[i] < 0 ? 0 : columns[xs.index[i]];
      int x = i - 2 * reach[0];
      if (x >= 0) {
        result[x] = (float) sum;
        sum -= xs.index[x] < 0 ? 0 : columns[xs.index[x]];
      }
    }
  }

  /** Whether a wanted pixel of the current plane is itself bad. */
  boolean isBad(int x, int y) {
    int row = ys.index[y + reach[1]];
    int column = xs.index[x + reach[0]];
    return row >= 0 && column >= 0 && current[row].get(column);
  }
}
