package radialfilters.image;

import ij.measure.Calibration;
import java.util.OptionalDouble;
import radialfilters.internal.Checks;

/** A pixel's sizes along x, y and z as an image states them, each in a unit of its own. */
public final class PixelSizes {
  private final double[] sizes;
  private final String[] units;

  public PixelSizes(double[] sizes, String[] units) {
    this.sizes = sizes.clone();
    this.units = units.clone();
  }

  public static PixelSizes of(Calibration cal) {
    return new PixelSizes(
        new double[] {cal.pixelWidth, cal.pixelHeight, cal.pixelDepth},
        new String[] {cal.getXUnit(), cal.getYUnit(), cal.getZUnit()});
  }

  /** In the unit of x if scaled, else in pixels. The depth is divided by the ratio. */
  public double[] spacing(boolean scaled, boolean threeD, double zRatio) {
    double[] spacing = new double[threeD ? 3 : 2];
    for (int d = 0; d < spacing.length; d++) {
      spacing[d] = (scaled ? inUnitOfX(d) : 1) / (d == 2 ? zRatio : 1);
    }
    return spacing;
  }

  private double inUnitOfX(int axis) {
    String name = axis == 0 ? "width" : axis == 1 ? "height" : "depth";
    Checks.require(
        Math.abs(sizes[axis]) > 0 && Double.isFinite(sizes[axis]),
        "'scaled' needs a pixel %s above 0, not %s: set it under Image > Properties.",
        name,
        sizes[axis]);
    OptionalDouble factor = LengthUnits.factor(units[axis], units[0]);
    Checks.require(
        factor.isPresent(),
        "'scaled' cannot convert the pixel %s from '%s' to '%s': use one unit under Image >"
            + " Properties.",
        name,
        units[axis],
        units[0]);
    return Math.abs(sizes[axis]) * factor.getAsDouble();
  }
}
