package radialfilters.kernel.internal;

import java.util.TreeMap;
import radialfilters.kernel.RadialFunction;

/** A radial function taken apart into its jumps and a continuous rest, which is tabulated. */
final class TabulatedFunction {
  /** No sample falls on a round radius, where a jump may be. */
  private static final double PHASE = 0.381966011250105;

  /** Samples that share one {@link #longest}. */
  private static final int GROUP = 4;

  /** By radius, how far the function falls there. */
  final TreeMap<Double, Double> jumps = new TreeMap<>();

  final double step;
  final double peak;
  final boolean negative;
  final boolean positive;
  private final RadialFunction function;
  private final double[] rest;

  /** How often the rest has changed, up to each sample. */
  private final int[] changes;

  /**
   * For each group, the length over which a three-point Gauss rule is right to 1e-7 of the peak.
   */
  private final double[] longest;

  TabulatedFunction(RadialFunction function, double step) {
    this.function = function;
    this.step = step;
    rest = new double[(int) (function.support() / step) + 12];
    double low = 0;
    double high = function.valueAt(0);
    for (int i = 0; i < rest.length; i++) {
      rest[i] = function.valueAt(radius(i));
      low = Math.min(low, rest[i]);
      high = Math.max(high, rest[i]);
    }
    double[] bands = function.bands();
    for (int i = 0; i <= bands.length; i += 2) {
      double r = i < bands.length ? bands[i] : function.support();
      if ((i == bands.length || bands[i + 1] == r) && !jumps.containsKey(r)) {
        double before = function.valueAt(r * (1 - 1e-9));
        low = Math.min(low, before);
        high = Math.max(high, before);
        takeOut(r, before - function.valueAt(r * (1 + 1e-9)));
      }
    }
    peak = Math.max(Double.MIN_NORMAL, Math.max(high, -low));
    negative = low < 0;
    positive = high > 0;
    findJumps();
    changes = new int[rest.length];
    for (int i = 1; i < rest.length; i++) {
      changes[i] = changes[i - 1] + (Math.abs(rest[i] - rest[i - 1]) > 1e-15 * peak ? 1 : 0);
    }
    longest = roughness();
  }

  private double radius(int sample) {
    return (sample + PHASE) * step;
  }

  private int sample(double r) {
    return (int) Math.max(0, Math.min(rest.length - 1, r / step - PHASE));
  }

  private void takeOut(double r, double fall) {
    if (fall != 0) {
      jumps.put(r, fall);
      for (int i = 0; i < rest.length && radius(i) < r; i++) {
        rest[i] -= fall;
      }
    }
  }

  /** Halves every interval that stands out, for as long as its excess does not shrink. */
  private void findJumps() {
    for (int i = 0; i + 2 < rest.length && jumps.size() < 1000; i++) {
      double own = rest[i + 1] - rest[i];
      double after = rest[i + 2] - rest[i + 1];
      double before = i > 0 ? rest[i] - rest[i - 1] : after;
      double slope = Math.max(Math.min(before, after), Math.min(own, Math.max(before, after)));
      double excess = Math.abs(own - slope);
      if (excess > 1e-7 * peak) {
        bisect(i, slope / step, excess);
      }
    }
  }

  private void bisect(int sample, double slope, double excess) {
    double a = radius(sample);
    double b = radius(sample + 1);
    double atA = rest[sample];
    double atB = rest[sample + 1];
    while (b - a > 1e-13 * b) {
      double middle = (a + b) / 2;
      double value = restExactly(middle);
      double left = Math.abs(value - atA - slope * (middle - a));
      double right = Math.abs(atB - value - slope * (b - middle));
      if (Math.max(left, right) < excess / 4) {
        return;
      } else if (left > right) {
        b = middle;
        atB = value;
      } else {
        a = middle;
        atA = value;
      }
    }
    takeOut(b, atA - atB);
  }

  /** The rule's error is L⁶·f⁽⁶⁾/2016000, and sixth differences give that derivative. */
  private double[] roughness() {
    double[] sixth = rest.clone();
    for (int order = 1; order <= 6; order++) {
      for (int i = 0; i + order < sixth.length; i++) {
        sixth[i] = sixth[i + 1] - sixth[i];
      }
    }
    double[] lengths = new double[(rest.length - 1) / GROUP + 1];
    for (int group = 0; group < lengths.length; group++) {
      double most = 0;
      int end = Math.min(rest.length - 6, (group + 1) * GROUP);
      for (int i = Math.max(0, group * GROUP - 5); i < end; i++) {
        most = Math.max(most, Math.abs(sixth[i]));
      }
      lengths[group] = step * StrictMath.cbrt(Math.sqrt(0.2 * peak / most));
    }
    return lengths;
  }

  /** The longest side that a cell between two radii may have for the Gauss rule. */
  double longest(double from, double to) {
    double least = Double.POSITIVE_INFINITY;
    for (int group = sample(from) / GROUP, last = sample(to) / GROUP; group <= last; group++) {
      least = longest[group] < least ? longest[group] : least;
    }
    return least;
  }

  boolean isFlat(double from, double to) {
    return changes[sample(from)] == changes[Math.min(rest.length - 1, sample(to) + 1)]
        && (from > step || Math.abs(restExactly(from) - rest[0]) <= 1e-15 * peak);
  }

  /** The function less its rest, just beyond a radius. */
  double steps(double r) {
    double sum = 0;
    for (double fall : jumps.tailMap(r, false).values()) {
      sum += fall;
    }
    return sum;
  }

  private double restExactly(double r) {
    return function.valueAt(r) - steps(r);
  }

  /** By cubic interpolation, except near the centre, where a core may be narrower than a step. */
  double rest(double r) {
    double position = r / step - PHASE;
    int i = (int) position;
    if (i < 8 || i + 2 >= rest.length) {
      return i < 8 ? restExactly(r) : 0;
    }
    double t = position - i;
    double bendLeft = rest[i - 1] - 2 * rest[i] + rest[i + 1];
    double bendRight = rest[i] - 2 * rest[i + 1] + rest[i + 2];
    return rest[i]
        + t * (rest[i + 1] - rest[i] + (t - 1) / 6 * (bendLeft * (2 - t) + bendRight * (1 + t)));
  }
}
