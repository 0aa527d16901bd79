package radialfilters.design;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import radialfilters.Monitor;
import radialfilters.internal.Checks;

/**
 * The article's Fourier method: harmonics in u = r² under one envelope exp(−a·u).
 *
 * <p>A Fourier series repeats, and the envelope damps the repeats. The weights are those of the
 * series of the target divided by the envelope, found by least squares with the envelope as weight.
 * A steeper envelope leaves less halo and asks more of the series, so it and the period are
 * searched.
 */
final class FourierSearch {
  private FourierSearch() {}

  static MinimaxDescent best(TargetProfile target, int count, double level, Monitor monitor) {
    double u = target.extent * target.extent;
    MinimaxDescent best = null;
    double lowest = Double.POSITIVE_INFINITY;
    double[] centre = {1.5 + 0.15 * count, 1.4};
    for (double span = 1; span > 0.1; span /= 2) {
      double[] around = centre;
      for (int i = span == 1 ? -1 : 0; i < 4; i++) {
        Checks.notCancelled(monitor);
        double[] trial = around.clone();
        if (i >= 0) {
          trial[i / 2] *= FastMath.exp((i % 2 * 2 - 1) * span * (i < 2 ? 0.5 : 0.25));
        }
        double[] rates = new double[2 * count];
        Arrays.setAll(
            rates,
            k ->
                k % 2 == 0
                    ? Math.max(VariableProjection.SLOWEST, trial[0] / u)
                    : Math.PI * (k - 1) / (trial[1] * u));
        MinimaxDescent candidate = new MinimaxDescent(target, rates, level, false, monitor);
        double error = candidate.error(8);
        if (best == null || error < lowest) {
          lowest = error;
          best = candidate;
          centre = trial;
        }
      }
    }
    return best;
  }
}
