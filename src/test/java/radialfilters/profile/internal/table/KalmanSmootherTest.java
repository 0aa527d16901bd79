package radialfilters.profile.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

/** The recursions agree with the same model written as one covariance matrix. */
class KalmanSmootherTest {
  private static final double[] R = {0.05, 0.1, 0.3, 0.35, 0.6, 0.9, 1};
  private static final double[] V = {1, 0.9, 0.7, 0.4, 0.3, -0.1, 0.05};
  private static final double[] NOISE = {0.02, 0.01, 0.03, 0.01, 0.005, 0.01, 0.002};
  private static final double[] ROUGHNESS = {30, 500, 2000, 10, 4000, 100, 7};

  /** What the bending in one gap adds to the covariance of the rows, by the midpoint rule. */
  private static RealMatrix bending(int gap) {
    RealMatrix sum = MatrixUtils.createRealMatrix(R.length, R.length);
    double from = gap == 0 ? 0 : R[gap - 1];
    double step = (R[gap] - from) / 2000;
    for (int k = 0; k < 2000; k++) {
      double at = from + (k + 0.5) * step;
      RealVector effect =
          MatrixUtils.createRealVector(R).map(r -> Math.pow(Math.max(0, r - at), 2) / 2);
      sum = sum.add(effect.outerProduct(effect).scalarMultiply(ROUGHNESS[gap] * step));
    }
    return sum;
  }

  @Test
  void agreesWithDenseAlgebra() {
    RealVector parabola = MatrixUtils.createRealVector(R).map(r -> r * r / 2);
    RealMatrix covariance =
        parabola
            .outerProduct(parabola)
            .scalarMultiply(100 * ROUGHNESS[0] * R[2] + 100)
            .scalarAdd(4)
            .add(MatrixUtils.createRealDiagonalMatrix(NOISE));
    for (int gap = 0; gap < R.length; gap++) {
      covariance = covariance.add(bending(gap));
    }
    LUDecomposition decomposition = new LUDecomposition(covariance);
    RealMatrix inverse = decomposition.getSolver().getInverse();
    RealVector pull = MatrixUtils.createRealVector(inverse.operate(V));

    KalmanSmoother smoother = new KalmanSmoother(R, V);
    smoother.fit(NOISE, ROUGHNESS);
    for (int i = 0; i < R.length; i++) {
      assertEquals(NOISE[i] * pull.getEntry(i), smoother.residuals[i], 1e-6);
      assertEquals(NOISE[i] * inverse.getEntry(i, i), smoother.freedom[i], 1e-6);
      assertEquals(pull.dotProduct(bending(i).operate(pull)), smoother.bend[i], 1e-5);
      assertEquals(inverse.multiply(bending(i)).getTrace(), smoother.expectedBend[i], 1e-5);
    }
    assertEquals(
        pull.dotProduct(MatrixUtils.createRealVector(V)) + Math.log(decomposition.getDeterminant()),
        smoother.deviance(),
        1e-5);
  }
}
