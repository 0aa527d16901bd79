package radialfilters.convolve.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import radialfilters.convolve.internal.form.SeparableWeights;
import radialfilters.kernel.internal.Taps;

/**
 * Checks a resampled layer on all axes together.
 *
 * <p>Each axis is fitted with the others exact. That misses products of their errors, which show in
 * the corners of the box when components cancel, and the rounding that large taps multiply up.
 */
final class ResamplingAudit {
  /** Taps whose magnitudes add to more times the kernel's could round a constant 65535 away. */
  private static final double MOST_GAIN = 10;

  private final SeparableWeights terms;
  private final double inside;
  private final double outside;
  private final double magnitude;
  private final double summed;

  /** Offsets on each axis. */
  private final int count;

  /** One offset along one axis: the real factors as they come out, and as they should. */
  static final class Probe {
    private final double[] actual;
    private final double[] ideal;

    /** −1 inside the box, 0 in its last pixel, 1 beyond. */
    private final int side;

    Probe(double[] actual, double[] ideal, int side) {
      this.actual = actual;
      this.ideal = ideal;
      this.side = side;
    }
  }

  /**
   * The slack, and the further ripple outside the box, are fractions of the kernel's peak. The
   * summed error is in the units of the weights.
   */
  ResamplingAudit(SeparableWeights terms, Taps taps, double slack, double ripple, double summed) {
    this.summed = summed;
    this.terms = terms;
    inside = slack * taps.peak();
    outside = (slack + ripple) * taps.peak();
    magnitude = taps.magnitude();
    count = taps.numDimensions() == 3 ? 40 : 150;
  }

  /** At most so many indices below a size, evenly spread from 0. */
  static IntStream spread(int size, int most) {
    int taken = Math.min(size, most);
    return IntStream.range(0, taken).map(i -> (int) ((long) i * size / taken));
  }

  /** Whether the response keeps within its bounds, with these axes resampled. */
  boolean isAccurate(Map<Integer, CoarseTaps> fits) {
    List<List<Probe>> axes = new ArrayList<>();
    double weightsPerProbe = 1;
    for (int axis = 0; axis < 3; axis++) {
      CoarseTaps fit = fits.get(axis);
      axes.add(fit != null ? fit.probes(count) : exact(terms, axis));
      weightsPerProbe *=
          (2.0 * (fit != null ? fit.reach() : terms.halfWidth(axis)) + 1) / axes.get(axis).size();
    }
    double errors = 0;
    for (Probe z : axes.get(2)) {
      for (Probe y : axes.get(1)) {
        double[] actualAcross = terms.across(y.actual, z.actual);
        double[] idealAcross = terms.across(y.ideal, z.ideal);
        for (Probe x : axes.get(0)) {
          double actual = dot(actualAcross, x.actual);
          int side = Math.max(x.side, Math.max(y.side, z.side));
          double ideal = dot(idealAcross, x.ideal);
          if (!isWithin(actual, ideal, side, inside, outside)) {
            return false;
          }
          errors += Math.abs(side > 0 ? actual : actual - ideal);
        }
      }
    }
    return errors * weightsPerProbe <= summed;
  }

  /** Whether the taps on the lattices are small enough for floats. */
  boolean isTame(SeparableWeights coarse) {
    List<Probe> xs = exact(coarse, 0);
    List<Probe> ys = exact(coarse, 1);
    List<Probe> zs = exact(coarse, 2);
    double sum = 0;
    for (Probe z : zs) {
      for (Probe y : ys) {
        double[] across = terms.across(y.actual, z.actual);
        for (Probe x : xs) {
          sum += Math.abs(dot(across, x.actual));
        }
      }
    }
    double mean = sum / xs.size() / ys.size() / zs.size();
    double taps =
        IntStream.range(0, 3)
            .mapToDouble(axis -> 2 * coarse.halfWidth(axis) + 1)
            .reduce(1, (a, b) -> a * b);
    return mean * taps <= MOST_GAIN * magnitude;
  }

  private List<Probe> exact(SeparableWeights of, int axis) {
    return spread(of.halfWidth(axis) + 1, count)
        .mapToObj(offset -> of.realFactors(axis, offset))
        .map(factors -> new Probe(factors, factors, -1))
        .collect(Collectors.toList());
  }

  /**
   * The rule for one weight, on this {@link Probe#side} of the box. The last pixel may straddle the
   * edge of the box, and then either bound will do.
   */
  static boolean isWithin(double actual, double ideal, int side, double inside, double outside) {
    return (side <= 0 && Math.abs(actual - ideal) <= inside)
        || (side >= 0 && Math.abs(actual) <= outside);
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
