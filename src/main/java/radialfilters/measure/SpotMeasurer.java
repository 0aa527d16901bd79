package radialfilters.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import radialfilters.Monitor;
import radialfilters.internal.Checks;
import radialfilters.internal.Numbers;
import radialfilters.measure.Spot.Status;

/**
 * Measures the radial profile of beads or stars in an image of two or three dimensions. Immutable:
 * each {@code with} method returns a copy.
 *
 * <p>Every pixel counts at its true distance from its spot's centre. Pixels that are NaN, infinite
 * or hot do not count. If no spot can be used, an {@code IllegalArgumentException} says why.
 */
public final class SpotMeasurer {
  private static final double MAX_PIXELS = 5e7;

  final double radius;
  double[] spacing = {1, 1, 1};
  boolean centers = true;
  boolean subtracts = true;
  double saturation = Double.NaN;
  private int spacings;
  private Monitor monitor = Monitor.NONE;

  private SpotMeasurer(double radius) {
    this.radius = radius;
  }

  /** Measures out to a radius, in the unit of the spacing. */
  public static SpotMeasurer of(double radius) {
    return new SpotMeasurer(Checks.positive("radius", radius));
  }

  private SpotMeasurer with(Consumer<SpotMeasurer> change) {
    SpotMeasurer copy = new SpotMeasurer(radius);
    copy.spacing = spacing;
    copy.spacings = spacings;
    copy.centers = centers;
    copy.subtracts = subtracts;
    copy.saturation = saturation;
    copy.monitor = monitor;
    change.accept(copy);
    return copy;
  }

  /** The pixel's size along each axis of the image. The default is 1. */
  public SpotMeasurer withSpacing(double... sizes) {
    Checks.require(sizes.length == 2 || sizes.length == 3, "The spacing must have 2 or 3 numbers.");
    SpotMeasurer copy = with(other -> other.spacings = sizes.length);
    copy.spacing = new double[3];
    Arrays.setAll(copy.spacing, d -> Checks.positive("spacing", sizes[d % sizes.length]));
    return copy;
  }

  /** Whether to find each centre to a fraction of a pixel, as by default, or keep the points. */
  public SpotMeasurer withCentroids(boolean find) {
    return with(copy -> copy.centers = find);
  }

  /** Whether to subtract the level of a ring just beyond the radius, as by default. */
  public SpotMeasurer withBackgroundRing(boolean subtract) {
    return with(copy -> copy.subtracts = subtract);
  }

  /**
   * A spot that reaches this value is saturated. With NaN, the default, it is so if it reaches the
   * largest value of its type, or if its top is cut flat.
   */
  public SpotMeasurer withSaturation(double level) {
    return with(copy -> copy.saturation = level);
  }

  /** Follows the work, and can cancel it. */
  public SpotMeasurer withMonitor(Monitor newMonitor) {
    return with(copy -> copy.monitor = Objects.requireNonNull(newMonitor));
  }

  /** Measures the brightest spot. One hot pixel is not a spot. */
  public RadialProfile measureBrightest(RandomAccessibleInterval<? extends RealType<?>> image) {
    return measureBrightest(image, position -> true);
  }

  /** Measures the brightest spot among the pixels whose x, y and z a region accepts. */
  public RadialProfile measureBrightest(
      RandomAccessibleInterval<? extends RealType<?>> image, Predicate<double[]> region) {
    check(image);
    double[] start = BrightestPixel.in(image, spacing, region, monitor);
    Checks.require(start != null, "There is no spot to measure: there are no pixels with values.");
    Sighting spot = new Sighting(this, image, start, start, true);
    Checks.require(
        spot.status != Status.NOT_FOUND,
        "There is no spot that is brighter than its surroundings (invert the image if spots are"
            + " dark).");
    return pooled(Collections.singletonList(spot), image.numDimensions());
  }

