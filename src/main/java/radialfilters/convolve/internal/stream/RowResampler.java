package radialfilters.convolve.internal.stream;

import java.util.Arrays;

/**
 * Resamples along x. That cannot vectorise, and HotSpot makes slow code of a loop over a few
 * weights. So the loops run over all results that have the same weights, six weights at a time.
 */
final class RowResampler {
  private static final int TAPS = 6;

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

  void apply(float[] row, float[] result) {
    if (period == advance) {
      System.arraycopy(row, 0, result, 0, length);
      return;
    }
    Arrays.fill(result, 0, length, 0);
    for (int phase = 0; phase < first.length; phase++) {
      int count = weights[phase].length;
      if (count < TAPS) {
        for (int k = 0; k < count; k++) {
          addOne(row, result, phase, k);
        }
      } else {
        for (int k = 0; k < count; k += TAPS) {
          addSix(row, result, phase, Math.min(k, count - TAPS), k);
        }
      }
    }
  }

  /** The six from k on, but for those that are done. So the last six read nothing past the end. */
  private void addSix(float[] row, float[] result, int phase, int k, int done) {
    float[] w = weights[phase];
    float a = k < done ? 0 : w[k];
    float b = k + 1 < done ? 0 : w[k + 1];
    float c = k + 2 < done ? 0 : w[k + 2];
    float d = k + 3 < done ? 0 : w[k + 3];
    float e = k + 4 < done ? 0 : w[k + 4];
    float f = w[k + 5];
    for (int i = phase, at = first[phase] + k; i < length; i += period, at += advance) {

      result[i] +=
          (a * row[at] + b * row[at + 1])
              + (c * row[at + 2] + d * row[at + 3])
              + (e * row[at + 4] + f * row[at + 5]);
    }
  }

  private void addOne(float[] row, float[] result, int phase, int k) {
    float weight = weights[phase][k];
    for (int i = phase, at = first[phase] + k; i < length; i += period, at += advance) {
      result[i] += weight * row[at];
    }
  }
}
