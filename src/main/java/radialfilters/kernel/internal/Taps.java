package radialfilters.kernel.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import radialfilters.internal.Checks;
import radialfilters.kernel.Component;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Normalization;
import radialfilters.kernel.Sampling;

/**
 * A kernel's normalised weights on a pixel grid, kept in separable form: the weight at an offset is
 * Re Σ weight(c) · Π factor(c, axis, offset[axis]), over the components c.
 */
public final class Taps {
  /** Below this share of the sum of magnitudes, a sum is mostly the error of the fit. */
  private static final double NEARLY_ZERO = 0.02;

  private final List<Component> parts;
  private final Sampling sampling;
  private final double[] spacing;
  private final Complex[] weights;
  private final Complex[][][] factors;

  private final double peak;
  private final double lowest;
  private final double negativeSum;

  /** The weights on a grid of one to three axes with these pixel spacings. */
  public Taps(Kernel kernel, double... spacing) {
    Checks.require(
        spacing.length >= 1 && spacing.length <= 3,
        "A kernel has 1 to 3 axes, not %s.",
        spacing.length);
    this.spacing = spacing.clone();
    sampling = kernel.sampling();
    parts = new ArrayList<>(kernel.components());
    parts.addAll(kernel.background());
    weights = new Complex[parts.size()];
    for (int c = 0; c < weights.length; c++) {
      weights[c] = new Complex(parts.get(c).cosine(), -parts.get(c).sine());
    }
    factors = new Complex[spacing.length][parts.size()][];
    for (int axis = 0; axis < spacing.length; axis++) {
      for (int c = 0; c < weights.length; c++) {
        factors[axis][c] = sample(c, axis, kernel.support());
      }
    }
    int own = kernel.components().size();
    double total = sum(0, own);
    double gain = kernel.normalization() == Normalization.SUM ? 1 / total : 1;
    if (own < weights.length) {
      multiply(own, weights.length, -total / sum(own, weights.length));
    }
    Survey survey = new Survey();
    if (kernel.normalization() == Normalization.SUM) {
      requireSum(total, survey.positive + survey.negative);
      multiply(0, weights.length, gain);
    }
    boolean flipped = total < 0;
    peak = Math.max(survey.max, -survey.min) * Math.abs(gain);
    lowest = (flipped ? survey.max : -survey.min) * Math.abs(gain);
    negativeSum = (flipped ? survey.positive : survey.negative) * Math.abs(gain);
    requireFloats(peak);
  }

  static void requireSum(double total, double magnitude) {
    Checks.require(
        Double.isFinite(1 / total) && Math.abs(total) > NEARLY_ZERO * magnitude,
        "This profile adds up to about zero, so normalize=Sum cannot scale it: use normalize=None"
            + " or normalize=Zero.");
  }

  static void requireFloats(double peak) {
    Checks.require(
        peak < 1e30 && (peak == 0 || peak > 1e-30),
        "The kernel's largest weight, %s, must be from 1e-30 to 1e30 to fit 32-bit numbers.",
        peak);
  }

  private Complex[] sample(int component, int axis, double support) {
    int reach = OwnWeights.halfWidth(support, sampling, spacing[axis]);
    if (support == 0) {
      return new Complex[] {Complex.ONE};
    }
    Complex[] factor = new Complex[reach + 1];
    for (int k = 0; k <= reach; k++) {
      factor[k] = sample(component, axis, k, support);
    }
    return factor;
  }

  private Complex sample(int component, int axis, int k, double support) {
    Component c = parts.get(component);
    double step = spacing[axis];
    if (sampling == Sampling.POINT) {
      double x = k * step;
      double size = StrictMath.exp(-c.a() * x * x);
      return new Complex(
          size * StrictMath.cos(c.b() * x * x), size * StrictMath.sin(c.b() * x * x));
    }
    // Stopping at the support, inside the last pixel, keeps the taps continuous in the radius.
    double to = Math.min(support, (k + 0.5) * step);
    return Quadrature.gaussian(c.a(), c.b(), Math.max(0, k - 0.5) * step, to)
        .multiply((k == 0 ? 2 : 1) / step);
  }

