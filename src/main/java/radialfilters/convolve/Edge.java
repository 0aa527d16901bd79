package radialfilters.convolve;

/** What a filter sees beyond the border of an image. */
public enum Edge {
  /** The nearest pixel of the image. */
  NEAREST,
  /** The image reflected, without repeating the edge pixel. */
  MIRROR,
  /** Zeros. */
  ZERO,
  /** The image repeated. */
  PERIODIC,
  /** Nothing: the result is the weighted mean of the pixels inside the image. */
  IGNORE,
  /** The image reflected, with the edge pixel repeated. It keeps an image's total. */
  REFLECT
}
