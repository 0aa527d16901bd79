package radialfilters.convolve.internal;

/**
 * The loops that do nearly all the arithmetic.
 *
 * <p>HotSpot turns a loop into SIMD code only if all its arrays take the same index, its body is
 * small and it writes one array. So shifts are left to {@code System.arraycopy}, and longer sums go
 * four rows at a time. Each loop adds to {@code base}, which is either {@code out} or a row of
 * zeros. None uses a fused multiply-add, so scalar and SIMD code give the same bits.
 */
final class RowLoops {
  private RowLoops() {}

  /**
   * A row of at least n floats. With its 16-byte header it fills whole cache lines, so rows that
   * are made together are aligned alike.
   */
  static float[] newRow(int n) {
    return new float[(n + 19) / 16 * 16 - 4];
  }

  static float[][] newRows(int count, int n) {
    float[][] rows = new float[count][];
    for (int i = 0; i < count; i++) {
      rows[i] = newRow(n);
    }
    return rows;
  }

  /** out = base + Σ weights[k]·rows[k], for from ≤ k &lt; to, which must not be empty. */
  static void sum(
      float[] out, float[] base, float[][] rows, float[] weights, int from, int to, int n) {
    float[] sofar = base;
    for (int k = from; k < to; k += 4) {
      switch (to - k) {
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

  /** out = base + Σ weights[k]·(left[k] + right[k]), for 0 ≤ k &lt; count. */
  static void sumPairs(
      float[] out,
      float[] base,
      float[][] left,
      float[][] right,
      float[] weights,
      int count,
      int n) {
    float[] sofar = base;
    for (int k = 0; k < count; k += 2) {
      if (k + 1 < count) {
        addPairs(out, sofar, left, right, weights, k, n);
      } else {
        addPair(out, sofar, left[k], right[k], weights[k], n);
      }
      sofar = out;
    }
  }

  static void fold(float[] out, float[] x, float[] y, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = x[i] + y[i];
    }
  }

  /** out = base + a·x. With a = 0, it turns NaN where x is not finite. */
  static void add1(float[] out, float[] base, float[] x, float a, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = base[i] + a * x[i];
    }
  }

  private static void add2(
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

  private static void addPair(float[] out, float[] base, float[] x, float[] y, float a, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = base[i] + a * (x[i] + y[i]);
    }
  }

  private static void addPairs(
      float[] out, float[] base, float[][] left, float[][] right, float[] weights, int k, int n) {
    float[] x = left[k];
    float[] y = right[k];
    float[] z = left[k + 1];
    float[] w = right[k + 1];
    float a = weights[k];
    float b = weights[k + 1];
    for (int i = 0; i < n; i++) {
      out[i] = base[i] + (a * (x[i] + y[i]) + b * (z[i] + w[i]));
    }
  }
}
