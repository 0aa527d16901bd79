package radialfilters.kernel;

/** What the weights of a kernel add up to. */
public enum Normalization {
  /** One: the filter gives a weighted mean. */
  SUM,
  /** Whatever the kernel's own values add up to. */
  NONE,
  /** Zero: a constant image gives 0. */
  ZERO
}
