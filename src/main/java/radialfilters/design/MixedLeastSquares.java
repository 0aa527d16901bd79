package radialfilters.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import radialfilters.Monitor;
import radialfilters.internal.Checks;

/**
 * Weighted least squares for real and complex components together: one whose b is 0 stays real.
 * Damped Gauss–Newton steps move the rates, and the weights are solved for after each.
 *
 * <p>The normal equations are several times quicker than a QR decomposition here, as narrow
 * components have short columns. They are solved only for corrections, from true residuals, so
 * their rounding does not stay in the result.
 */
final class MixedLeastSquares {
  /** The share of error that is given up to make the weights e times smaller. */
  static final double THRIFT = 0.03;

  private final FitRows rows;
  private final double[] scales;
  private final double ridge;
  private final Monitor monitor;

  /** Multiply-adds so far, roughly. */
  long work;

  /**
   * @param scales what each row is multiplied by
   * @param near a fit like those to come, and level its error: they set the ridge
   */
  MixedLeastSquares(FitRows rows, double[] scales, Fit near, double level, Monitor monitor) {
    this(rows, scales, level * Math.sqrt(THRIFT / (1 + squaredBulk(rows, near)) + 1e-8), monitor);
  }

  private MixedLeastSquares(FitRows rows, double[] scales, double ridge, Monitor monitor) {
    this.rows = rows;
    this.scales = scales;
    this.ridge = ridge;
    this.monitor = monitor;
  }

  MixedLeastSquares withRidgeTimes(double factor) {
    return new MixedLeastSquares(rows, scales, factor * ridge, monitor);
  }

  /** The sum of the squared weights, each times what it adds to the peak or the sum. */
  static double squaredBulk(FitRows rows, Fit fit) {
    double sum = 0;
    for (int i = 0; i < fit.rates.length; i += 2) {
      double size = rows.bulk(fit.rates[i]) * Math.hypot(fit.weights[i], fit.weights[i + 1]);
      sum += size * size;
    }
    return sum;
  }

  /** The best weights for the rates of a fit. */
  Solution solve(Fit start) {
    double[] ridges = new double[start.size()];
    Arrays.setAll(ridges, c -> ridge * rows.bulk(start.rates[2 * c]));
    return new Solution(start, ridges);
  }

  /** Takes up to so many steps, while they gain. */
  Solution descend(Solution start, int steps) {
    Solution best = start;
    double damping = 0.03;
    double[][] gram = null;
    int slow = 0;
    for (int step = 0; step < steps && slow < 2 && damping < 1e4; step++) {
      gram = gram == null ? gram(best.jacobian()) : gram;
      Solution trial = best.stepped(gram, damping);
      if (trial.cost < best.cost) {
        slow = trial.cost > 0.98 * best.cost ? slow + 1 : 0;
        best = trial;
        gram = null;
        damping /= 4;
      } else {
        damping *= 8;
      }
    }
    return best;
  }

