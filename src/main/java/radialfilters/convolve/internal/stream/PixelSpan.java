package radialfilters.convolve.internal.stream;

import java.util.Arrays;
import java.util.BitSet;
import radialfilters.convolve.Edge;

/**
 * A run of positions that may pass the image's border, and the run of real pixels that fills it.
 */
final class PixelSpan {
  final long start;
  final int length;
  final long firstPixel;
  final int pixels;

  /** For each position, its pixel counted from the first, or −1 where there is none. */
  final int[] index;

  /** The positions inside the image. */
  private final int insideFrom;

  private final int insideTo;

  /** Whether all positions beyond a border have one value. */
  private final boolean level;

  PixelSpan(BlockAxis axis, long start, int length) {
    this.start = start;
    this.length = length;
    insideFrom = (int) Math.max(0, Math.min(length, axis.min - start));
    insideTo = (int) Math.max(insideFrom, Math.min(length, axis.max + 1 - start));
    level = axis.edge == Edge.NEAREST || axis.edge == Edge.ZERO || axis.edge == Edge.IGNORE;
    long low = axis.max;
    long high = axis.min;
    for (int i = 0; i < length; i++) {
      long pixel = axis.pixelAt(start + i);
      if (pixel != BlockAxis.OUTSIDE) {
        low = Math.min(low, pixel);
        high = Math.max(high, pixel);
      }
    }
    firstPixel = low;
    pixels = Math.toIntExact(Math.max(low, high) - low + 1);
    index = new int[length];
    for (int i = 0; i < length; i++) {
      long pixel = axis.pixelAt(start + i);
      index[i] = pixel == BlockAxis.OUTSIDE ? -1 : (int) (pixel - firstPixel);
    }
  }

  /** The pixels that any position shows, counted from the first. */
  int[] distinct() {
    int[] distinct = new int[length];
    boolean[] seen = new boolean[pixels];
    int count = 0;
    for (int pixel : index) {
      if (pixel >= 0 && !seen[pixel]) {
        seen[pixel] = true;
        distinct[count++] = pixel;
      }
    }
    return Arrays.copyOf(distinct, count);
  }

  /** Whether no position passes the border. */
  boolean isInside() {
    return insideTo - insideFrom == length;
  }

  /** Sets the real pixels between two, counted from the first. */
  void mark(long first, long last, BitSet marks) {
    long from = Math.max(0, first - firstPixel);
    long to = Math.min(pixels, last + 1 - firstPixel);
    if (from < to) {
      marks.set((int) from, (int) to);
    }
  }

  /** For a span with this reach on both sides, the inner positions within it of a marked pixel. */
  BitSet within(int reach, BitSet marks) {
    BitSet near = new BitSet();
    for (int i = 0; i < length; i++) {
      if (index[i] >= 0 && marks.get(index[i])) {
        near.set(Math.max(0, i - 2 * reach), Math.min(length - 2 * reach, i + 1));
      }
    }
    return near;
  }

  /** Spreads the real pixels over the positions. */
  void extend(float[] real, float[] row, float outside) {
    if (insideFrom < insideTo) {
      System.arraycopy(real, index[insideFrom], row, insideFrom, insideTo - insideFrom);
    }
    extend(real, row, 0, insideFrom, outside);
    extend(real, row, insideTo, length, outside);
  }

  private void extend(float[] real, float[] row, int from, int to, float outside) {
    if (from < to && level) {
      Arrays.fill(row, from, to, index[from] < 0 ? outside : real[index[from]]);
      return;
    }
    for (int i = from; i < to; i++) {
      row[i] = real[index[i]];
    }
  }
}
