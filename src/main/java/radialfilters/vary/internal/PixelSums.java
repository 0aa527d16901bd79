package radialfilters.vary.internal;

import java.util.Arrays;
import radialfilters.convolve.internal.form.HartleyBank;
import radialfilters.convolve.internal.rows.RowLoops;

/**
 * Does some pixels of a bank's block one at a time, each with its own kernel, and takes them out of
 * the block's places. One thread uses it.
 */
final class PixelSums {
  /** A place that has no share in any rung. */
  private static final float DONE = -2;

  private final HartleyBank bank;
  private final int size;
  private final int margin;
  private final int pitch;
  private final float[] folded;
  private final float[] row;

  PixelSums(HartleyBank bank) {
    this.bank = bank;
    size = bank.outer.length;
    margin = (size - bank.inner.length) / 2;
    pitch = pitch(size);
    folded = new float[pitch * (margin + 1)];
    row = RowLoops.newRow(size);
  }

  /** The length of a folded row. One of a power of two would clash in the cache. */
  static int pitch(int size) {
    return size + 17;
  }

  /** The weights are by {@link RungChoice#slot}, and null for pixels that are left alone. */
  void gather(BlendWeights[] weights, int width, int height) {
    // A row's pixels are chained by slot.
    int[] last = new int[weights.length];
    int[] before = new int[width];
    for (int y = 0; y < height; y++) {
      float[] places = bank.places[y];
      Arrays.fill(last, -1);
      for (int x = 0; x < width; x++) {
        int slot = RungChoice.slot(places[x]);
        before[x] = last[slot];
        last[slot] = x;
      }
      for (int slot = 0, made = 0; slot < last.length; slot++) {
        if (weights[slot] != null && last[slot] >= 0) {
          while (made <= weights[slot].halfHeight) {
            fold(y + margin, made++);
          }
          gather(weights[slot], y, last[slot], before);
        }
      }
    }
  }

  private void gather(BlendWeights own, int y, int last, int[] before) {
    float[] places = bank.places[y];
    int x = last;
    for (; x >= 0 && before[x] >= 0; x = before[before[x]]) {
      own.gather(folded, margin, places, bank.inner[y], x, before[x]);
      places[x] = DONE;
      places[before[x]] = DONE;
    }
    if (x >= 0) {
      own.gather(folded, margin, places, bank.inner[y], x);
      places[x] = DONE;
    }
  }

  private void fold(int y, int offset) {
    if (offset > 0) {
      RowLoops.fold(row, bank.outer[y - offset], bank.outer[y + offset], size);
    }
    System.arraycopy(offset > 0 ? row : bank.outer[y], 0, folded, offset * pitch, size);
  }

  /** The same for sources. */
  void scatter(BlendWeights[] weights, int width, int height) {
    for (int y = 0; y < height; y++) {
      float[] places = bank.places[y];
      int used = 0;
      for (int x = 0; x < width; x++) {
        float place = places[x];
        BlendWeights own = weights[RungChoice.slot(place)];
        if (own != null) {
          places[x] = DONE;
          own.scatter(bank.inner[y][x], folded, x + margin, place - (int) place);
          used = Math.max(used, own.halfHeight + 1);
        }
      }
      for (int offset = 0; offset < used; offset++) {
        unfold(y + margin, offset);
      }
      Arrays.fill(folded, 0, used * pitch, 0);
    }
  }

  private void unfold(int y, int offset) {
    System.arraycopy(folded, offset * pitch, row, 0, size);
    for (int to = y - offset; to <= y + offset; to += Math.max(1, 2 * offset)) {
      RowLoops.fold(bank.outer[to], bank.outer[to], row, size);
    }
  }
}