  private double dot(double[] x, double[] y) {
    int n = Math.min(x.length, y.length);
    work += n;
    // Sums that do not wait for each other.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i + 3 < n; i += 4) {
      s0 += x[i] * y[i];
      s1 += x[i + 1] * y[i + 1];
      s2 += x[i + 2] * y[i + 2];
      s3 += x[i + 3] * y[i + 3];
    }
    for (; i < n; i++) {
      s0 += x[i] * y[i];
    }
    return s0 + s1 + s2 + s3;
  }

  private double[] dots(double[][] columns, double[] other) {
    return Arrays.stream(columns).mapToDouble(column -> dot(column, other)).toArray();
  }

  private double[][] gram(double[][] columns) {
    double[][] gram = new double[columns.length][columns.length];
    for (int j = 0; j < gram.length; j++) {
      for (int k = 0; k <= j; k++) {
        gram[j][k] = dot(columns[j], columns[k]);
        gram[k][j] = gram[j][k];
      }
    }
    return gram;
  }

  private double[][] columns(double a, double b) {
    double[][] columns = rows.columns(a, b, scales);
    work += 25L * columns.length * columns[0].length;
    return columns;
  }

  private static void add(double[] sum, double factor, double[] column) {
    for (int i = 0; i < column.length; i++) {
      sum[i] += factor * column[i];
    }
  }

  private static double[] solved(DecompositionSolver solver, double[] right) {
    return ((ArrayRealVector) solver.solve(new ArrayRealVector(right, false))).getDataRef();
  }

  /** Rates with their best weights. The unknowns are the weights, and then as many rates. */
  final class Solution {
    final Fit fit;

    /** The sum of the squares, with the ridge's. */
    final double cost;

    private final double[] ridges;
    private final double[][][] columns;
    private final double[][] basis;

    /** For each column of the basis, its index in the fit's arrays. */
    private final int[] places;

    private final double[] residual;

    private Solution(Fit start, double[] ridges) {
      Checks.notCancelled(monitor);
      this.ridges = ridges;
      fit = new Fit(start.rates, start.weights.clone());
      columns = new double[fit.size()][][];
      places = new int[fit.terms()];
      basis = new double[places.length][];
      residual = new double[scales.length];
      Arrays.setAll(residual, i -> -scales[i] * rows.wanted[i]);
      for (int c = 0, j = 0; c < columns.length; c++) {
        columns[c] = columns(fit.rates[2 * c], fit.rates[2 * c + 1]);
        for (int part = 0; part < columns[c].length / 2; part++, j++) {
          places[j] = 2 * c + part;
          basis[j] = columns[c][part];
          add(residual, fit.weights[places[j]], basis[j]);
        }
      }
      double penalty = 0;
      if (basis.length > 0) {
        DecompositionSolver solver = solver(gram(basis), 0);
        for (int pass = 0; pass < 2; pass++) {
          double[] excess = solved(solver, gradient(basis));
          for (int j = 0; j < basis.length; j++) {
            fit.weights[places[j]] -= excess[j];
            add(residual, -excess[j], basis[j]);
          }
        }
      }
      for (int place : places) {
        penalty += squaredRidge(place) * fit.weights[place] * fit.weights[place];
      }
      cost = dot(residual, residual) + penalty;
    }

    /** The fit minus the profile, in each row. */
    double[] errors() {
      return MathArrays.ebeDivide(residual, scales);
    }

    private double squaredRidge(int place) {
      return ridges[place / 2] * ridges[place / 2];
    }

    private double[] gradient(double[][] jacobian) {
      double[] gradient = dots(jacobian, residual);
      for (int j = 0; j < places.length; j++) {
        gradient[j] += squaredRidge(places[j]) * fit.weights[places[j]];
      }
      return gradient;
    }

    /** Adds the ridge and the damping, and as much more as rounding makes necessary. */
    private DecompositionSolver solver(double[][] gram, double damping) {
      work += (long) gram.length * gram.length * gram.length / 3;
      for (double lift = 1e-14; ; lift *= 100) {
        Array2DRowRealMatrix matrix = new Array2DRowRealMatrix(gram);
        for (int j = 0; j < gram.length; j++) {
          matrix.addToEntry(
              j, j, lift * gram[j][j] + (j < places.length ? squaredRidge(places[j]) : damping));
        }
        try {
          return new CholeskyDecomposition(matrix, 1, 0).getSolver();
        } catch (NonPositiveDefiniteMatrixException e) {
          if (lift > 1) {
            throw e;
          }
        }
      }
    }

    /** The basis, and then the slopes by log(a − SLOWEST) and by b/a. */
    private double[][] jacobian() {
      double[][] jacobian = Arrays.copyOf(basis, 2 * basis.length);
      for (int j = 0; j < places.length; j++) {
        int i = places[j] / 2 * 2;
        double[][] own = columns[i / 2];
        double[] slope = new double[own[0].length];
        boolean byA = places[j] == i;
        double unit = byA ? VariableProjection.SLOWEST - fit.rates[i] : fit.rates[i];
        add(slope, unit * fit.weights[places[j]], own[own.length / 2]);
        if (own.length == 4) {
          add(slope, unit * (byA ? fit.weights[i + 1] : -fit.weights[i]), own[3]);
        }
        jacobian[basis.length + j] = slope;
      }
      return jacobian;
    }

    private double damped(double damping) {
      return damping * cost + Double.MIN_NORMAL;
    }

    private Solution stepped(double[][] gram, double damping) {
      double[] excess = solved(solver(gram, damped(damping)), gradient(jacobian()));
      double[] rates = fit.rates.clone();
      for (int j = 0; j < places.length; j++) {
        int i = places[j];
        double move = -Math.max(-1.5, Math.min(1.5, excess[places.length + j]));
        if (i % 2 == 0) {
          double free = (rates[i] - VariableProjection.SLOWEST) * FastMath.exp(move);
          rates[i] = VariableProjection.SLOWEST + Math.max(0.01, Math.min(1e20, free));
        } else {
          double limit = Math.max(rows.fastest(rates[i - 1]), 0.9 * Math.abs(rates[i]));
          rates[i] = Math.max(-limit, Math.min(limit, rates[i] + move * fit.rates[i - 1]));
        }
      }
      return new Solution(new Fit(rates, fit.weights), ridges);
    }

    /**
     * What each of these pairs of rates would take off the cost, if the others gave way a little.
     */
    double[] gains(List<double[]> candidates) {
      double[][] jacobian = jacobian();
      DecompositionSolver solver = jacobian.length == 0 ? null : solver(gram(jacobian), damped(1));
      double[] excess = solver == null ? new double[0] : solved(solver, gradient(jacobian));
      double[] gains = new double[candidates.size()];
      for (int c = 0; c < gains.length; c++) {
        double[] rates = candidates.get(c);
        double[][] own = columns(rates[0], rates[1]);
        // The Schur complement of the candidate's one or two columns.
        double[][] complement = {{1, 0}, {0, 1}};
        double[] pull = new double[2];
        List<double[]> overlaps = new ArrayList<>();
        for (int p = 0; p < own.length / 2; p++) {
          overlaps.add(dots(jacobian, own[p]));
          double[] shift = solver == null ? excess : solved(solver, overlaps.get(p));
          pull[p] = dot(own[p], residual) - dot(overlaps.get(p), excess);
          for (int q = 0; q <= p; q++) {
            complement[p][q] =
                dot(own[p], own[q]) * (p == q ? 1 + 1e-12 : 1) - dot(overlaps.get(q), shift);
          }
          double penalty = ridge * rows.bulk(rates[0]);
          complement[p][p] = Math.abs(complement[p][p]) + penalty * penalty;
        }
        double lean = complement[1][0] / complement[0][0];
        double rest = pull[1] - lean * pull[0];
        gains[c] =
            pull[0] * pull[0] / complement[0][0]
                + rest * rest / (complement[1][1] - lean * complement[1][0]);
      }
      return gains;
    }
  }
}
