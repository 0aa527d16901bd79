package radialfilters.kernel;

/** How a continuous kernel becomes one weight for each pixel. */
public enum Sampling {
  /** The average over the pixel's area or the voxel's volume, which is free of aliasing. */
  AREA,
  /** The value at the pixel's centre. */
  POINT
}
