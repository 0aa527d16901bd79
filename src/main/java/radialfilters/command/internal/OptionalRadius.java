package radialfilters.command.internal;

/**
 * A radius that is NaN when it is left out. SciJava's own dialog throws on NaN and has no empty
 * number, so there 0 stands in for it. A 0 that a script gave keeps its meaning.
 */
public final class OptionalRadius {
  private boolean zeroMeansNone;

  /** The value for that dialog to start with. */
  public double forDialog(double radius) {
    zeroMeansNone |= Double.isNaN(radius);
    return Double.isNaN(radius) ? 0 : radius;
  }

  /** The radius that a parameter's value means: NaN for none. */
  public double meant(double value) {
    return zeroMeansNone && value == 0 ? Double.NaN : value;
  }
}
