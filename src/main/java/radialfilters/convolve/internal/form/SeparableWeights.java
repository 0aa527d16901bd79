package radialfilters.convolve.internal.form;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import radialfilters.kernel.internal.Taps;
import radialfilters.kernel.internal.WeightBox;

/** A kernel on the engine's three axes: Re Σ weights[c] · Π factors[axis][c][|offset|]. */
public final class SeparableWeights {
  /** The index that each component has in the kernel's taps. */
  public final int[] components;

  public final Complex[] weights;
  final Complex[][][] factors;

  private SeparableWeights(int[] components, Complex[] weights, Complex[][][] factors) {
    this.components = components;
    this.weights = weights;
    this.factors = factors;
  }

  /** Lays the axes of the taps, in order, on the engine's axes that have a spacing. */
  public static SeparableWeights of(Taps taps, double[] spacing) {
    Complex[] weights = new Complex[taps.numComponents()];
    int[] components = new int[weights.length];
    for (int c = 0; c < weights.length; c++) {
      components[c] = c;
      weights[c] = taps.weight(c);
    }
    Complex[][][] factors = new Complex[3][weights.length][];
    int own = 0;
    for (int axis = 0; axis < 3; axis++) {
      boolean filtered = spacing[axis] > 0;
      for (int c = 0; c < weights.length; c++) {
        factors[axis][c] = new Complex[filtered ? taps.halfWidth(own) + 1 : 1];
        for (int k = 0; k < factors[axis][c].length; k++) {
          factors[axis][c][k] = filtered ? taps.factor(c, own, k) : Complex.ONE;
        }
      }
      own += filtered ? 1 : 0;
    }
    return new SeparableWeights(components, weights, factors);
  }

  /** Some of the components, in a box no larger. */
  public SeparableWeights part(int[] chosen, int[] halfWidths) {
    Complex[][][] cut = new Complex[3][chosen.length][];
    int[] indices = new int[chosen.length];
    Complex[] own = new Complex[chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      indices[i] = components[chosen[i]];
      own[i] = weights[chosen[i]];
      for (int axis = 0; axis < 3; axis++) {
        cut[axis][i] = Arrays.copyOf(factors[axis][chosen[i]], halfWidths[axis] + 1);
      }
    }
    return new SeparableWeights(indices, own, cut);
  }

  public SeparableWeights with(int axis, Complex[][] replacement) {
    Complex[][][] changed = factors.clone();
    changed[axis] = replacement;
    return new SeparableWeights(components, weights, changed);
  }

  public int halfWidth(int axis) {
    return factors[axis][0].length - 1;
  }

  /** The real factors along an axis: the real and the imaginary part of each component in turn. */
  public double[][] realFactors(int axis) {
    double[][] parts = new double[2 * weights.length][halfWidth(axis) + 1];
    for (int c = 0; c < weights.length; c++) {
      for (int k = 0; k <= halfWidth(axis); k++) {
        parts[2 * c][k] = factors[axis][c][k].getReal();
        parts[2 * c + 1][k] = factors[axis][c][k].getImaginary();
      }
    }
    return parts;
  }

  private double at(int x, int y, int z) {
    double value = 0;
    for (int c = 0; c < weights.length; c++) {
      value +=
          weights[c]
              .multiply(factors[0][c][x])
              .multiply(factors[2][c][z])
              .multiply(factors[1][c][y])
              .getReal();
    }
    return value;
  }

  /** The real factors at one offset along an axis, in the same order. */
  public double[] realFactors(int axis, int offset) {
    double[] parts = new double[2 * weights.length];
    for (int c = 0; c < weights.length; c++) {
      parts[2 * c] = factors[axis][c][offset].getReal();
      parts[2 * c + 1] = factors[axis][c][offset].getImaginary();
    }
    return parts;
  }

  /**
   * What multiplies each real factor along one axis, given those along the other two: the conjugate
   * of weight · first · second.
   */
  public double[] across(double[] first, double[] second) {
    double[] result = new double[first.length];
    for (int f = 0; f < first.length; f += 2) {
      Complex product =
          weights[f / 2]
              .multiply(new Complex(first[f], first[f + 1]))
              .multiply(new Complex(second[f], second[f + 1]));
      result[f] = product.getReal();
      result[f + 1] = -product.getImaginary();
    }
    return result;
  }

  /** The values on an axis, from the centre out. */
  public double[] line(int axis) {
    double[] values = new double[halfWidth(axis) + 1];
    Arrays.setAll(values, k -> at(axis == 0 ? k : 0, axis == 1 ? k : 0, axis == 2 ? k : 0));
    return values;
  }

  /** The largest magnitude on the axes. */
  public double peak() {
    return IntStream.range(0, 3)
        .mapToObj(this::line)
        .flatMapToDouble(Arrays::stream)
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  /** All the weights, written out. */
  WeightBox box() {
    double[][] alongX = realFactors(0);
    double[][] alongY = new double[halfWidth(1) + 1][];
    double[][] alongZ = new double[halfWidth(2) + 1][];
    for (int axis = 1; axis < 3; axis++) {
      for (int k = 0; k <= halfWidth(axis); k++) {
        (axis == 1 ? alongY : alongZ)[k] = realFactors(axis, k);
      }
    }
    double unit = Math.max(Double.MIN_NORMAL, magnitude(false));
    return new WeightBox(
        new int[] {halfWidth(0), halfWidth(1), halfWidth(2)},
        unit,
        (y, z) -> {
          double[] shares = across(alongY[y], alongZ[z]);
          float[] line = new float[alongX[0].length];
          for (int x = 0; x < line.length; x++) {
            double sum = 0;
            for (int f = 0; f < shares.length; f++) {
              sum += shares[f] * alongX[f][x];
            }
            line[x] = Math.abs(sum) < 1e-20 * unit ? 0 : (float) (sum / unit);
          }
          return line;
        });
  }

  /** The kernel's values along y, at one x and z. */
  public double[] column(int x, int z) {
    double[] values = new double[halfWidth(1) + 1];
    for (int c = 0; c < weights.length; c++) {
      Complex across = weights[c].multiply(factors[0][c][x]).multiply(factors[2][c][z]);
      for (int y = 0; y < values.length; y++) {
        Complex f = factors[1][c][y];
        values[y] += across.getReal() * f.getReal() - across.getImaginary() * f.getImaginary();
      }
    }
    return values;
  }

  /**
   * Σ over components of the largest magnitude, or of the summed magnitudes: before they cancel.
   */
  double magnitude(boolean summed) {
    double total = 0;
    for (int c = 0; c < weights.length; c++) {
      double product = size(weights[c]);
      for (Complex[][] axis : factors) {
        product *= size(axis[c], summed);
      }
      total += product;
    }
    return total;
  }

  /** The largest magnitude of a factor, or the summed ones on both sides of the centre. */
  static double size(Complex[] factor, boolean summed) {
    double size = size(factor[0]);
    for (int k = 1; k < factor.length; k++) {
      size = summed ? size + 2 * size(factor[k]) : Math.max(size, size(factor[k]));
    }
    return size;
  }

  /** {@code Complex.abs} would first load tables, which the first call feels. */
  static double size(Complex z) {
    return StrictMath.hypot(z.getReal(), z.getImaginary());
  }
}
