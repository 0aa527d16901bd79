package radialfilters.convolve.internal.stream;

import java.util.Arrays;
import radialfilters.convolve.internal.rows.RowLoops;

/**
 * Resamples along x. A stride keeps a loop from vectorising, so a row is first dealt out like
 * cards, into one hand for each input of a period. All results that have the same weights are then
 * a sum of whole hands. A few rows share the hands, which makes the loops long.
 */
final class RowResampler {
  /** The most rows at once. */
  static final int BATCH = 4;

  /** Shifted hands that are kept. Neighbouring results of an expansion share them. */
  private static final int SHIFTED = 8;

  private final int length;

  /** Results so far apart have the same weights, on inputs so far apart. */
  private final int period;

  private final int advance;

  /** By result of the first period. */
  private final int[] first;

  private final float[][] weights;

  private RowResampler(int length, int period, int advance) {
    this.length = length;
    this.period = period;
    this.advance = advance;
    first = new int[Math.min(length, period)];
    weights = new float[first.length][];
  }

  /** From the positions of a span to the axis's input nodes. */
  static RowResampler shrinking(BlockAxis axis, PixelSpan span) {
    RowResampler resampler = new RowResampler(axis.inputNodes(), axis.lattice.q, axis.lattice.p);
    for (int i = 0; i < resampler.first.length; i++) {
      long node = axis.firstInputNode() + i;
      resampler.first[i] = (int) (axis.lattice.firstPixel(node) - span.start);
      resampler.weights[i] = axis.lattice.down(node);
    }
    return resampler;
  }

  /** From the axis's nodes to its wanted pixels. */
  static RowResampler expanding(BlockAxis axis) {
    RowResampler resampler = new RowResampler(axis.length, axis.lattice.p, axis.lattice.q);
    for (int i = 0; i < resampler.first.length; i++) {
      resampler.first[i] = (int) (axis.lattice.firstNode(axis.start + i) - axis.firstNode);
      resampler.weights[i] = axis.lattice.up(axis.start + i);
    }
    return resampler;
  }

  /** An upper bound on the memory of a batch. */
  long bytes() {
    return 4L * (advance + first.length + SHIFTED + 1) * (BATCH * pitch() + 20);
  }

  /** The end of the inputs that are read. */
  private int end() {
    int last = (length - 1) % period;
    return first[last] + (length - 1) / period * advance + weights[last].length;
  }

  /** The room for a row in a hand. */
  private int pitch() {
    return (end() - first[0] - 1) / advance + 1;
  }

  Batch newBatch() {
    return new Batch();
  }

  /** Takes rows, resamples them together, and gives them back. One thread uses it. */
  final class Batch {
    private final int end = end();
    private final int pitch = pitch();
    private final float[][] hands;
    private final float[][] results;
    private final float[][] shifted;
    private final int[] offsets = new int[SHIFTED];
    private final float[][] four = new float[4][];
    private final float[] factors = new float[4];
    private final float[] zeros;

    private Batch() {
      hands = RowLoops.newRows(advance, BATCH * pitch);
      results = RowLoops.newRows(first.length, BATCH * pitch);
      shifted = RowLoops.newRows(SHIFTED, BATCH * pitch);
      zeros = RowLoops.newRow(BATCH * pitch);
    }

    void put(int index, float[] row) {
      for (int j = 0; j < advance; j++) {
        deal(row, first[0] + j, end, advance, hands[j], index * pitch);
      }
    }

    /** For the first so many rows. */
    void run(int rows) {
      int n = RowLoops.padded(rows * pitch);
      Arrays.fill(offsets, -1);
      for (int phase = 0; phase < first.length; phase++) {
        float[] w = weights[phase];
        for (int k = 0; k < w.length; k += 4) {
          int count = Math.min(4, w.length - k);
          for (int i = 0; i < count; i++) {
            four[i] = hand(first[phase] - first[0] + k + i, n);
            factors[i] = w[k + i];
          }
          RowLoops.sum(results[phase], k == 0 ? zeros : results[phase], four, factors, count, n);
        }
      }
    }

    /** The inputs at this offset from the start of each period. */
    private float[] hand(int offset, int n) {
      int shift = offset / advance;
      if (shift == 0) {
        return hands[offset];
      }
      int slot = offset % SHIFTED;
      if (offsets[slot] != offset) {
        offsets[slot] = offset;
        System.arraycopy(hands[offset % advance], shift, shifted[slot], 0, n - shift);
      }
      return shifted[slot];
    }

    void take(int index, float[] result) {
      for (int phase = 0; phase < first.length; phase++) {
        collect(results[phase], index * pitch, result, phase, length, period);
      }
    }
  }

  private static void deal(float[] row, int from, int end, int stride, float[] hand, int start) {
    int count = (end - from + stride - 1) / stride;
    if (stride == 1) {
      System.arraycopy(row, from, hand, start, count);
      return;
    }
    for (int i = start, at = from; i < start + count; i++, at += stride) {
      hand[i] = row[at];
    }
  }

  private static void collect(float[] hand, int start, float[] row, int from, int end, int stride) {
    int count = (end - from + stride - 1) / stride;
    if (stride == 1) {
      System.arraycopy(hand, start, row, from, count);
      return;
    }
    for (int i = start, at = from; i < start + count; i++, at += stride) {
      row[at] = hand[i];
    }
  }
}
