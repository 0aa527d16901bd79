package radialfilters.convolve.internal.form;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

  final int[] halfWidth = new int[3];

  /** [term][k]. */
  final float[][] z;

  /** [k][term]. Not halved. */
  final float[][] x;

  SeparablePasses(SeparableWeights weights, double[][] alongZ, double[][] alongX) {
    Arrays.setAll(halfWidth, weights::halfWidth);
    z = Arrays.stream(alongZ).map(SeparablePasses::halved).toArray(float[][]::new);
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

  static float[] halved(double[] values) {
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

  @Override
  public int halfWidth(int axis) {
    return halfWidth[axis];
  }

  @Override
  public double cost() {
    return FOLD * halfWidth[2]
        + SHIFT * x.length
        + costAlongY()
        + Stream.concat(Arrays.stream(z), Arrays.stream(x))
            .mapToInt(taps -> onlyTap(taps) < 0 ? taps.length : 0)
            .sum();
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
    return new PassRunner(this, width);
  }
}
