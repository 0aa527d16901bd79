package radialfilters.kernel;

/** A function of the distance from the centre, such as a profile. It must never change. */
public interface RadialFunction {
  /** The value at a distance of 0 or more. */
  double valueAt(double r);

  /** The radius beyond which the function is 0. */
  double support();

  /** Its edges, as pairs of radii: from, to. The two are equal for a hard edge. */
  double[] bands();
}
