package radialfilters.measure;

import java.util.Arrays;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * A copy of a box of an image. It always has three axes: a plane is one voxel deep. Positions are
 * the image's own, with a pixel's centre at whole numbers.
 */
final class Patch {
  /** What is done with a pixel, given its offset from a centre in the unit of the spacing. */
  interface Visitor {
    void visit(int index, double x, double y, double z);
  }

  final int dimensions;
  final double[] spacing;

  /** The shortest side of a pixel. */
  final double pixel;

  /** NaN where a pixel is missing or infinite. */
  final double[] values;

  private final long[] min = new long[3];
  private final int[] size = {1, 1, 1};

  /** The pixels within a reach of a centre along each axis, as far as the image has them. */
  Patch(
      RandomAccessibleInterval<? extends RealType<?>> image,
      double[] spacing,
      double[] center,
      double[] reach) {
    this.spacing = spacing;
    dimensions = image.numDimensions();
    pixel = Math.min(Math.min(spacing[0], spacing[1]), spacing[dimensions - 1]);
    for (int d = 0; d < dimensions; d++) {
      min[d] = Math.max(image.min(d), (long) Math.ceil(center[d] - reach[d]));
      long max = Math.min(image.max(d), (long) Math.floor(center[d] + reach[d]));
      size[d] = (int) Math.max(0, max - min[d] + 1);
    }
    values = new double[size[0] * size[1] * size[2]];
    RandomAccess<? extends RealType<?>> access = image.randomAccess();
    for (int start = 0; start < values.length; start += size[0]) {
      for (int d = 0; d < dimensions; d++) {
        access.setPosition(min[d] + coordinate(start, d), d);
      }
      for (int x = 0; x < size[0]; x++) {
        access.setPosition(min[0] + x, 0);
        double value = access.get().getRealDouble();
        values[start + x] = Double.isFinite(value) ? value : Double.NaN;
      }
    }
  }

  private int coordinate(int index, int axis) {
    return axis == 0
        ? index % size[0]
        : axis == 1 ? index / size[0] % size[1] : index / size[0] / size[1];
  }

  double[] position(int index) {
    double[] position = new double[3];
    Arrays.setAll(position, d -> min[d] + coordinate(index, d));
    return position;
  }

  /** The pixel nearest to a centre plus an offset in the spacing's unit, or −1 if there is none. */
  int indexAt(double[] center, double x, double y, double z) {
    long i = Math.round(center[0] + x / spacing[0]) - min[0];
    long j = Math.round(center[1] + y / spacing[1]) - min[1];
    long k = Math.round(center[2] + z / spacing[2]) - min[2];
    boolean inside = i >= 0 && i < size[0] && j >= 0 && j < size[1] && k >= 0 && k < size[2];
    return inside ? (int) (i + size[0] * (j + size[1] * k)) : -1;
  }

  /** Visits the pixels within a distance of a centre, missing ones too. */
  void within(double[] center, double distance, Visitor visitor) {
    int[] from = new int[3];
    int[] to = new int[3];
    for (int d = 0; d < 3; d++) {
      from[d] = (int) Math.max(0, Math.floor(center[d] - min[d] - distance / spacing[d]));
      to[d] = (int) Math.min(size[d] - 1, Math.ceil(center[d] - min[d] + distance / spacing[d]));
    }
    double limit = distance * distance * (1 + 1e-12);
    for (int k = from[2]; k <= to[2]; k++) {
      double z = (min[2] + k - center[2]) * spacing[2];
      for (int j = from[1]; j <= to[1]; j++) {
        double y = (min[1] + j - center[1]) * spacing[1];
        int row = size[0] * (j + size[1] * k);
        for (int i = from[0]; i <= to[0]; i++) {
          double x = (min[0] + i - center[0]) * spacing[0];
          if (x * x + y * y + z * z <= limit) {
            visitor.visit(row + i, x, y, z);
          }
        }
      }
    }
  }

  /** The values of the up to eight pixels around one in its plane, ascending. */
  private double[] around(int index) {
    int x = coordinate(index, 0);
    int y = coordinate(index, 1);
    double[] found = new double[8];
    int count = 0;
    for (int j = Math.max(0, y - 1); j <= Math.min(size[1] - 1, y + 1); j++) {
      for (int i = Math.max(0, x - 1); i <= Math.min(size[0] - 1, x + 1); i++) {
        int other = index + (i - x) + (j - y) * size[0];
        if (other != index && !Double.isNaN(values[other])) {
          found[count++] = values[other];
        }
      }
    }
    Arrays.sort(found, 0, count);
    return count == 8 ? found : Arrays.copyOf(found, count);
  }

  /**
   * A pixel's value, but no more than three of those around it reach. A hot pixel, or a line of
   * them, so sinks to its surroundings.
   */
  double supported(int index) {
    double[] around = around(index);
    return around.length < 3 ? Double.NaN : Math.min(values[index], around[around.length - 3]);
  }

  /** A pixel's value or, if it is missing, a guess from those around it. */
  double filled(int index) {
    return Double.isNaN(values[index]) ? mean(around(index)) : values[index];
  }

  /** The mean of a pixel and those around it. */
  double smoothed(int index) {
    double[] around = around(index);
    return around.length == 0
        ? values[index]
        : (filled(index) + around.length * mean(around)) / (around.length + 1);
  }

  private static double mean(double[] numbers) {
    double sum = 0;
    for (double number : numbers) {
      sum += number;
    }
    return sum / numbers.length;
  }

  static double length(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }

  static double distance(double[] a, double[] b, double[] spacing) {
    return length(
        (a[0] - b[0]) * spacing[0], (a[1] - b[1]) * spacing[1], (a[2] - b[2]) * spacing[2]);
  }
}
