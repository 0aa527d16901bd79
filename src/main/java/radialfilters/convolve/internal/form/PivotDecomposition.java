package radialfilters.convolve.internal.form;

import java.util.Arrays;
import java.util.Collections;

/**
 * An interpolative decomposition along one axis: a few offsets, the pivots, such that the kernel at
 * any offset k is Σ shares[j][k] times the kernel at pivots[j].
 *
 * <p>N components need at most 2N pivots. The shares are about 1 at most, so the large cancelling
 * weights of the components vanish, as they would with an SVD. Unlike there, the pivots' own shares
 * are 0 and 1, and cost nothing to apply.
 */
final class PivotDecomposition {
  final int[] pivots;
  final double[][] shares;

  /**
   * Gauss–Jordan elimination with complete pivoting, until the rest is far below float rounding.
   */
  PivotDecomposition(SeparableWeights terms, int axis, double peak) {
    double[][] factors = terms.realFactors(axis);
    for (int f = 0; f < factors.length; f++) {
      double size = SeparableWeights.size(terms.weights[f / 2]) / peak;
      for (int other = 0; other < 3; other++) {
        if (other != axis) {
          size *= SeparableWeights.size(terms.factors[other][f / 2], false);
        }
      }
      for (int k = 0; k < factors[f].length; k++) {
        factors[f][k] *= size;
      }
    }
    int[] found = new int[factors.length];
    int rank = 0;
    while (rank < factors.length) {
      int best = rank;
      int offset = 0;
      for (int f = rank; f < factors.length; f++) {
        for (int k = 0; k < factors[f].length; k++) {
          if (Math.abs(factors[f][k]) > Math.abs(factors[best][offset])) {
            best = f;
            offset = k;
          }
        }
      }
      if (!(Math.abs(factors[best][offset]) > 1e-9)) {
        break;
      }
      Collections.swap(Arrays.asList(factors), rank, best);
      eliminate(factors, rank, offset);
      found[rank++] = offset;
    }
    // A kernel of zeros still needs one term to write its zeros.
    pivots = Arrays.copyOf(found, Math.max(1, rank));
    shares = rank == 0 ? new double[1][factors[0].length] : Arrays.copyOf(factors, rank);
  }

  private static void eliminate(double[][] factors, int row, int offset) {
    double[] pivot = factors[row];
    double size = pivot[offset];
    for (int k = 0; k < pivot.length; k++) {
      pivot[k] /= size;
    }
    for (int f = 0; f < factors.length; f++) {
      double amount = f == row ? 0 : factors[f][offset];
      for (int k = 0; k < pivot.length; k++) {
        factors[f][k] -= amount * pivot[k];
      }
    }
  }
}
