package radialfilters.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import radialfilters.measure.Spot.Status;

/** What one spot's own pixels say: where it is, whether it is fit for use, and its samples. */
final class Sighting {
  /** The signal-to-noise ratio of a spot. The brightest noise in a large image reaches about 6. */
  private static final double DETECTION = 8;

  final double[] mark;
  double[] center;
  Status status = Status.USED;
  double background;
  double width;
  double ellipticity;
  double depthRatio;

  /** A pixel's noise over the spot's height. */
  double noise;

  /** The largest radius that the border, or a neighbour, would allow. */
  double room;

  /** The pixels within the radius: their distances, and their values above the background. */
  float[] distances;

  float[] values;
  int hotPixels;

  private final SpotMeasurer settings;
  private final double radius;
  private Patch patch;
  private Sky sky;

  /** The start is null if there are only missing pixels near the mark. */
  Sighting(
      SpotMeasurer settings,
      RandomAccessibleInterval<? extends RealType<?>> image,
      double[] mark,
      double[] start,
      boolean alone) {
    this.settings = settings;
    this.mark = mark;
    radius = settings.radius;
    center =
        start != null ? start : Arrays.stream(mark).map(x -> Double.isNaN(x) ? 0 : x).toArray();
    if (start == null || distanceToBorder(image, 0.5) < 0) {
      status = distanceToBorder(image, 0.5) < 0 ? Status.AT_BORDER : Status.MISSING_PIXELS;
    } else {
      status = inspect(image, alone);
    }
    patch = null;
  }

  static double median(List<Sighting> spots, ToDoubleFunction<Sighting> property) {
    return new Median().evaluate(spots.stream().mapToDouble(property).toArray());
  }

  private Status inspect(RandomAccessibleInterval<? extends RealType<?>> image, boolean alone) {
    Moments moments = locate(image);
    if (Double.isNaN(sky.level)) {
      return Status.MISSING_PIXELS;
    }
    double core = Math.min(radius, Math.max(2.5 * width, 2 * patch.pixel));
    double height = height(core);
    dropHotPixels(Math.max(8 * sky.noise, 0.04 * height), 2, core / 2);
    background = settings.subtracts ? sky.level : 0;
    noise = sky.noise / height;
    ellipticity = moments.ellipticity();
    depthRatio = moments.depthRatio();
    sample();
    if (!(height > 0) || !isDetected(height)) {
      return Status.NOT_FOUND;
    }
    Saturation top = new Saturation(patch, sky, center, core);
    double typeMax = image.randomAccess().setPositionAndGet(image.minAsLongArray()).getMaxValue();
    if (Double.isNaN(settings.saturation)
        ? top.isEvident(typeMax)
        : top.reaches(settings.saturation)) {
      return Status.SATURATED;
    }
    room = distanceToBorder(image, 1);
    // With no other spot to turn to, one that has lost only part of its wings will do.
    boolean cut = alone ? room < core || !reachesRadius() : room <= radius;
    if (cut || (settings.subtracts && !sky.ringed && room < Sky.outerRadius(radius, patch.pixel))) {
      room = core < room ? distanceToBorder(image, 0) : 0;
      return Status.AT_BORDER;
    }
    if (missingShare(core) > 0.3 || !reachesRadius() || (settings.subtracts && !sky.ringed)) {
      return Status.MISSING_PIXELS;
    }
    double nearest = Neighbours.nearest(patch, center, radius, sky, height);
    if (nearest <= radius) {
      room = nearest - patch.pixel > core ? nearest - patch.pixel : 0;
      return Status.HAS_NEIGHBOUR;
    }
    return Status.USED;
  }

  /** Reads the pixels around the centre, and again for as long as it moves away from them. */
  private Moments locate(RandomAccessibleInterval<? extends RealType<?>> image) {
    double[] spacing = settings.spacing;
    double pixel = settings.pixel(image.numDimensions());
    double outer = Sky.outerRadius(radius, pixel);
    double[] reach = Arrays.stream(spacing).map(side -> outer / side + 1).toArray();
    width = 1.5 * pixel;
    for (int round = 0; ; round++) {
      patch = new Patch(image, spacing, center, reach);
      sky = new Sky(patch, center, radius);
      hotPixels = 0;
      dropHotPixels(Math.max(8 * sky.noise, 0.01 * height(2 * pixel)), 12, -1);
      if (!settings.centers) {
        width = radius / 2;
      }
      Moments moments = new Moments(patch, sky.level, center, width, radius, settings.centers);
      double moved = Patch.distance(center, moments.center, new double[] {1, 1, 1});
      center = moments.center;
      width = moments.width;
      if (moved <= 1.25 || round == 4) {
        return moments;
      }
    }
  }

  /** Makes pixels beyond a distance missing, if they are a factor above those around them. */
  private void dropHotPixels(double least, double factor, double beyond) {
    patch.within(
        center,
        radius,
        (i, x, y, z) -> {
          double excess = patch.values[i] - sky.level - least;
          if (excess > 0
              && Patch.length(x, y, z) > beyond
              && excess > factor * (patch.supported(i) - sky.level)) {
            patch.values[i] = Double.NaN;
            hotPixels++;
          }
        });
  }

  /** How far the core rises above the sky, hot pixels aside. */
  private double height(double core) {
    double[] best = {0};
    patch.within(
        center,
        core,
        (i, x, y, z) -> {
          if (patch.values[i] - sky.level > best[0]) {
            double height = patch.supported(i) - sky.level;
            best[0] = height > best[0] ? height : best[0];
          }
        });
    return best[0];
  }

  private void sample() {
    float[] allDistances = new float[patch.values.length];
    float[] allValues = new float[allDistances.length];
    int[] count = {0};
    patch.within(
        center,
        radius,
        (i, x, y, z) -> {
          if (!Double.isNaN(patch.values[i])) {
            allDistances[count[0]] = (float) Patch.length(x, y, z);
            allValues[count[0]++] = (float) (patch.values[i] - background);
          }
        });
    distances = Arrays.copyOf(allDistances, count[0]);
    values = Arrays.copyOf(allValues, count[0]);
  }

  /** Whether the light in the core stands out from the noise, and the whole is positive. */
  private boolean isDetected(double height) {
    double core = Math.max(1.6 * width, 1.5 * patch.pixel);
    double signal = 0;
    double flux = 0;
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      if (distances[i] <= core) {
        signal += values[i] + background - sky.level;
        flux += values[i];
        count++;
      }
    }
    return flux > 0 && height > sky.noise && signal > DETECTION * sky.noise * Math.sqrt(count);
  }

  private boolean reachesRadius() {
    for (float distance : distances) {
      if (distance > radius - 1.5 * patch.pixel) {
        return true;
      }
    }
    return false;
  }

  private double missingShare(double core) {
    int[] counts = new int[2];
    patch.within(center, core / 2, (i, x, y, z) -> counts[Double.isNaN(patch.values[i]) ? 1 : 0]++);
    return counts[1] / Math.max(1.0, counts[0] + counts[1]);
  }

  /** To a line that lies a margin of so many pixels beyond the outermost pixels' centres. */
  private double distanceToBorder(RandomAccessibleInterval<?> image, double margin) {
    double least = Double.POSITIVE_INFINITY;
    for (int d = 0; d < image.numDimensions(); d++) {
      double pixels = Math.min(center[d] - image.min(d), image.max(d) - center[d]) + margin;
      least = Math.min(least, pixels * settings.spacing[d]);
    }
    return least;
  }
}
