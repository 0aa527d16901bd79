package radialfilters.convolve.internal.rows;

/**
 * The loops of a transform whose numbers are rows. {@link RowLoops} says why they have this shape.
 */
public final class TransformLoops {
  private TransformLoops() {}

  /** (even, out) = even ± (c·x + s·y). The output may be x or y. */
  static void butterfly(float[] even, float[] out, float[] x, float[] y, float c, float s, int n) {
    for (int i = 0; i < n; i++) {
      float turned = c * x[i] + s * y[i];
      float e = even[i];
      even[i] = e + turned;
      out[i] = e - turned;
    }
  }

  /** (x, y) = x ± y. */
  static void sumAndDifference(float[] x, float[] y, int n) {
    for (int i = 0; i < n; i++) {
      float a = x[i];
      float b = y[i];
      x[i] = a + b;
      y[i] = a - b;
    }
  }

  /** That for (w, x) and (y, z), and then for (w, y) and (x, z). */
  static void twoStages(float[] w, float[] x, float[] y, float[] z, int n) {
    for (int i = 0; i < n; i++) {
      float a = w[i];
      float b = x[i];
      float c = y[i];
      float d = z[i];
      float s = a + b;
      float t = a - b;
      float u = c + d;
      float v = c - d;
      w[i] = s + u;
      y[i] = s - u;
      x[i] = t + v;
      z[i] = t - v;
    }
  }

  public static void multiply(float[] out, float[] x, float[] by, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = x[i] * by[i];
    }
  }

  /** out += a·(x + y) + b·(z + w). */
  public static void addProducts(
      float[] out, float[] a, float[] x, float[] y, float[] b, float[] z, float[] w, int n) {
    for (int i = 0; i < n; i++) {
      out[i] += a[i] * (x[i] + y[i]) + b[i] * (z[i] + w[i]);
    }
  }

  /** out += by·x. */
  public static void addProduct(float[] out, float[] by, float[] x, int n) {
    for (int i = 0; i < n; i++) {
      out[i] += by[i] * x[i];
    }
  }

  /** out = x · max(0, 1 − |place − centre|), in a form that vectorises on any Java. */
  public static void share(float[] out, float[] x, float[] place, float centre, int n) {
    for (int i = 0; i < n; i++) {
      float half = 0.5f - 0.5f * Math.abs(place[i] - centre);
      out[i] = (half + Math.abs(half)) * x[i];
    }
  }

  /** The same, added to what is there. */
  public static void addShare(float[] out, float[] x, float[] place, float centre, int n) {
    for (int i = 0; i < n; i++) {
      float half = 0.5f - 0.5f * Math.abs(place[i] - centre);
      out[i] += (half + Math.abs(half)) * x[i];
    }
  }

  /** out += |x|. */
  public static void addMagnitudes(float[] out, float[] x, int n) {
    for (int i = 0; i < n; i++) {
      out[i] += Math.abs(x[i]);
    }
  }

  /** to[j][i] = from[i][j], for i below a count of rows and j below one of columns. */
  public static void transpose(float[][] from, int rows, int columns, float[][] to) {
    int i = 0;
    for (; i + 8 <= rows; i += 8) {
      transposeEight(from, i, columns, to);
    }
    for (; i < rows; i++) {
      float[] row = from[i];
      for (int j = 0; j < columns; j++) {
        to[j][i] = row[j];
      }
    }
  }

  private static void transposeEight(float[][] from, int i, int columns, float[][] to) {
    float[] a = from[i];
    float[] b = from[i + 1];
    float[] c = from[i + 2];
    float[] d = from[i + 3];
    float[] e = from[i + 4];
    float[] f = from[i + 5];
    float[] g = from[i + 6];
    float[] h = from[i + 7];
    for (int j = 0; j < columns; j++) {
      float[] row = to[j];
      row[i + 7] = h[j];
      row[i] = a[j];
      row[i + 1] = b[j];
      row[i + 2] = c[j];
      row[i + 3] = d[j];
      row[i + 4] = e[j];
      row[i + 5] = f[j];
      row[i + 6] = g[j];
    }
  }

  /**
   * Transposes a square in place, or at least its first so many rows and columns. Its size is a
   * multiple of 8.
   */
  public static void transposeSquare(float[][] rows, int size, int count) {
    for (int i = 0; i < count; i += 8) {
      swapEight(rows, i, size);
    }
  }

  /** Swaps eight rows with eight columns, from the diagonal on. */
  private static void swapEight(float[][] rows, int i, int size) {
    for (int j = i + 1; j < i + 8; j++) {
      for (int k = i; k < j; k++) {
        swap(rows[k], j, rows[j], k);
      }
    }
    float[] a = rows[i];
    float[] b = rows[i + 1];
    float[] c = rows[i + 2];
    float[] d = rows[i + 3];
    float[] e = rows[i + 4];
    float[] f = rows[i + 5];
    float[] g = rows[i + 6];
    float[] h = rows[i + 7];
    for (int j = i + 8; j < size; j++) {
      float[] row = rows[j];
      swap(h, j, row, i + 7);
      swap(a, j, row, i);
      swap(b, j, row, i + 1);
      swap(c, j, row, i + 2);
      swap(d, j, row, i + 3);
      swap(e, j, row, i + 4);
      swap(f, j, row, i + 5);
      swap(g, j, row, i + 6);
    }
  }

  private static void swap(float[] one, int i, float[] other, int j) {
    float value = one[i];
    one[i] = other[j];
    other[j] = value;
  }
}
