package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.List;
import radialfilters.internal.Checks;
import radialfilters.internal.Numbers;

/** A profile table from its chosen columns to its curve, with an account of each step. */
public final class ProfileReading {
  /**
   * More rows than this are averaged in groups: they are finer than the largest kernel's pixels.
   */
  private static final int MAX_ROWS = 2 * Checks.MAX_HALF_WIDTH;

  private final ProfileCurve curve;
  private final Points plotted;
  private final String summary;
  private final double noise;
  private final double noiseRadius;

  /** What is assumed is added to the notes. */
  public ProfileReading(ProfileColumns columns, double origin, boolean smooth, List<String> notes) {
    ProfileRows read = new ProfileRows(columns, notes);
    boolean encircled = isEncircled(columns, read.points(false), origin, notes);
    Points rows = fromCentre(read.points(encircled), columns, origin, notes);
    Points distinct = Folding.fold(rows, MAX_ROWS, notes);
    Checks.require(
        distinct.size() >= 2, "there is one radius only, and a profile needs at least two rows.");
    Checks.require(
        distinct.end() > 1e-30, "the radii are all below the limit of 1e-30: use a smaller unit.");
    Points used = encircled && smooth ? EncircledWeight.withoutThinRings(distinct) : distinct;
    Points grouped = used.grouped(MAX_ROWS, true);
    if (grouped.size() < used.size()) {
      notes.add(
          "The rows are so many that neighbours were averaged, in " + grouped.size() + " groups.");
    }
    EncircledWeight weight = encircled ? new EncircledWeight(grouped) : null;
    Points raw = encircled ? weight.rings : grouped;
    double[] heights = smooth ? NoiseRemoval.apply(raw) : raw.v;
    boolean smoothed = !Arrays.equals(heights, raw.v);
    Points knots =
        encircled
            ? weight.toLastCircle(smoothed ? heights : weight.conserving())
            : new Points(raw.r, heights);
    curve = new ProfileCurve(knots);
    if (!encircled && CentreFill.isFar(knots)) {
      notes.add(
          "The rows start at the radius "
              + Numbers.rounded(knots.r[0], 4)
              + ", so the centre was taken to be "
              + Numbers.rounded(curve.applyAsDouble(0), 4)
              + ": add a row for radius 0, or set 'origin', if it is not.");
    }
    Points measured = encircled ? raw : distinct;
    int worst = smoothed ? farthest(measured) : 0;
    noise = smoothed ? gap(measured, worst) / Math.max(Double.MIN_NORMAL, Series.peak(heights)) : 0;
    noiseRadius = smoothed ? measured.r[worst] : 0;
    plotted = encircled ? raw : rows.thinned(MAX_ROWS);
    summary =
        describe(columns, encircled)
            + ", "
            + rows.size()
            + " rows, "
            + (smoothed || used.size() < distinct.size()
                ? "smoothed ('smooth=None' follows them)."
                : "not smoothed.");
  }

  private static String describe(ProfileColumns columns, boolean encircled) {
    TextTable table = columns.table;
    return "radius from "
        + table.label(columns.radius)
        + (columns.outerEdge < 0 ? "" : " to " + table.label(columns.outerEdge))
        + (encircled ? ", encircled weight from " : ", value from ")
        + table.label(columns.value);
  }

  private static boolean isEncircled(
      ProfileColumns columns, Points rows, double origin, List<String> notes) {
    Points shape = rows.thinned(5 * MAX_ROWS).merged();
    boolean rising = ShapeHints.keepsRising(shape);
    boolean endsHigher = shape.v[shape.size() - 1] > shape.v[0];
    Heading heading = columns.heading(columns.value);
    boolean encircled;
    if (columns.encircled != null) {
      encircled = columns.encircled;
      if (encircled && !endsHigher) {
        notes.add("The values do not rise as an encircled weight does: check 'quantity'.");
      }
    } else {
      // Without a heading that says what they are, a title may.
      boolean titled =
          rising
              && heading.role() != Heading.Role.VALUE
              && columns.table.above().stream()
                  .limit(200)
                  .anyMatch(line -> new Heading(line).isEncircled());
      encircled = (heading.isEncircled() && endsHigher) || titled;
      if (encircled) {
        notes.add(
            "As the file says, the values were taken as the weight within each circle:"
                + " 'quantity=Profile' takes them as they are.");
      } else if (rising || heading.isEncircled()) {
        notes.add(
            "The values were taken as the profile: if they are the weight within each radius, set"
                + " 'quantity=Encircled'.");
      }
    }
    double middle = ShapeHints.middleOfHump(shape);
    if (!encircled && origin == 0 && !Double.isNaN(middle)) {
      int digits = 4 + (int) Math.max(0, Math.log10(Math.abs(middle) / (shape.end() - shape.r[0])));
      notes.add(
          "The values peak away from the centre, as a ring's do: if this is a line across a spot,"
              + " set 'origin="
              + Numbers.rounded(middle, digits)
              + "'.");
    }
    return encircled;
  }

  /** The rows at their signed distances from the centre. */
  private static Points fromCentre(
      Points rows, ProfileColumns columns, double origin, List<String> notes) {
    boolean diameters = columns.heading(columns.radius).axis() == Heading.Axis.DIAMETER;
    if (diameters) {
      notes.add(
          "The radii are half of the diameters in " + columns.table.label(columns.radius) + ".");
    }
    for (int column : new int[] {columns.radius, columns.value}) {
      if (columns.table.captions(column).anyMatch(text -> new Heading(text).isLogarithm())) {
        notes.add(
            "The numbers in "
                + columns.table.label(column)
                + " were used as they are: if they are logarithms or magnitudes, convert them"
                + " first.");
      }
    }
    return origin == 0 && !diameters
        ? rows
        : new Points(
            Arrays.stream(rows.r).map(x -> (x - origin) / (diameters ? 2 : 1)).toArray(), rows.v);
  }

  private double gap(Points points, int i) {
    return Math.abs(points.v[i] - curve.applyAsDouble(points.r[i]));
  }

  private int farthest(Points points) {
    int worst = 0;
    double largest = 0;
    for (int i = 0; i < points.size(); i++) {
      double gap = gap(points, i);
      worst = gap > largest ? i : worst;
      largest = Math.max(largest, gap);
    }
    return worst;
  }

  public ProfileCurve curve() {
    return curve;
  }

  /** If the rows were smoothed, their largest gap to the curve, over the peak; else 0. */
  public double noise() {
    return noise;
  }

  public double noiseRadius() {
    return noiseRadius;
  }

  /** The columns used, the number of rows, and whether they were smoothed. */
  public String summary() {
    return summary;
  }

  public double[] rowRadii() {
    return Arrays.stream(plotted.r).map(Math::abs).toArray();
  }

  public double[] rowValues() {
    return plotted.v.clone();
  }
}
