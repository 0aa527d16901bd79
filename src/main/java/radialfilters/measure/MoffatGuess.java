package radialfilters.measure;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;

/**
 * The Moffat or Gaussian curve that is closest to pooled samples. It is only what the profile falls
 * back on where the samples say too little, as at the very centre of one narrow spot.
 */
final class MoffatGuess {
  private static final double STEP = 1e-6;

  private final double[] radii;
  private final double[] means;
  private final double[] weights;

  private MoffatGuess(SampleBins bins, double[] variances) {
    int[] used = bins.occupied();
    radii = Arrays.stream(used).mapToDouble(i -> RadialSpline.radiusAt(bins.knots(i), 1)).toArray();
    means = Arrays.stream(used).mapToDouble(bins::mean).toArray();
    weights =
        Arrays.stream(used)
            .mapToDouble(i -> Math.sqrt(bins.weight[i] / variances[i / SampleBins.PER_KNOT]))
            .toArray();
  }

  /** Its spline coefficients, found from a first curve through the samples. All 0 if none fits. */
  static double[] coefficients(SampleBins bins, double[] variances, RadialSpline first, int size) {
    double top = first.atKnots(0);
    double half = 0.25;
    while (half < bins.intervals && first.atKnots(half) > top / 2) {
      half += 0.25;
    }
    double[] start = {top, -2 * Math.log(RadialSpline.radiusAt(half, 1)), 0.1};
    double[] best = new MoffatGuess(bins, variances).fit(start);
    double[] values = new double[size + 4];
    Arrays.setAll(values, j -> value(best, RadialSpline.radiusAt(j - 2, 1)));
    // These take out the blur that cubic B-splines put in.
    double[] result = new double[size];
    Arrays.setAll(
        result,
        j ->
            (values[j] + values[j + 4] - 10 * (values[j + 1] + values[j + 3]) + 54 * values[j + 2])
                / 36);
    return Arrays.stream(result).allMatch(c -> Math.abs(c) < 10) ? result : new double[size];
  }

  /** The parameters are the height, the logarithm of the curvature, and 1/β: 0 is a Gaussian. */
  private static double value(double[] p, double r) {
    double u = Math.exp(p[1]) * r * r;
    double x = p[2] * u;
    return x <= -1 ? 0 : p[0] * Math.exp(Math.abs(x) < 1e-12 ? -u : -u * Math.log1p(x) / x);
  }

  private double[] fit(double[] start) {
    try {
      return new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(1e-6)
          .optimize(
              new LeastSquaresBuilder()
                  .start(start)
                  .target(MathArrays.ebeMultiply(weights, means))
                  .model(this::model, this::slopes)
                  .parameterValidator(MoffatGuess::bounded)
                  .maxIterations(100)
                  .maxEvaluations(200)
                  .build())
          .getPoint()
          .toArray();
    } catch (MathIllegalStateException unlikeAnyMoffat) {
      return new double[3];
    }
  }

  private static RealVector bounded(RealVector point) {
    double[] p = point.toArray();
    p[1] = Math.max(-25, Math.min(3, p[1]));
    p[2] = Math.max(-0.3, Math.min(2, p[2]));
    return new ArrayRealVector(p, false);
  }

  private double[] model(double[] p) {
    double[] values = new double[radii.length];
    Arrays.setAll(values, i -> weights[i] * value(p, radii[i]));
    return values;
  }

  private double[][] slopes(double[] p) {
    double[] here = model(p);
    double[][] slopes = new double[here.length][p.length];
    for (int k = 0; k < p.length; k++) {
      double[] moved = p.clone();
      moved[k] += STEP;
      double[] there = model(moved);
      for (int i = 0; i < here.length; i++) {
        slopes[i][k] = (there[i] - here[i]) / STEP;
      }
    }
    return slopes;
  }
}
