package radialfilters.measure;

import java.util.Arrays;
import java.util.function.Predicate;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import radialfilters.Monitor;
import radialfilters.internal.Checks;

/** The search for where a spot is. A pixel counts only as far as those around it support it. */
final class BrightestPixel {
  /** An image is read in strips of so many rows. */
  private static final int ROWS = 64;

  private double best = Double.NEGATIVE_INFINITY;
  private double[] position;

  private BrightestPixel() {}

  /** The brightest pixel of a region, or null if all are missing. */
  static double[] in(
      RandomAccessibleInterval<? extends RealType<?>> image,
      double[] spacing,
      Predicate<double[]> region,
      Monitor monitor) {
    BrightestPixel search = new BrightestPixel();
    boolean deep = image.numDimensions() == 3;
    double[] reach = {Double.POSITIVE_INFINITY, ROWS / 2 + 1, 0};
    for (long z = deep ? image.min(2) : 0; z <= (deep ? image.max(2) : 0); z++) {
      for (long y = image.min(1); y <= image.max(1); y += ROWS) {
        Checks.notCancelled(monitor);
        search.scan(new Patch(image, spacing, new double[] {0, y + ROWS / 2.0, z}, reach), region);
      }
    }
    return search.position;
  }

  /**
   * The brightest pixel within a distance of a point, or null. A z of NaN stands for every slice.
   */
  static double[] near(
      RandomAccessibleInterval<? extends RealType<?>> image,
      double[] spacing,
      double[] point,
      double distance) {
    BrightestPixel search = new BrightestPixel();
    double[] center = point.clone();
    double[] reach = Arrays.stream(spacing).map(side -> distance / side + 1).toArray();
    boolean column = Double.isNaN(point[2]);
    if (column) {
      center[2] = 0;
      reach[2] = Double.POSITIVE_INFINITY;
    }
    double[] scale = {spacing[0], spacing[1], column ? 0 : spacing[2]};
    Patch patch = new Patch(image, spacing, center, reach);
    double limit = Math.max(distance, Patch.length(scale[0], scale[1], scale[2]) / 2);
    search.scan(patch, at -> Patch.distance(at, center, scale) <= limit);
    return search.position;
  }

  private void scan(Patch patch, Predicate<double[]> region) {
    for (int i = 0; i < patch.values.length; i++) {
      if (patch.values[i] > best && region.test(patch.position(i)) && patch.supported(i) > best) {
        best = patch.supported(i);
        position = patch.position(i);
      }
    }
  }
}
