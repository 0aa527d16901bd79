package radialfilters.convolve.internal.form;

import radialfilters.internal.Spares;

/**
 * Weights as three real passes: K(x, y, z) = Σ Z[i](z) · Y[i][j](y) · X[j](x), in float taps. The
 * forms differ in the pass along y.
 *
 * <p>Every pass adds the rows at +k and −k before it weighs them, so taps are stored for k ≥ 0, and
 * those of the centre, which is added to itself, are halved.
 */
abstract class SeparablePasses implements RowForm {
  /** What adding two rows, or shifting and adding two, costs, in multiply-adds. */
  static final double FOLD = 2;

  private static final double SHIFT = 4;

  final int[] halfWidth;

  /** [term][k]. */
  final float[][] z;

  /** [k][term]. Not halved. */
  final float[][] x;

  private final Spares<PassRunner> runners = new Spares<>();

  SeparablePasses(SeparableWeights weights, double[][] alongZ, double[][] alongX) {
    halfWidth = new int[] {weights.halfWidth(0), weights.halfWidth(1), weights.halfWidth(2)};
    z = halved(alongZ);
    x = new float[halfWidth[0] + 1][alongX.length];
    for (int j = 0; j < alongX.length; j++) {
      float[] taps = narrowed(alongX[j]);
      for (int k = 0; k < x.length; k++) {
        x[k][j] = taps[k];
      }
    }
  }

  /** The terms of one row of a batch, whose first row is centred on this slot of the ring. */
  abstract float[][] alongY(PassRunner tile, int centre, int row, int rows);

  abstract double costAlongY();

  static float[][] halved(double[][] terms) {
    float[][] taps = new float[terms.length][];
    for (int i = 0; i < taps.length; i++) {
      taps[i] = halved(terms[i]);
    }
    return taps;
  }

  static float[] halved(double[] values) {
    float[] taps = narrowed(values);
    taps[0] /= 2;
    return taps;
  }

  /** Taps far below rounding become 0: they would make subnormal floats, which are slow. */
  private static float[] narrowed(double[] values) {
    double least = 0;
    for (double value : values) {
      least = Math.max(least, 1e-15 * Math.abs(value));
    }
    float[] taps = new float[values.length];
    for (int k = 0; k < taps.length; k++) {
      taps[k] = Math.abs(values[k]) < least ? 0 : (float) values[k];
    }
    return taps;
  }

  /** For each set of taps, the index of the only one that is not 0, or −1. */
  static int[] onlyTaps(float[][] sets) {
    int[] only = new int[sets.length];
    for (int i = 0; i < sets.length; i++) {
      int used = 0;
      for (int k = 0; k < sets[i].length; k++) {
        if (sets[i][k] != 0) {
          used++;
          only[i] = k;
        }
      }
      only[i] = used == 1 ? only[i] : -1;
    }
    return only;
  }

  /** A set with only one tap costs nothing. */
  private static int costOf(float[][] sets) {
    int cost = 0;
    for (int only : onlyTaps(sets)) {
      cost += only < 0 ? sets[0].length : 0;
    }
    return cost;
  }

  @Override
  public int halfWidth(int axis) {
    return halfWidth[axis];
  }

  @Override
  public double cost() {
    return FOLD * halfWidth[2] + SHIFT * x.length + costAlongY() + costOf(z) + costOf(x);
  }

  @Override
  public long bytes(int width) {
    long rows =
        (2L * halfWidth[1] + PassRunner.BATCH) * z.length
            + 2L * halfWidth[2]
            + (long) PassRunner.BATCH * x[0].length
            + 12;
    return 4 * rows * (width + 2L * halfWidth[0] + 16);
  }

  @Override
  public TileFilter open(int width) {
    // Many small jobs would otherwise spend much of their time on fresh memory.
    return (planes, left, top, columns, height, sink) -> {
      PassRunner spare = runners.take(() -> new PassRunner(this, width));
      PassRunner runner = spare.width >= width ? spare : new PassRunner(this, width);
      runner.run(planes, left, top, columns, height, sink);
      runners.handBack(runner);
    };
  }
}
