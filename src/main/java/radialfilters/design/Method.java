package radialfilters.design;

/** How the components of a kernel are found. */
public enum Method {
  /**
   * All rates and weights are optimised, for the peak error and a custom profile's summed error.
   */
  EQUIRIPPLE,
  /** Harmonics in r² under one Gaussian envelope. Simpler, but it needs many more components. */
  FOURIER
}
