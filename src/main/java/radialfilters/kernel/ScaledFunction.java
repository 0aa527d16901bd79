package radialfilters.kernel;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** A radial function with its lengths and its values multiplied. */
final class ScaledFunction implements RadialFunction, Serializable {
  private static final long serialVersionUID = 1;

  private final RadialFunction original;
  private final double length;
  private final double height;

  private ScaledFunction(RadialFunction original, double length, double height) {
    this.original = original;
    this.length = length;
    this.height = height;
  }

  /** Null stays null. */
  static RadialFunction of(RadialFunction original, double length, double height) {
    return original == null || (length == 1 && height == 1)
        ? original
        : new ScaledFunction(original, length, height);
  }

  @Override
  public double valueAt(double r) {
    return height * original.valueAt(r / length);
  }

  @Override
  public double support() {
    return length * original.support();
  }

  @Override
  public double[] bands() {
    return Arrays.stream(original.bands()).map(r -> length * r).toArray();
  }

  private List<Object> state() {
    return Arrays.asList(original, length, height);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ScaledFunction && state().equals(((ScaledFunction) other).state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }
}
