package radialfilters.design;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.FastMath;

/**
 * Starting rates by the matrix pencil method. In u = r² a kernel is a sum of damped exponentials,
 * and shifting the leading singular vectors of its Hankel matrix multiplies each by its own pole.
 */
final class MatrixPencil {
  private static final int ROWS = 84;
  private static final int COLUMNS = 56;

  private final RealMatrix vectors;
  private final double step;

  MatrixPencil(TargetProfile target) {
    step = 1.7 * target.extent * target.extent / (ROWS + COLUMNS);
    double[] values =
        IntStream.range(0, ROWS + COLUMNS)
            .mapToDouble(i -> target.valueAt(Math.sqrt(i * step)))
            .toArray();
    double[][] hankel = new double[ROWS][];
    Arrays.setAll(hankel, row -> Arrays.copyOfRange(values, row, row + COLUMNS));
    vectors = singularVectors(new Array2DRowRealMatrix(hankel, false));
  }

  /** By way of the Gram matrix: good to 1e-8, in a fraction of the time of the library's SVD. */
  private static RealMatrix singularVectors(RealMatrix matrix) {
    try {
      return new EigenDecomposition(matrix.transpose().multiply(matrix)).getV();
    } catch (MathIllegalStateException e) {
      // It fails to converge on some matrices of very low rank, such as a pure Gaussian's.
      return new SingularValueDecomposition(matrix).getV();
    }
  }

  /** The rates of so many components, or null if no order of the pencil gives that number. */
  double[] rates(int components) {
    // A conjugate pair of poles is one component, and so is a real pole.
    for (int order = 2 * components; order >= components; order--) {
      double[] rates = poles(order);
      if (rates.length == 2 * components) {
        return rates;
      }
    }
    return null;
  }

  private double[] poles(int order) {
    RealMatrix before = vectors.getSubMatrix(0, COLUMNS - 2, 0, order - 1);
    RealMatrix after = vectors.getSubMatrix(1, COLUMNS - 1, 0, order - 1);
    DecompositionSolver solver = new QRDecomposition(before, 1e-9).getSolver();
    if (!solver.isNonSingular()) {
      return new double[0];
    }
    try {
      EigenDecomposition eigen = new EigenDecomposition(solver.solve(after));
      return IntStream.range(0, order)
          .mapToObj(i -> new Complex(eigen.getRealEigenvalue(i), eigen.getImagEigenvalue(i)))
          .filter(pole -> pole.getImaginary() >= 0)
          .flatMapToDouble(
              pole -> {
                double a = Math.max(1, Math.abs(FastMath.log(Math.max(1e-3, pole.abs()))) / step);
                // At b = 0 the sine vanishes, and the optimiser could not leave.
                return DoubleStream.of(a, Math.max(0.2 * a, Math.abs(pole.getArgument()) / step));
              })
          .toArray();
    } catch (MathIllegalStateException | MathArithmeticException e) {
      return new double[0];
    }
  }
}
