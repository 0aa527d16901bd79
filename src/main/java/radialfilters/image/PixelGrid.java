package radialfilters.image;

import radialfilters.internal.Checks;

/** The size of an image's pixels in the unit that a command's lengths are given in. */
public final class PixelGrid {
  /** A 2D grid of unit pixels, for a kernel that has no image. */
  public static final PixelGrid NO_IMAGE = new PixelGrid(new double[] {1, 1}, "pixels");

  private final double[] spacing;
  private final String unit;

  public PixelGrid(double[] spacing, String unit) {
    this.spacing = spacing.clone();
    this.unit = unit;
  }

  public double[] spacing() {
    return spacing.clone();
  }

  /** Whether these are the pixels of an image. */
  public boolean isReal() {
    return this != NO_IMAGE;
  }

  public String unit() {
    return unit;
  }

  /** Refuses a kernel that is past the limit, before any time goes into it. */
  public void checkReach(String key, double support) {
    for (double step : spacing) {
      Checks.require(
          !isReal() || support / step <= Checks.MAX_HALF_WIDTH + 0.5,
          "'%s' gives the kernel a half-width of %s pixels, and the limit is 10,000 pixels.",
          key,
          Math.ceil(support / step - 0.5));
    }
  }
}