  private void multiply(int from, int to, double by) {
    for (int c = from; c < to; c++) {
      weights[c] = weights[c].multiply(by);
    }
  }

  private double sum(int from, int to) {
    double sum = 0;
    for (int c = from; c < to; c++) {
      Complex product = weights[c];
      for (Complex[][] axis : factors) {
        Complex line = axis[c][0];
        for (int k = 1; k < axis[c].length; k++) {
          line = line.add(axis[c][k].multiply(2));
        }
        product = product.multiply(line);
      }
      sum += product.getReal();
    }
    return sum;
  }

  /** The number of axes. */
  public int numDimensions() {
    return factors.length;
  }

  /** The largest offset along an axis that has a weight. */
  public int halfWidth(int axis) {
    return factors[axis][0].length - 1;
  }

  /** The number of components. */
  public int numComponents() {
    return weights.length;
  }

  /** The kernel's components and then those of its background, as they are numbered here. */
  public List<Component> components() {
    return Collections.unmodifiableList(parts);
  }

  /** A component's normalised weight, A − iB. */
  public Complex weight(int component) {
    return weights[component];
  }

  /** A component's 1-D factor at an offset along an axis: 0 beyond the half-width. */
  public Complex factor(int component, int axis, int offset) {
    return Math.abs(offset) > halfWidth(axis)
        ? Complex.ZERO
        : factors[axis][component][Math.abs(offset)];
  }

  /** What that factor would be if the kernel did not stop at its support. */
  public Complex uncutFactor(int component, int axis, int offset) {
    return sample(component, axis, Math.abs(offset), Double.POSITIVE_INFINITY);
  }

  /** The weight of the pixel at an offset from the centre, one number for each axis. */
  public double at(int... offset) {
    double sum = 0;
    for (int c = 0; c < weights.length; c++) {
      double real = weights[c].getReal();
      double imaginary = weights[c].getImaginary();
      for (int axis = 0; axis < factors.length; axis++) {
        Complex f = factor(c, axis, offset[axis]);
        double next = real * f.getReal() - imaginary * f.getImaginary();
        imaginary = real * f.getImaginary() + imaginary * f.getReal();
        real = next;
      }
      sum += real;
    }
    return sum;
  }

  /** The sum of all weights. */
  public double sum() {
    return sum(0, weights.length);
  }

  /** The largest magnitude of a weight. For a large kernel, that of a sample of the weights. */
  public double peak() {
    return peak;
  }

  /** The largest magnitude of a weight whose sign is against the sum's, sampled as the peak is. */
  public double opposingPeak() {
    return lowest;
  }

  /**
   * The summed magnitude of the weights whose sign is against the sum's, sampled as the peak is.
   */
  public double opposingSum() {
    return negativeSum;
  }

  /** The summed magnitude of all weights, sampled as the peak is. */
  public double magnitude() {
    return Math.abs(sum()) + 2 * negativeSum;
  }

  /** Extremes and sums of the weights, over at most about 10,000 offsets. */
  private final class Survey {
    double min;
    double max;
    double positive;
    double negative;

    Survey() {
      visit(new int[factors.length], 0, 1);
    }

    private void visit(int[] offset, int axis, double count) {
      if (axis == offset.length) {
        double weight = at(offset);
        min = Math.min(min, weight);
        max = Math.max(max, weight);
        positive += count * Math.max(0, weight);
        negative += count * Math.max(0, -weight);
        return;
      }
      int widest = 1 + halfWidth(axis) / (offset.length == 3 ? 16 : 80);
      for (int k = 0; k <= halfWidth(axis); ) {
        // Short steps near the centre, where a profile may have a narrow peak.
        int step = Math.min(Math.min(widest, 1 + k / 2), halfWidth(axis) + 1 - k);
        offset[axis] = k + (step - 1) / 2;
        visit(offset, axis + 1, count * (k == 0 ? 1 : 2 * step));
        k += step;
      }
    }
  }
}
