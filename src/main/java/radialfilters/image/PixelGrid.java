package radialfilters.image;

import ij.ImagePlus;
import ij.measure.Calibration;
import radialfilters.internal.Checks;

/** The size of an image's pixels in the unit that a command's lengths are given in. */
public final class PixelGrid {
  private final double[] spacing;
  private final String unit;
  private final boolean real;

  /** Lengths are in pixels unless scaled. A 3D kernel is stretched along z by the ratio. */
  public PixelGrid(ImagePlus image, boolean scaled, boolean threeD, double zRatio) {
    Calibration cal = scaled ? image.getCalibration() : new Calibration();
    unit = unitOf(image, scaled);
    real = true;
    double x = size(cal.pixelWidth, cal.getXUnit(), cal, "width");
    double y = size(cal.pixelHeight, cal.getYUnit(), cal, "height");
    spacing =
        threeD
            ? new double[] {x, y, size(cal.pixelDepth, cal.getZUnit(), cal, "depth") / zRatio}
            : new double[] {x, y};
  }

  /** A 2D grid of unit pixels, for a kernel that has no image. */
  public PixelGrid() {
    spacing = new double[] {1, 1};
    unit = "pixels";
    real = false;
  }

  public static String unitOf(ImagePlus image, boolean scaled) {
    return scaled ? image.getCalibration().getUnits() : "pixels";
  }

  /** ImageJ lets each axis have its own unit. Lengths are in that of x. */
  private static double size(double size, String own, Calibration cal, String name) {
    Checks.require(
        Math.abs(size) > 0 && Double.isFinite(size),
        "'scaled' needs a pixel %s above 0, not %s: set it under Image > Properties.",
        name,
        size);
    return Math.abs(size)
        * LengthUnits.factor(own, cal.getXUnit())
            .orElseThrow(
                () ->
                    Checks.refusal(
                        "'scaled' cannot convert the pixel %s from '%s' to '%s': use one unit under"
                            + " Image > Properties.",
                        name, own, cal.getXUnit()));
  }

  public double[] spacing() {
    return spacing.clone();
  }

  /** Whether these are the pixels of an image. */
  public boolean isReal() {
    return real;
  }

  public String unit() {
    return unit;
  }

  /** Refuses a kernel that is past the limit, before any time goes into it. */
  public void checkReach(String key, double support) {
    for (double step : spacing) {
      Checks.require(
          support / step <= Checks.MAX_HALF_WIDTH + 0.5,
          "'%s' gives the kernel a half-width of %s pixels, and the limit is 10,000 pixels.",
          key,
          Math.ceil(support / step - 0.5));
    }
  }
}
