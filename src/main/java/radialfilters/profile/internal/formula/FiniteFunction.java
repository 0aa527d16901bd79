package radialfilters.profile.internal.formula;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import radialfilters.internal.Checks;

/** A user's function of r, checked to be finite within a radius, with its limit filled in at 0. */
public final class FiniteFunction implements DoubleUnaryOperator, Serializable {
  private static final long serialVersionUID = 1;

  private static final int STEPS = 2000;
  private static final int PEAKS = 8;

  private final DoubleUnaryOperator function;

  /** Below this radius the function is taken as constant: there it is 0/0, or rounding noise. */
  private final double closest;

  public FiniteFunction(DoubleUnaryOperator function, double radius, double[] suspects) {
    this.function = function;
    // The radius itself is only approached: rounding may put sqrt(1 − r²/radius²) out of range
    // there.
    double end = radius * (1 - 1e-12);
    for (double suspect : suspects) {
      if (suspect > 0 && suspect < end) {
        finite(suspect);
      }
    }
    double[] sizes = new double[STEPS + 1];
    for (int i = 1; i <= STEPS; i++) {
      sizes[i] = Math.abs(finite(Math.min(end, radius * i / STEPS)));
    }
    if (Double.isInfinite(function.applyAsDouble(radius))) {
      throw notFinite(radius, "infinite");
    }
    IntStream.range(2, STEPS)
        .filter(i -> sizes[i] > sizes[i - 1] && sizes[i] >= sizes[i + 1])
        .boxed()
        .sorted(Comparator.comparingDouble(i -> sizes[i - 1] + sizes[i + 1] - 2 * sizes[i]))
        .limit(PEAKS)
        .forEachOrdered(
            i -> climb(radius * (i - 1) / STEPS, Math.min(end, radius * (i + 1) / STEPS)));
    closest =
        Double.isFinite(function.applyAsDouble(0))
            ? 0
            : approachZero(radius, Arrays.stream(sizes).max().orElse(0));
  }

  private double finite(double r) {
    double value = function.applyAsDouble(r);
    if (!Double.isFinite(value)) {
      throw notFinite(r, Double.isNaN(value) ? "undefined" : "infinite");
    }
    return value;
  }

  private static IllegalArgumentException notFinite(double r, String what) {
    return Checks.refusal(
        "'formula' is %s at r = %s: it must be finite from 0 to 'radius'.", what, r);
  }

  /** Follows a peak that lies between samples. A finite one levels off; a pole keeps rising. */
  private void climb(double from, double to) {
    double low = from;
    double high = to;
    double halfway = 0;
    for (int step = 0; step < 56; step++) {
      double left = low + (high - low) / 3;
      double right = high - (high - low) / 3;
      if (Math.abs(finite(left)) < Math.abs(finite(right))) {
        low = left;
      } else {
        high = right;
      }
      if (step == 28) {
        halfway = Math.max(Math.abs(finite(low)), Math.abs(finite(high)));
      }
    }
    if (Math.min(Math.abs(finite(low)), Math.abs(finite(high))) > 1.2 * halfway) {
      throw notFinite(low, "infinite");
    }
  }

  /** Halves r until the values settle, which they do before rounding takes over. */
  private double approachZero(double radius, double scale) {
    double best = 0;
    double smallest = Double.MAX_VALUE;
    double earlier = Double.MAX_VALUE;
    for (int step = 4; step < 200 && smallest > 1e-7 * scale; step++) {
      double r = Math.scalb(radius, -step);
      double change = Math.abs(function.applyAsDouble(r) - function.applyAsDouble(r / 2));
      double unrest = Math.max(change, earlier);
      if (!(unrest < 4 * smallest) && smallest < 1e-3 * scale) {
        break;
      }
      // A function that is flat far out, and rises only near 0, has not settled.
      if (unrest < smallest && step > 8) {
        smallest = unrest;
        best = r;
      }
      earlier = change;
    }
    Checks.require(
        smallest <= 1e-3 * scale,
        "'formula' has no limit at r = 0: it must be finite from 0 to 'radius'.");
    return best;
  }

  @Override
  public double applyAsDouble(double r) {
    return finite(Math.max(r, closest));
  }
}
