package radialfilters.profile;

/** What the values of a profile table are. */
public enum Quantity {
  /** {@link #ENCIRCLED} if the heading says so, and otherwise {@link #PROFILE}. */
  AUTO,
  /** The weight per unit area at each radius. */
  PROFILE,
  /**
   * The weight within a circle of each radius, as telescopes publish it. The profile is its
   * derivative by the circle's area. A 3D kernel has that same profile along every direction: the
   * values are never taken as the weight within a sphere.
   */
  ENCIRCLED
}
