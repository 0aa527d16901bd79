package radialfilters.convolve.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import radialfilters.kernel.internal.Taps;

/**
 * A kernel as three real passes: K(x, y, z) = Σ Z[i](z) · Y[i][j](y) · X[j](x), in float taps.
 *
 * <p>Every pass adds the rows at +k and −k before it weighs them, so taps are stored for k ≥ 0, and
 * those of the centre, which is added to itself, are halved.
 */
final class Passes {
  /** What adding two rows, or shifting and adding two, costs, in multiply-adds. */
  private static final double FOLD = 2;

  private static final double SHIFT = 4;

  final int[] halfWidth = new int[3];

  /** [term][k]. */
  final float[][] z;

  /**
   * In the skeletal form, [x term][z term · (halfWidth + 1) + k]. In the complex form, [term][k]:
   * the real and the imaginary taps of each component in turn.
   */
  final float[][] y;

  final boolean complex;

  /** [k][term]. Not halved. */
  final float[][] x;

  private Passes(
      Terms terms, double[][] alongZ, float[][] alongY, double[][] alongX, boolean complex) {
    this.complex = complex;
    y = alongY;
    Arrays.setAll(halfWidth, terms::halfWidth);
    z = Arrays.stream(alongZ).map(Passes::halved).toArray(float[][]::new);
    x = new float[halfWidth[0] + 1][alongX.length];
    for (int j = 0; j < alongX.length; j++) {
      float[] taps = narrowed(alongX[j]);
      for (int k = 0; k < x.length; k++) {
        x[k][j] = taps[k];
      }
    }
  }

  /** The cheaper form, among those whose float rounding is harmless. */
  static Passes of(Terms terms, Taps taps, double slack) {
    Passes skeletal = skeletal(terms, taps.peak());

    // The first bound keeps a constant 65535 within half a grey level, the second the tolerance.
    boolean precise =
        terms.magnitude(true) < 20 * taps.magnitude()
            && terms.magnitude(false) * 3e-7 < slack * taps.peak();
    if (terms.halfWidth(2) == 0 || !precise) {
      return skeletal;
    }
    Passes complex = complex(terms);
    return complex.cost() < skeletal.cost() ? complex : skeletal;
  }

  /** Free of cancellation, but in 3D every z term feeds every x term. */
  private static Passes skeletal(Terms terms, double peak) {
    Skeleton alongX = new Skeleton(terms, 0, peak);
    Skeleton alongZ = new Skeleton(terms, 2, peak);
    int length = terms.halfWidth(1) + 1;
    float[][] alongY = new float[alongX.pivots.length][alongZ.pivots.length * length];
    for (int j = 0; j < alongY.length; j++) {
      for (int i = 0; i < alongZ.pivots.length; i++) {
        System.arraycopy(
            halved(terms.column(alongX.pivots[j], alongZ.pivots[i])),
            0,
            alongY[j],
            i * length,
            length);
      }
    }
    return new Passes(terms, alongZ.shares, alongY, alongX.shares, false);
  }

  /** The article's form: real to complex, complex to complex, then the real part. */
  private static Passes complex(Terms terms) {
    // The real part of v·w·fx is Re v · Re(w·fx) − Im v · Im(w·fx).
    Complex[][] weighted = new Complex[terms.weights.length][];
    Arrays.setAll(
        weighted,
        c ->
            Arrays.stream(terms.factors[0][c])
                .map(f -> f.multiply(terms.weights[c]).conjugate())
                .toArray(Complex[]::new));
    float[][] alongY =
        Arrays.stream(terms.realFactors(1)).map(Passes::halved).toArray(float[][]::new);
    return new Passes(
        terms, terms.realFactors(2), alongY, terms.with(0, weighted).realFactors(0), true);
  }

  private static float[] halved(double[] values) {
    float[] taps = narrowed(values);
    taps[0] /= 2;
    return taps;
  }

  /** Taps far below rounding become 0: they would make subnormal floats, which are slow. */
  private static float[] narrowed(double[] values) {
    double least = 1e-15 * Arrays.stream(values).map(Math::abs).max().orElse(0);
    float[] taps = new float[values.length];
    for (int k = 0; k < taps.length; k++) {
      taps[k] = Math.abs(values[k]) < least ? 0 : (float) values[k];
    }
    return taps;
  }

  /** The index of the only tap that is not 0, or −1. */
  static int onlyTap(float[] taps) {
    int[] used = IntStream.range(0, taps.length).filter(k -> taps[k] != 0).limit(2).toArray();
    return used.length == 1 ? used[0] : -1;
  }

  /** Roughly the multiply-adds for each pixel. */
  double cost() {
    double cost = FOLD * halfWidth[2] + SHIFT * x.length;
    for (float[] taps : z) {
      cost += onlyTap(taps) < 0 ? taps.length : 0;
    }
    cost += (complex ? (2 + FOLD) * y.length : y.length + FOLD) * y[0].length;
    for (float[] taps : x) {
      cost += onlyTap(taps) < 0 ? taps.length : 0;
    }
    return cost;
  }
}
