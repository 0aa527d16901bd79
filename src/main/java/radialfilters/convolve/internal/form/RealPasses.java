package radialfilters.convolve.internal.form;

import java.util.Optional;

/** Real passes, in which nothing cancels. In 3D every term along z feeds every term along x. */
final class RealPasses extends SeparablePasses {
  /** [x term][z term · (halfWidth + 1) + k]. */
  private final float[][] y;

  private RealPasses(SeparableWeights weights, PivotDecomposition z, PivotDecomposition x) {
    super(weights, z.shares, x.shares);
    int length = halfWidth[1] + 1;
    y = new float[x.pivots.length][z.pivots.length * length];
    for (int j = 0; j < y.length; j++) {
      for (int i = 0; i < z.pivots.length; i++) {
        float[] taps = halved(weights.column(x.pivots[j], z.pivots[i]));
        System.arraycopy(taps, 0, y[j], i * length, length);
      }
    }
  }

  static Optional<Form> of(LayerWeights weights, Precision precision) {
    return weights
        .separable()
        .map(
            terms ->
                new RealPasses(
                    terms,
                    new PivotDecomposition(terms, 2, precision.peak),
                    new PivotDecomposition(terms, 0, precision.peak)));
  }

  @Override
  float[][] alongY(PassRunner tile, int centre, int row, int rows) {
    int length = halfWidth[1] + 1;
    tile.weigh(
        y,
        tap -> tile.ring[centre + row - tap % length][tap / length],
        tap -> tile.ring[centre + row + tap % length][tap / length],
        tile.terms[0]);
    return tile.terms[0];
  }

  @Override
  double costAlongY() {
    return (y.length + FOLD) * y[0].length;
  }

  @Override
  public String describe() {
    return "real passes of "
        + y.length
        + (z.length > 1 ? " × " + z.length : "")
        + (y.length * z.length == 1 ? " term" : " terms");
  }
}
