package radialfilters.image;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import radialfilters.internal.Numbers;

/** A kernel at the size of a thumbnail: its middle plane, and its profile along x. */
public final class KernelSketch {
  private static final int HALF = 60;

  /** White at the peak and black at 0. Negative weights are blue. */
  public final BufferedImage picture =
      new BufferedImage(2 * HALF, 2 * HALF, BufferedImage.TYPE_INT_RGB);

  /** Evenly spaced from the centre to the reach, with the largest magnitude 1. */
  public final double[] profile = new double[4 * HALF];

  /** The reach, with its unit. */
  public final String reach;

  /** The weight is asked for at x and y from 0 to the reach. */
  public KernelSketch(DoubleBinaryOperator weight, double reach, String unit) {
    this.reach = Numbers.rounded(reach, 3) + " " + unit;
    Arrays.setAll(profile, i -> weight.applyAsDouble(reach * i / profile.length, 0));
    double[] quarter = new double[HALF * HALF];
    for (int y = 0; y < HALF; y++) {
      for (int x = 0; x < HALF; x++) {
        quarter[y * HALF + x] = weight.applyAsDouble(reach * x / HALF, reach * y / HALF);
      }
    }
    normalize(profile);
    normalize(quarter);
    for (int y = 0; y < 2 * HALF; y++) {
      for (int x = 0; x < 2 * HALF; x++) {
        picture.setRGB(x, y, colour(quarter[folded(y) * HALF + folded(x)]));
      }
    }
  }

  private static int folded(int position) {
    return position < HALF ? HALF - 1 - position : position - HALF;
  }

  private static void normalize(double[] values) {
    double peak = Arrays.stream(values).map(Math::abs).max().orElse(0);
    Arrays.setAll(values, i -> peak > 0 ? values[i] / peak : 0);
  }

  /** The root brings out faint rings and wings, as a screen's own curve would hide them. */
  private static int colour(double value) {
    int level = (int) Math.round(255 * Math.sqrt(Math.abs(value)));
    return value < 0 ? ((level / 2) << 8) | level : level * 0x010101;
  }
}
