package radialfilters.profile;

/** Whether the noise is taken out of a profile table. */
public enum Smoothing {
  /** Rows that scatter like noise are smoothed, each by little more than the noise around it. */
  AUTO,
  /** The profile passes through the rows. Those that share a radius are still averaged. */
  NONE
}
