package radialfilters.image;

/**
 * The sRGB transfer function of IEC 61966-2-1, between levels from 0 to 255 and light from 0 to 1.
 */
final class Srgb {
  /** Up to this light the curve is straight. */
  private static final float KNEE = 0.0031308f;

  private static final ThreadLocal<float[]> SCRATCH = new ThreadLocal<>();

  private Srgb() {}

  static double light(int level) {
    double share = level / 255.0;
    return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
  }

  /**
   * Turns light into levels, to 0.001 and not rounded. Unlike a power or a table, a polynomial in
   * the fourth root gives SIMD loops. This one meets the curve at its Chebyshev extrema.
   */
  static void encode(float[] row, int n) {
    float[] curve = SCRATCH.get();
    if (curve == null || curve.length < n) {
      curve = new float[n];
      SCRATCH.set(curve);
    }
    roots(row, curve, n);
    polynomial(curve, n);
    lower(row, curve, n);
  }

  private static void roots(float[] row, float[] curve, int n) {
    for (int i = 0; i < n; i++) {
      curve[i] = (float) Math.sqrt((float) Math.sqrt(Math.max(KNEE, Math.min(1, row[i])))) - 1;
    }
  }

  private static void polynomial(float[] curve, int n) {
    for (int i = 0; i < n; i++) {
      float u = curve[i];
      float high = -12.740876f + u * (19.58271f + u * (20.548235f + u * 16.5427f));
      curve[i] = 255 + u * (448.3892f + u * (149.89983f + u * high));
    }
  }

  /** Each part of the function is the lower one where it holds. */
  private static void lower(float[] row, float[] curve, int n) {
    for (int i = 0; i < n; i++) {
      row[i] = Math.min(curve[i], 255 * 12.92f * row[i]);
    }
  }
}
