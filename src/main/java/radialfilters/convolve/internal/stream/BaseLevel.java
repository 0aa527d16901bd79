package radialfilters.convolve.internal.stream;

import radialfilters.internal.raster.RowImage;

/**
 * The level that an image stands on. Under a kernel whose weights cancel, rounding goes with the
 * size of the pixels, not with that of the result. So the level is taken off before the filter, and
 * its share is added afterwards.
 */
final class BaseLevel {
  private static final int SAMPLES = 16;

  /** Beyond this, a value is more likely a mark for missing data. */
  private static final float HIGHEST = 1e30f;

  private BaseLevel() {}

  /**
   * Of some pixels on the diagonal of the plane or volume at a position, the one that is nearest to
   * 0; or 0 if they differ in sign. It is the same for every part of that plane or volume.
   */
  static float of(RowImage image, long[] position, boolean volume) {
    float low = Float.POSITIVE_INFINITY;
    float high = Float.NEGATIVE_INFINITY;
    long[] at = position.clone();
    float[] pixel = new float[1];
    for (int i = 0; i < SAMPLES; i++) {
      for (int d = 0; d < at.length; d++) {
        at[d] =
            d < (volume ? 3 : 2)
                ? image.min(d) + (image.dimension(d) - 1) * i / (SAMPLES - 1)
                : Math.max(image.min(d), Math.min(image.max(d), position[d]));
      }
      image.read(at, pixel, 1);
      if (Math.abs(pixel[0]) < HIGHEST) {
        low = Math.min(low, pixel[0]);
        high = Math.max(high, pixel[0]);
      }
    }
    return low > high ? 0 : low > 0 ? low : Math.min(0, high);
  }
}
