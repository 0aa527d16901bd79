package radialfilters.convolve.internal.stream;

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

  PixelSpan(BlockAxis axis, long start, int length) {
    this.start = start;
    this.length = length;
    insideFrom = (int) Math.max(0, Math.min(length, axis.min - start));
    insideTo = (int) Math.max(insideFrom, Math.min(length, axis.max + 1 - start));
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

  /** Spreads the real pixels over the positions. */
  void extend(float[] real, float[] row, float outside) {
    if (insideFrom < insideTo) {
      System.arraycopy(real, index[insideFrom], row, insideFrom, insideTo - insideFrom);
    }
    for (int i = 0; i < insideFrom; i++) {
      row[i] = index[i] < 0 ? outside : real[index[i]];
    }
    for (int i = insideTo; i < length; i++) {
      row[i] = index[i] < 0 ? outside : real[index[i]];
    }
  }
}
