package radialfilters.kernel.internal;

import org.apache.commons.math3.complex.Complex;

/**
 * Integrals of a complex Gaussian, which have no closed form short of the complex error function.
 */
public final class Quadrature {
  /** The Gauss–Legendre rule of six points. A library would take 10 ms of the first call for it. */
  private static final double[] POINTS = {
    -0.932469514203152,
    -0.6612093864662645,
    -0.23861918608319693,
    0.23861918608319693,
    0.6612093864662645,
    0.932469514203152
  };

  private static final double[] WEIGHTS = {
    0.1713244923791705,
    0.3607615730481386,
    0.46791393457269104,
    0.46791393457269104,
    0.3607615730481386,
    0.1713244923791705
  };

  private Quadrature() {}

  /**
   * ∫ exp(−(a − ib)·x²) dx over 0 ≤ from ≤ x ≤ to, right to about 1e-12 of the peak times the
   * width.
   */
  public static Complex gaussian(double a, double b, double from, double to) {
    double end = Math.min(to, Math.sqrt(40 / (a + Double.MIN_NORMAL)));
    if (end <= from) {
      return Complex.ZERO;
    }
    if (from == 0 && end < to) {
      // It has died away, so this is the integral to infinity.
      return new Complex(a, -b).reciprocal().multiply(Math.PI / 4).sqrt();
    }
    double rate = Math.hypot(a, b);
    if (from == 0 && rate * end * end > 400) {
      return new Complex(a, -b)
          .reciprocal()
          .multiply(Math.PI / 4)
          .sqrt()
          .subtract(tail(new Complex(a, -b), end));
    }
    // A panel spans at most about two radians of the exponent.
    int panels = 1 + (int) ((end - from) * (rate * end + Math.sqrt(rate)));
    double half = (end - from) / panels / 2;
    double real = 0;
    double imaginary = 0;
    for (int panel = 0; panel < panels; panel++) {
      for (int i = 0; i < POINTS.length; i++) {
        double x = from + half * (2 * panel + 1 + POINTS[i]);
        double size = WEIGHTS[i] * half * StrictMath.exp(-a * x * x);
        real += size * StrictMath.cos(b * x * x);
        imaginary += size * StrictMath.sin(b * x * x);
      }
    }
    return new Complex(real, imaginary);
  }

  /** ∫ exp(−p·x²) dx from x to infinity, by the asymptotic series of erfc, for a large |p|·x². */
  private static Complex tail(Complex p, double x) {
    Complex ratio = p.multiply(-2 * x * x).reciprocal();
    Complex term = p.multiply(-x * x).exp().divide(p.multiply(2 * x));
    Complex sum = Complex.ZERO;
    for (int k = 0; k < 7; k++) {
      sum = sum.add(term);
      term = term.multiply(ratio).multiply(2 * k + 1);
    }
    return sum;
  }
}
