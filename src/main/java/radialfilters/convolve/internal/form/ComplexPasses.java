package radialfilters.convolve.internal.form;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import radialfilters.convolve.internal.rows.RowLoops;

/** The article's form, for 3D: real to complex, complex to complex, then the real part. */
final class ComplexPasses extends SeparablePasses {
  /** [term][k]: the real and the imaginary taps of each component in turn. */
  private final float[][] y;

  private ComplexPasses(SeparableWeights weights, Complex[][] alongX) {
    super(weights, weights.realFactors(2), weights.with(0, alongX).realFactors(0));
    y = halved(weights.realFactors(1));
  }

  static Optional<Form> of(LayerWeights layer, Precision precision) {
    SeparableWeights weights = layer.separable().orElse(null);
    // The first bound keeps a constant 65535 within half a grey level, the second the tolerance.
    if (weights == null
        || weights.halfWidth(2) == 0
        || !(weights.magnitude(true) < 20 * precision.magnitude)
        || !(weights.magnitude(false) * 3e-7 < precision.slack)) {
      return Optional.empty();
    }
    // The real part of v·w·fx is Re v · Re(w·fx) − Im v · Im(w·fx).
    Complex[][] weighted = new Complex[weights.weights.length][];
    Arrays.setAll(
        weighted,
        c ->
            Arrays.stream(weights.factors[0][c])
                .map(f -> f.multiply(weights.weights[c]).conjugate())
                .toArray(Complex[]::new));
    return Optional.of(new ComplexPasses(weights, weighted));
  }

  @Override
  float[][] alongY(PassRunner tile, int centre, int row, int rows) {
    if (row == 0) {
      allAlongY(tile, centre, rows);
    }
    return tile.terms[row];
  }

  private void allAlongY(PassRunner tile, int centre, int count) {
    float[][][] terms = tile.terms;
    for (int real = 0; real < y.length; real += 2) {
      int imaginary = real + 1;
      float a = 2 * y[real][0];
      float b = 2 * y[imaginary][0];
      for (int row = 0; row < count; row++) {
        float[][] own = tile.ring[centre + row];
        RowLoops.add2(terms[row][real], tile.zeros, own[real], own[imaginary], a, -b, tile.n);
        RowLoops.add2(terms[row][imaginary], tile.zeros, own[real], own[imaginary], b, a, tile.n);
      }
      for (int k = 1; k <= halfWidth[1]; k++) {
        for (int row = 0; row < count; row++) {
          float[][] above = tile.ring[centre + row - k];
          float[][] below = tile.ring[centre + row + k];
          RowLoops.addComplex(
              terms[row][real],
              terms[row][imaginary],
              y[real][k],
              y[imaginary][k],
              above[real],
              below[real],
              above[imaginary],
              below[imaginary],
              tile.n);
        }
      }
    }
  }

  @Override
  double costAlongY() {
    return (2 + FOLD) * y.length * y[0].length;
  }

  @Override
  public String describe() {
    return "complex passes of " + y.length / 2 + (y.length == 2 ? " term" : " terms");
  }
}
