package radialfilters.image;

/**
 * The sRGB transfer function of IEC 61966-2-1, between levels from 0 to 255 and light from 0 to 1.
 */
final class Srgb {
  /** Light is looked up by the leading bits of its float, from 2⁻⁹, where the curve is straight. */
  private static final int REST = 16;

  private static final int FIRST = Float.floatToIntBits(0x1p-9f) >> REST;
  private static final float[] LEVELS = new float[(Float.floatToIntBits(1) >> REST) - FIRST + 2];

  static {
    for (int i = 0; i < LEVELS.length; i++) {
      double light = Float.intBitsToFloat((FIRST + i) << REST);
      double level = light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
      LEVELS[i] = (float) (255 * level);
    }
  }

  private Srgb() {}

  static double light(int level) {
    double share = level / 255.0;
    return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
  }

  /** Turns light into levels, which are not rounded. */
  static void encode(float[] row, int n) {
    for (int i = 0; i < n; i++) {
      int bits = Float.floatToRawIntBits(row[i]);
      int k = (bits >> REST) - FIRST;
      if (k >= 0 && k < LEVELS.length - 1) {
        float between = (bits & ((1 << REST) - 1)) * (1f / (1 << REST));
        row[i] = LEVELS[k] + between * (LEVELS[k + 1] - LEVELS[k]);
      } else {
        row[i] = k < 0 || bits < 0 ? 255 * 12.92f * row[i] : 255;
      }
    }
  }
}
