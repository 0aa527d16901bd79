package radialfilters.image;

import java.lang.reflect.Array;
import radialfilters.internal.Spares;

/**
 * An array for a plane's Undo, made ahead of time or left over. Memory that was never used is slow
 * to get.
 */
public final class SparePlane {
  private static final Spares<Object> SPARES = new Spares<>();

  private SparePlane() {}

  /** Makes one, unless memory might be short. */
  public static void prepare(int bitDepth, int pixels) {
    if (4L * pixels < Runtime.getRuntime().maxMemory() / 32) {
      SPARES.handBack(
          bitDepth == 8
              ? new byte[pixels]
              : bitDepth == 16
                  ? new short[pixels]
                  : bitDepth == 24 ? new int[pixels] : new float[pixels]);
    }
  }

  /** Keeps that of an Undo that has been replaced, until the garbage collector takes it. */
  static void handBack(Object pixels) {
    SPARES.handBack(pixels);
  }

  /** An array like this one: the spare, or else a new one. */
  static Object like(Object pixels) {
    Object spare = SPARES.take(() -> null);
    return fits(spare, pixels) ? spare : ImagePlanes.blankLike(pixels);
  }

  static boolean fits(Object array, Object pixels) {
    return array != null
        && array != pixels
        && array.getClass() == pixels.getClass()
        && Array.getLength(array) == Array.getLength(pixels);
  }
}
