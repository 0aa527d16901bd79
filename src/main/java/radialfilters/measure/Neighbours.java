package radialfilters.measure;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The search for other light within a spot's radius. It must rise again on the way out, which an
 * oval spot does not, and stand out from its ring, which an Airy pattern's rings do not.
 */
final class Neighbours {
  /** Of the spot's height. It is doubled in 3D, where a PSF has side lobes of 5% along z. */
  private static final double FAINTEST = 0.03;

  private final Patch patch;
  private final double[] center;
  private final Sky sky;
  private final double least;
  private final double radius;
  private double nearest = Double.POSITIVE_INFINITY;

  /** The median of each ring. Most spots never need them. */
  private double[] medians;

  /**
   * The distance to the nearest light of another spot, or infinity if none is within the radius.
   */
  static double nearest(Patch patch, double[] center, double radius, Sky sky, double height) {
    Neighbours search = new Neighbours(patch, center, radius, sky, height);
    patch.within(center, radius, search::examine);
    return search.nearest;
  }

  private Neighbours(Patch patch, double[] center, double radius, Sky sky, double height) {
    this.patch = patch;
    this.center = center;
    this.radius = radius;
    this.sky = sky;
    least = Math.max(FAINTEST * (patch.dimensions - 1) * height, 3 * sky.noise);
  }

  private int ring(double distance) {
    return (int) (distance / patch.pixel);
  }

  private void examine(int index, double x, double y, double z) {
    if (!(patch.values[index] - sky.level > least)) {
      return;
    }
    double distance = Patch.length(x, y, z);
    if (distance >= nearest || distance < 2 * patch.pixel) {
      return;
    }
    double value = patch.smoothed(index);
    double dip = value;
    for (double along = 0; along < distance; along += patch.pixel) {
      double share = along / distance;
      int passed = patch.indexAt(center, share * x, share * y, share * z);
      if (passed >= 0 && patch.values[passed] < dip) {
        dip = Math.min(dip, patch.smoothed(passed));
      }
    }
    // Where the spot itself is bright, so is its shot noise.
    if (value - dip > least + 0.25 * Math.max(0, dip - sky.level)) {
      double usual = Math.max(median(ring(distance)), median(ring(distance - patch.pixel / 2)));
      usual = Math.max(usual, median(ring(distance + patch.pixel / 2)));
      if (value - usual > least + 0.5 * Math.max(0, usual - sky.level)) {
        nearest = distance;
      }
    }
  }

  private double median(int ring) {
    if (medians == null) {
      DoubleStream.Builder[] rings = new DoubleStream.Builder[ring(radius) + 2];
      Arrays.setAll(rings, i -> DoubleStream.builder());
      patch.within(
          center, radius, (i, x, y, z) -> rings[ring(Patch.length(x, y, z))].add(patch.values[i]));
      medians =
          Arrays.stream(rings)
              .map(values -> values.build().filter(Double::isFinite).sorted().toArray())
              .mapToDouble(sorted -> sorted.length == 0 ? sky.level : sorted[sorted.length / 2])
              .toArray();
    }
    return medians[ring];
  }
}