  /**
   * Measures a spot at each point, scales them to one flux and pools them. A spot that is
   * saturated, cut by the border or has a neighbour within the radius is left out.
   *
   * @param points in pixels, with a pixel's centre at whole coordinates. A centroid is sought from
   *     the brightest pixel within half the radius. In 3D, a point with only x and y, or with no
   *     spot at its z, is sought in every slice
   */
  public RadialProfile measure(
      RandomAccessibleInterval<? extends RealType<?>> image, List<double[]> points) {
    check(image);
    Checks.require(!points.isEmpty(), "There are no points to measure at.");
    int n = image.numDimensions();
    List<Sighting> spots = new ArrayList<>();
    for (double[] point : points) {
      Checks.notCancelled(monitor);
      monitor.progress((double) spots.size() / points.size());
      Checks.require(
          (point.length == n || (centers && point.length == 2))
              && Arrays.stream(point).allMatch(Double::isFinite),
          "A point must have %s finite coordinates.",
          n);
      double[] mark = Arrays.copyOf(point, 3);
      mark[2] = point.length < n ? Double.NaN : mark[2];
      Sighting spot = look(image, mark, points.size() == 1);
      if (centers
          && point.length == 3
          && (spot.status == Status.NOT_FOUND || spot.status == Status.AT_BORDER)) {
        // A point often lies on whatever slice was in view when it was made.
        spot = look(image, new double[] {mark[0], mark[1], Double.NaN}, points.size() == 1);
      }
      spots.add(spot);
    }
    Crowding.judge(spots, radius, spacing);
    return pooled(spots, n);
  }

  private Sighting look(
      RandomAccessibleInterval<? extends RealType<?>> image, double[] mark, boolean alone) {
    double[] start = centers ? BrightestPixel.near(image, spacing, mark, radius / 2) : mark;
    return new Sighting(this, image, mark, start, alone);
  }

  /** The shortest side of a pixel. */
  double pixel(int dimensions) {
    return Arrays.stream(spacing, 0, dimensions).min().orElse(1);
  }

  private void check(RandomAccessibleInterval<?> image) {
    int n = image.numDimensions();
    Checks.require(n == 2 || n == 3, "The image must have 2 or 3 dimensions, not %s.", n);
    Checks.require(
        spacings == 0 || spacings == n, "The spacing must have %s numbers, not %s.", n, spacings);
    double least = 2 * Math.max(spacing[0], spacing[1]);
    Checks.require(
        radius >= least, "'radius' must be at least 2 pixels (%s), not %s.", least, radius);
    double pixels = 1;
    for (int d = 0; d < n; d++) {
      pixels *=
          Math.min(
              (double) image.dimension(d), 2 * Sky.outerRadius(radius, pixel(n)) / spacing[d] + 3);
    }
    Checks.require(
        pixels <= MAX_PIXELS && radius / pixel(n) <= Checks.MAX_HALF_WIDTH,
        "'radius' must be at most 10,000 pixels and take in at most 50 million, and %s does not.",
        radius);
  }

  private RadialProfile pooled(List<Sighting> all, int dimensions) {
    List<Sighting> used =
        all.stream().filter(s -> s.status == Status.USED).collect(Collectors.toList());
    if (used.isEmpty()) {
      throw new IllegalArgumentException(whyNone(all, dimensions));
    }
    List<Spot> spots =
        all.stream()
            .map(s -> new Spot(s.center, dimensions, s.status, s.background))
            .collect(Collectors.toList());
    return new RadialProfile(new Pool(used, radius, pixel(dimensions)), spots, radius, dimensions);
  }

  private String whyNone(List<Sighting> all, int dimensions) {
    double room = 0;
    Map<Status, Integer> counts = new EnumMap<>(Status.class);
    for (Sighting spot : all) {
      counts.merge(spot.status, 1, Integer::sum);
      if (spot.status == Status.AT_BORDER || spot.status == Status.HAS_NEIGHBOUR) {
        room = Math.max(room, spot.room);
      }
    }
    String advice =
        room >= 3 * pixel(dimensions) && room < radius
            ? ": try a 'radius' below " + Numbers.rounded(room, 3) + "."
            : ": mark other spots with points.";
    if (all.size() == 1) {
      Sighting spot = all.get(0);
      return String.format(
          "The spot at x=%s, y=%s %s%s",
          Math.round(spot.center[0]), Math.round(spot.center[1]), spot.status.words(), advice);
    }
    return "None of the "
        + all.size()
        + " spots can be used, because each "
        + counts.entrySet().stream()
            .map(entry -> entry.getKey().words() + " (" + entry.getValue() + ")")
            .collect(Collectors.joining(" or "))
        + advice;
  }
}
