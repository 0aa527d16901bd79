package radialfilters.profile.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The ways in which noise varies along a measured profile. It is constant, grows as photon noise
 * does, or is a share of the value, above a floor. It may also fall as the rings hold more pixels.
 */
final class NoiseLaws {
  /** One of the ways. */
  static final class Law {
    /** Each row's variance, up to a factor. */
    final double[] shape;

    /** The deviance that it must save, to be believed over constant noise. */
    final double cost;

    private final double[] logarithms;

    private Law(double[] shape, double cost) {
      this.shape = shape;
      this.cost = cost;
      logarithms = Arrays.stream(shape).map(Math::log).toArray();
    }

    /** The factor that suits a fit's residuals. */
    double factor(KalmanSmoother fit) {
      double squares = 1e-40;
      double freedom = 1e-9;
      for (int i = 0; i < shape.length; i++) {
        squares += fit.residuals[i] * fit.residuals[i] / shape[i];
        freedom += fit.freedom[i];
      }
      return squares / freedom;
    }

    private double deviance(KalmanSmoother fit) {
      double logarithm = Math.log(factor(fit));
      double sum = cost;
      for (int i = 0; i < shape.length; i++) {
        sum += fit.freedom[i] * (logarithm + logarithms[i]);
      }
      return sum;
    }
  }

  /** High, because a narrow core can pass for noise that grows with the value. */
  private static final double GROWING_COST = 9;

  private static final double RINGS_COST = 4;

  /** The values, over the peak, below which the noise no longer falls. */
  private static final double[] PHOTON_FLOORS = {0.3, 0.05, 0.01, 1e-3, 1e-4, 1e-7};

  private static final double[] SHARE_FLOORS = {0.1, 0.02, 3e-3, 3e-4, 1e-5};

  private final List<Law> laws = new ArrayList<>();
  private final double[] r;

  /** The peak is 1. */
  NoiseLaws(Points points) {
    r = points.r;
    double[] level = IntStream.range(0, r.length).mapToDouble(i -> level(points.v, i)).toArray();
    add(Arrays.stream(level).map(x -> 1).toArray(), 0);
    for (double floor : PHOTON_FLOORS) {
      add(Arrays.stream(level).map(x -> x + floor).toArray(), GROWING_COST);
    }
    for (double floor : SHARE_FLOORS) {
      add(Arrays.stream(level).map(x -> (x + floor) * (x + floor)).toArray(), GROWING_COST);
    }
  }

  /** A median of five rows, so that a narrow feature does not raise its own noise. */
  private static double level(double[] v, int row) {
    int reach = Math.min(2, v.length - 1 - row);
    return Math.abs(
        Series.quantile(
            IntStream.rangeClosed(row - reach, row + reach)
                .mapToDouble(i -> v[Math.abs(i)])
                .toArray(),
            0.5));
  }

  private void add(double[] shape, double cost) {
    laws.add(new Law(shape, cost));
    laws.add(
        new Law(
            IntStream.range(0, r.length).mapToDouble(i -> shape[i] / (r[i] + r[1])).toArray(),
            cost + RINGS_COST));
  }

  /** The law that explains a fit's residuals best. */
  Law likeliest(KalmanSmoother fit) {
    Law best = laws.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Law law : laws) {
      double deviance = law.deviance(fit);
      if (deviance < least) {
        least = deviance;
        best = law;
      }
    }
    return best;
  }
}
