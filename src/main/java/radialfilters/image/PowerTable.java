package radialfilters.image;

/**
 * A power of floats, odd about 0, to about 1e-6 and many times faster than {@code Math.pow}: a
 * table for the exponent, times an interpolated one for the mantissa.
 */
final class PowerTable {
  private static final int BITS = 10;
  private static final int REST = 23 - BITS;

  /** By the sign and the exponent. */
  private final float[] ofExponent = new float[512];

  /** By the mantissa's first bits: the line that the power follows there. */
  private final float[] intercepts = new float[1 << BITS];

  private final float[] slopes = new float[1 << BITS];
  private final double power;

  PowerTable(double power) {
    this.power = power;
    // Subnormal numbers become 0.
    for (int e = 1; e < 256; e++) {
      ofExponent[e] = e == 255 ? Float.NaN : (float) Math.pow(2, (e - 127) * power);
      ofExponent[256 + e] = -ofExponent[e];
    }
    double step = 1.0 / slopes.length;
    for (int m = 0; m < slopes.length; m++) {
      double start = Math.pow(1 + m * step, power);
      slopes[m] = (float) ((Math.pow(1 + (m + 1) * step, power) - start) / step);
      intercepts[m] = (float) (start - slopes[m] * (1 + m * step));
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

  /** A mask made of an array's own length spares the check of the index. */
  private void lookUp(float[] row, int n, float inner, float outer) {
    for (int i = 0; i < n; i++) {
      int bits = Float.floatToRawIntBits(inner * row[i]);
      int m = bits >> REST;
      float mantissa = Float.intBitsToFloat((bits & 0x7fffff) | 0x3f800000);
      float raised =
          intercepts[m & (intercepts.length - 1)] + slopes[m & (slopes.length - 1)] * mantissa;
      row[i] = outer * (raised * ofExponent[(bits >>> 23) & (ofExponent.length - 1)]);
    }
  }
}
