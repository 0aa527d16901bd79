package radialfilters.convolve.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import radialfilters.kernel.Taps;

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

  /** The pass along y, in independent groups of terms. */
  final List<Group> y = new ArrayList<>();

  /** [k][term]. Not halved. */
  final float[][] x;

  /** Takes some consecutive terms of the z pass to some of the x pass. */
  static final class Group {
    final int firstInput;
    final int inputs;
    final int firstOutput;

    /** [output][input · (halfWidth + 1) + k]. */
    final float[][] taps;

    Group(int firstInput, int firstOutput, double[][][] values) {
      this.firstInput = firstInput;
      this.firstOutput = firstOutput;
      inputs = values[0].length;
      int length = values[0][0].length;
      taps = new float[values.length][inputs * length];
      for (int j = 0; j < taps.length; j++) {
        for (int i = 0; i < inputs; i++) {
          System.arraycopy(halved(values[j][i]), 0, taps[j], i * length, length);
        }
      }
    }
  }

  private Passes(Terms terms, double[][] alongZ, double[][] alongX) {
    Arrays.setAll(halfWidth, terms::halfWidth);
    z = Arrays.stream(alongZ).map(Passes::halved).toArray(float[][]::new);
    x = new float[halfWidth[0] + 1][alongX.length];
    for (int k = 0; k < x.length; k++) {
      for (int j = 0; j < alongX.length; j++) {
        x[k][j] = (float) alongX[j][k];
      }
    }
  }

  /** The cheaper form, among those whose float rounding is harmless. */
  static Passes of(Terms terms, Taps taps, double slack) {
    Passes skeletal = skeletal(terms, taps.peak());
    double magnitude = Math.abs(taps.sum()) + 2 * taps.opposingSum();
    // The first bound keeps a constant 65535 within half a grey level, the second the tolerance.
    boolean precise =
        terms.magnitude(true) < 20 * magnitude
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
    Passes passes = new Passes(terms, alongZ.shares, alongX.shares);
    double[][][] values = new double[alongX.pivots.length][alongZ.pivots.length][];
    for (int j = 0; j < values.length; j++) {
      for (int i = 0; i < values[j].length; i++) {
        values[j][i] = terms.column(alongX.pivots[j], alongZ.pivots[i]);
      }
    }
    passes.y.add(new Group(0, 0, values));
    return passes;
  }

  /** The article's form: real to complex, complex to complex, then the real part. */
  private static Passes complex(Terms terms) {
    Passes passes = new Passes(terms, terms.realFactors(2), terms.realFactors(0));
    for (int c = 0; c < terms.weights.length; c++) {
      // With v = w·fy·(zr + i·zi), the real part of v·(xr + i·xi) is Re v · xr − Im v · xi.
      double[][][] values = new double[2][2][terms.halfWidth(1) + 1];
      for (int k = 0; k <= terms.halfWidth(1); k++) {
        Complex tap = terms.weights[c].multiply(terms.factors[1][c][k]);
        values[0][0][k] = tap.getReal();
        values[0][1][k] = -tap.getImaginary();
        values[1][0][k] = -tap.getImaginary();
        values[1][1][k] = -tap.getReal();
      }
      passes.y.add(new Group(2 * c, 2 * c, values));
    }
    return passes;
  }

  private static float[] halved(double[] values) {
    float[] taps = new float[values.length];
    for (int k = 0; k < taps.length; k++) {
      taps[k] = (float) (k == 0 ? values[k] / 2 : values[k]);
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
    for (Group group : y) {
      cost += (group.taps.length + FOLD) * group.taps[0].length;
    }
    for (float[] taps : x) {
      cost += onlyTap(taps) < 0 ? taps.length : 0;
    }
    return cost;
  }
}
