package radialfilters.internal.raster;

/** Rows of float, unsigned byte and unsigned short arrays, as floats and back. */
public final class PixelRows {
  /** Adding 2²³ rounds a float to a whole number, and leaves that number in its low bits. */
  private static final float ROUNDER = 1 << 23;

  private PixelRows() {}

  public static void read(Object pixels, int offset, float[] row, int n) {
    if (pixels instanceof float[]) {
      System.arraycopy((float[]) pixels, offset, row, 0, n);
    } else if (pixels instanceof short[]) {
      read((short[]) pixels, offset, row, n);
    } else {
      read((byte[]) pixels, offset, row, n);
    }
  }

  private static void read(short[] pixels, int offset, float[] row, int n) {
    for (int i = 0; i < n; i++) {
      row[i] = pixels[offset + i] & 0xffff;
    }
  }

  private static void read(byte[] pixels, int offset, float[] row, int n) {
    for (int i = 0; i < n; i++) {
      row[i] = pixels[offset + i] & 0xff;
    }
  }

  /** Integers are rounded and clamped, and the row is overwritten on the way. */
  public static void write(float[] row, Object pixels, int offset, int n) {
    if (pixels instanceof float[]) {
      System.arraycopy(row, 0, (float[]) pixels, offset, n);
    } else if (pixels instanceof short[]) {
      round(row, 65535, n);
      store(row, (short[]) pixels, offset, n);
    } else {
      round(row, 255, n);
      store(row, (byte[]) pixels, offset, n);
    }
  }

  /**
   * Leaves the nearest integer from 0 to max in the low bits of each float. Unlike a cast, this
   * vectorises. The factor, one float step above 1, sends halves up as ImageJ does, not to even.
   */
  public static void round(float[] row, float max, int n) {
    for (int i = 0; i < n; i++) {
      row[i] = Math.max(0f, Math.min(max, row[i] * 1.0000001f)) + ROUNDER;
    }
  }

  private static void store(float[] row, short[] pixels, int offset, int n) {
    for (int i = 0; i < n; i++) {
      pixels[offset + i] = (short) Float.floatToRawIntBits(row[i]);
    }
  }

  private static void store(float[] row, byte[] pixels, int offset, int n) {
    for (int i = 0; i < n; i++) {
      pixels[offset + i] = (byte) Float.floatToRawIntBits(row[i]);
    }
  }
}
