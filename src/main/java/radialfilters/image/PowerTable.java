package radialfilters.image;

/**
 * A power of floats, odd about 0, to about 1e-6 and many times faster than {@code Math.pow}: a
 * table for the exponent, times an interpolated one for the mantissa.
 */
final class PowerTable {
  private static final int BITS = 10;
  private static final int REST = 23 - BITS;

  private final float[] ofExponent = new float[256];
  private final float[] ofMantissa = new float[(1 << BITS) + 1];

  private final double power;

  PowerTable(double power) {
    this.power = power;
    // Subnormal numbers become 0.
    for (int e = 1; e < 255; e++) {
      ofExponent[e] = (float) Math.pow(2, (e - 127) * power);
    }
    ofExponent[255] = Float.NaN;
    for (int m = 0; m < ofMantissa.length; m++) {
      ofMantissa[m] = (float) Math.pow(1 + (double) m / (1 << BITS), power);
    }
  }

  /** Makes each value outer · (inner · value) to the power. */
  void raise(float[] row, int n, float inner, float outer) {
    if (power == 2) {
      square(row, n, inner, outer);
    } else if (power == 3) {
      cube(row, n, inner, outer);
    } else if (power == 0.5) {
      root(row, n, inner, outer);
    } else {
      lookUp(row, n, inner, outer);
    }
  }

  private static void square(float[] row, int n, float inner, float outer) {
    for (int i = 0; i < n; i++) {
      float value = inner * row[i];
      row[i] = outer * (value * Math.abs(value));
    }
  }

  private static void cube(float[] row, int n, float inner, float outer) {
    for (int i = 0; i < n; i++) {
      float value = inner * row[i];
      row[i] = outer * (value * value * value);
    }
  }

  /** One of the two roots is that of 0. Unlike a sign, this gives a SIMD loop. */
  private static void root(float[] row, int n, float inner, float outer) {
    for (int i = 0; i < n; i++) {
      float half = 0.5f * inner * row[i];
      float size = Math.abs(half);
      row[i] = outer * ((float) Math.sqrt(size + half) - (float) Math.sqrt(size - half));
    }
  }

  private void lookUp(float[] row, int n, float inner, float outer) {
    for (int i = 0; i < n; i++) {
      float value = inner * row[i];
      int bits = Float.floatToRawIntBits(value);
      int m = bits >> REST & ((1 << BITS) - 1);
      float between = (bits & ((1 << REST) - 1)) * (1f / (1 << REST));
      float mantissa = ofMantissa[m] + between * (ofMantissa[m + 1] - ofMantissa[m]);
      row[i] = outer * Math.copySign(mantissa * ofExponent[bits >> 23 & 255], value);
    }
  }
}
