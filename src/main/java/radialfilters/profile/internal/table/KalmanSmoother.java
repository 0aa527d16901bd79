package radialfilters.profile.internal.table;

import java.util.Arrays;

/**
 * A quintic smoothing spline that is level at r = 0, with a noise for each row and a roughness for
 * the gap before it. It also tells how far each of these variances is borne out by the rows. This
 * is the disturbance smoother in Durbin and Koopman, "Time Series Analysis by State Space Methods"
 * (2012), section 4.5, for the state (value, slope, curvature).
 */
final class KalmanSmoother {
  /** Each row's value less the curve's. */
  final double[] residuals;

  /** The share of each row's noise that is left in its residual: 0 if the curve follows the row. */
  final double[] freedom;

  /** How much the curve bends in each gap, and how much its roughness would have it bend. */
  final double[] bend;

  final double[] expectedBend;

  private final double[] r;
  private final double[] v;
  private final double[] gains;
  private final double[] precisions;
  private final double[] surprises;

  /** Radii and values are of the order of 1. */
  KalmanSmoother(double[] r, double[] v) {
    this.r = r;
    this.v = v;
    int n = r.length;
    residuals = new double[n];
    freedom = new double[n];
    bend = new double[n];
    expectedBend = new double[n];
    gains = new double[3 * n];
    precisions = new double[n];
    surprises = new double[n];
  }

  private double gap(int row) {
    return r[row] - (row == 0 ? 0 : r[row - 1]);
  }

  /** Both are variances. The roughness is that of the curvature's change over a unit of radius. */
  void fit(double[] noise, double[] roughness) {
    forward(noise, roughness);
    backward(noise, roughness);
  }

  /** Twice the negative logarithm of the rows' likelihood, less a constant. */
  double deviance() {
    double sum = 0;
    for (int i = 0; i < r.length; i++) {
      sum += surprises[i] * surprises[i] * precisions[i] - Math.log(precisions[i]);
    }
    return sum;
  }

  private void forward(double[] noise, double[] roughness) {
    double[] state = new double[3];
    // At the centre the slope is 0, and the value and the curvature are as good as free.
    double[] covariance = {4, 0, 0, 0, 0, 0, 0, 0, 100 * roughness[0] * r[2] + 100};
    double[] step = new double[9];
    double[] added = new double[9];
    for (int i = 0; i < r.length; i++) {
      double h = gap(i);
      state[0] += h * (state[1] + h / 2 * state[2]);
      state[1] += h * state[2];
      advance(covariance, h);
      wander(h, roughness[i], added);
      for (int k = 0; k < 9; k++) {
        step[k] = covariance[k] + added[k];
      }
      precisions[i] = 1 / (Math.max(0, step[0]) + noise[i]);
      surprises[i] = v[i] - state[0];
      for (int a = 0; a < 3; a++) {
        double gain = step[a] * precisions[i];
        gains[3 * i + a] = gain;
        state[a] += gain * surprises[i];
        // The first line is a product, since as a difference it would be lost in rounding.
        for (int b = a; b < 3; b++) {
          covariance[3 * a + b] =
              a == 0 ? step[b] * noise[i] * precisions[i] : step[3 * a + b] - gain * step[b];
          covariance[3 * b + a] = covariance[3 * a + b];
        }
      }
    }
  }

  private void backward(double[] noise, double[] roughness) {
    double[] pull = new double[3];
    double[] spread = new double[9];
    double[] added = new double[9];
    double[] product = new double[3];
    for (int i = r.length - 1; i >= 0; i--) {
      double force = surprises[i] * precisions[i];
      double variance = precisions[i];
      Arrays.fill(product, 0);
      for (int a = 0; a < 3; a++) {
        for (int b = 0; b < 3; b++) {
          product[a] += spread[3 * a + b] * gains[3 * i + b];
        }
        force -= gains[3 * i + a] * pull[a];
        variance += gains[3 * i + a] * product[a];
      }
      residuals[i] = noise[i] * force;
      freedom[i] = Math.max(0, Math.min(1, noise[i] * variance));
      pull[0] += force;
      for (int a = 0; a < 3; a++) {
        spread[a] -= product[a];
        spread[3 * a] -= product[a];
      }
      spread[0] += variance;
      double h = gap(i);
      wander(h, roughness[i], added);
      bend[i] = 0;
      expectedBend[i] = 0;
      for (int k = 0; k < 9; k++) {
        bend[i] += added[k] * pull[k / 3] * pull[k % 3];
        expectedBend[i] += added[k] * spread[k];
      }
      pull[2] += h * (pull[1] + h / 2 * pull[0]);
      pull[1] += h * pull[0];
      retreat(spread, h);
    }
  }

  /** The covariance that a gap adds to the state. */
  private static void wander(double h, double roughness, double[] m) {
    m[8] = roughness * h;
    m[5] = m[7] = m[8] * h / 2;
    m[2] = m[6] = m[5] * h / 3;
    m[4] = 2 * m[2];
    m[1] = m[3] = m[4] * h * 3 / 8;
    m[0] = m[1] * h * 2 / 5;
  }

  /** T·m·T′, where T carries the state across a gap. */
  private static void advance(double[] m, double h) {
    for (int k = 0; k < 3; k++) {
      m[k] += h * (m[3 + k] + h / 2 * m[6 + k]);
      m[3 + k] += h * m[6 + k];
    }
    for (int k = 0; k < 9; k += 3) {
      m[k] += h * (m[k + 1] + h / 2 * m[k + 2]);
      m[k + 1] += h * m[k + 2];
    }
  }

  /** T′·m·T. */
  private static void retreat(double[] m, double h) {
    for (int k = 0; k < 3; k++) {
      m[6 + k] += h * (m[3 + k] + h / 2 * m[k]);
      m[3 + k] += h * m[k];
    }
    for (int k = 0; k < 9; k += 3) {
      m[k + 2] += h * (m[k + 1] + h / 2 * m[k]);
      m[k + 1] += h * m[k];
    }
  }
}
