package radialfilters.design;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/**
 * Integrals of round functions over the box of half-width 1, in one to three dimensions. Panels
 * shrink toward the centre, so a core of any size is resolved as well as its halo.
 */
final class BoxQuadrature {
  private static final double[] RADII;

  /** By dimension, the volume that each radius stands for. */
  private static final double[][] VOLUMES = new double[4][];

  static {
    DoubleStream.Builder builder = DoubleStream.builder().add(0);
    for (double x = 1e-8; x < 0.03; x *= 1.03) {
      builder.add(x);
    }
    double[] ends =
        DoubleStream.concat(
                DoubleStream.concat(builder.build(), TargetProfile.even(0.03, 1, 1000)),
                TargetProfile.even(1, Math.sqrt(3), 300).skip(1))
            .toArray();
    RADII = new double[2 * ends.length - 2];
    // Gauss's rule of two points in each panel.
    Arrays.setAll(
        RADII,
        i -> ends[i / 2] + (ends[i / 2 + 1] - ends[i / 2]) * (0.5 + (i % 2 - 0.5) / Math.sqrt(3)));
    for (int d = 1; d <= 3; d++) {
      VOLUMES[d] = new double[RADII.length];
      for (int i = 0; i < RADII.length; i++) {
        VOLUMES[d][i] = shell(RADII[i], d) * (ends[i / 2 + 1] - ends[i / 2]) / 2;
      }
    }
  }

  private BoxQuadrature() {}

  /** A function's values, as the other methods take them. */
  static double[] sample(DoubleUnaryOperator function) {
    return Arrays.stream(RADII).map(function).toArray();
  }

  static double integral(double[] values, int dimensions) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i] * VOLUMES[dimensions][i];
    }
    return sum;
  }

  /** The integral of the absolute value. */
  static double magnitude(double[] values, int dimensions) {
    return integral(Arrays.stream(values).map(Math::abs).toArray(), dimensions);
  }

  /** first + factor · second. */
  static double[] plus(double[] first, double factor, double[] second) {
    return MathArrays.ebeAdd(first, MathArrays.scale(factor, second));
  }

  /** The radius beyond which lies no more than this share of the magnitude. */
  static double radiusOfTail(double[] values, int dimensions, double share) {
    double rest = share * magnitude(values, dimensions);
    int i = values.length - 1;
    for (; i > 0 && rest >= 0; i--) {
      rest -= Math.abs(values[i]) * VOLUMES[dimensions][i];
    }
    return RADII[i];
  }

  /** The size of a whole circle or sphere. */
  static double surface(double x, int dimensions) {
    return dimensions == 1 ? 2 : dimensions == 2 ? 2 * Math.PI * x : 4 * Math.PI * x * x;
  }

  /** How much of a circle or sphere lies in the box. */
  static double shell(double x, int dimensions) {
    return surface(x, dimensions) * (x <= 1 ? 1 : shareInside(x, dimensions));
  }

  private static double shareInside(double x, int dimensions) {
    if (x * x >= dimensions) {
      return 0;
    }
    if (dimensions == 2) {
      return 1 - 4 / Math.PI * FastMath.acos(1 / x);
    }
    // Six caps stick out. From √2 on, they overlap in twelve lenses.
    double cotangent = Math.min(1, 1 / Math.sqrt(x * x - 1));
    double lens = FastMath.acos(cotangent * cotangent) - 2 / x * FastMath.acos(cotangent);
    return 3 / x - 2 + 6 / Math.PI * lens;
  }
}
