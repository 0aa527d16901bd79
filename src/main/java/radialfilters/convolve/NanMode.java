package radialfilters.convolve;

/** What a filter does with NaN and infinite pixels. */
public enum NanMode {
  /** They count for nothing, and are NaN in the result. */
  KEEP,
  /** They count for nothing, and get the weighted mean of their valid neighbours. */
  FILL,
  /** They make NaN of all that the kernel's bounding box covers, and of nothing further. */
  SPREAD
}
