package radialfilters.convolve.internal.rows;

/**
 * The loops that do nearly all the arithmetic.
 *
 * <p>HotSpot turns a loop into SIMD code only if all its arrays take the same index, and its body
 * is small. So shifts are left to {@code System.arraycopy}, and longer sums go four rows at a time.
 * Each loop adds to {@code base}, which is either {@code out} or a row of zeros. None uses a fused
 * multiply-add, so scalar and SIMD code give the same bits.
 */
public final class RowLoops {
  private RowLoops() {}

  /** A row with room for {@link #padded} floats. With its header it fills whole cache lines. */
  public static float[] newRow(int n) {
    return new float[padded(n) | 12];
  }

  /** A length that spares a loop its scalar tail. */
  public static int padded(int n) {
    return (n + 7) & ~7;
  }

  public static float[][] newRows(int count, int n) {
    float[][] rows = new float[count][];
    for (int i = 0; i < count; i++) {
      rows[i] = newRow(n);
    }
    return rows;
  }

  /** out = base + Σ weights[k]·rows[k], for k &lt; count. With a count of 0, out stays as it is. */
  public static void sum(
      float[] out, float[] base, float[][] rows, float[] weights, int count, int n) {
    float[] sofar = base;
    for (int k = 0; k < count; k += 4) {
      switch (count - k) {
        case 1:
          add1(out, sofar, rows[k], weights[k], n);
          break;
        case 2:
          add2(out, sofar, rows[k], rows[k + 1], weights[k], weights[k + 1], n);
          break;
        case 3:
          add3(out, sofar, rows, weights, k, n);
          break;
        default:
          add4(out, sofar, rows, weights, k, n);
          break;
      }
      sofar = out;
    }
  }

  public static void scaleAndOffset(float[] row, float factor, float offset, int n) {
    for (int i = 0; i < n; i++) {
      row[i] = row[i] * factor + offset;
    }
  }

  public static void fold(float[] out, float[] x, float[] y, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = x[i] + y[i];
    }
  }

  /** out = base + a·x. With a = 0, it turns NaN where x is not finite. */
  public static void add1(float[] out, float[] base, float[] x, float a, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = base[i] + a * x[i];
    }
  }

  public static void add2(
      float[] out, float[] base, float[] x, float[] y, float a, float b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = base[i] + (a * x[i] + b * y[i]);
    }
  }

  private static void add3(
      float[] out, float[] base, float[][] rows, float[] weights, int k, int n) {
    float[] x = rows[k];
    float[] y = rows[k + 1];
    float[] z = rows[k + 2];
    float a = weights[k];
    float b = weights[k + 1];
    float c = weights[k + 2];
    for (int i = 0; i < n; i++) {
      out[i] = base[i] + ((a * x[i] + b * y[i]) + c * z[i]);
    }
  }

  private static void add4(
      float[] out, float[] base, float[][] rows, float[] weights, int k, int n) {
    float[] x = rows[k];
    float[] y = rows[k + 1];
    float[] z = rows[k + 2];
    float[] w = rows[k + 3];
    float a = weights[k];
    float b = weights[k + 1];
    float c = weights[k + 2];
    float d = weights[k + 3];
    for (int i = 0; i < n; i++) {
      out[i] = base[i] + ((a * x[i] + b * y[i]) + (c * z[i] + d * w[i]));
    }
  }

  /** out = base + a·(x + y) + b·(z + w). */
  public static void addPairs(
      float[] out,
      float[] base,
      float a,
      float[] x,
      float[] y,
      float b,
      float[] z,
      float[] w,
      int n) {
    for (int i = 0; i < n; i++) {
      out[i] = base[i] + (a * (x[i] + y[i]) + b * (z[i] + w[i]));
    }
  }

  /** out = base + the sum of four rows. */
  public static void addFour(float[] out, float[] base, float[][] rows, int n) {
    float[] x = rows[0];
    float[] y = rows[1];
    float[] z = rows[2];
    float[] w = rows[3];
    for (int i = 0; i < n; i++) {
      out[i] = base[i] + ((x[i] + y[i]) + (z[i] + w[i]));
    }
  }

  /** out = (base + x + y) / divisor. */
  public static void addPairAndDivide(
      float[] out, float[] base, float[] x, float[] y, float divisor, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = (base[i] + (x[i] + y[i])) / divisor;
    }
  }

  public static void divide(float[] row, float divisor, int n) {
    for (int i = 0; i < n; i++) {
      row[i] /= divisor;
    }
  }

  /** out = base + a·(x + y). */
  public static void addPair(float[] out, float[] base, float a, float[] x, float[] y, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = base[i] + a * (x[i] + y[i]);
    }
  }

  /**
   * A step of a complex convolution: (real + i·imaginary) += (a + ib)·((x + y) + i·(z + w)). It
   * loads each row once for both outputs. All loads come before the stores, the shape that JDK 17
   * and 25 both vectorise.
   */
  public static void addComplex(
      float[] real,
      float[] imaginary,
      float a,
      float b,
      float[] x,
      float[] y,
      float[] z,
      float[] w,
      int n) {
    float minusB = -b;
    for (int i = 0; i < n; i++) {
      float s = x[i] + y[i];
      float t = z[i] + w[i];
      float p = real[i];
      float q = imaginary[i];
      real[i] = p + (a * s + minusB * t);
      imaginary[i] = q + (b * s + a * t);
    }
  }
}
