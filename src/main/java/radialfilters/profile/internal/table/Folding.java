package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import radialfilters.internal.Numbers;

/** Turns rows in any order, on one or both sides of the centre, into one value for each radius. */
final class Folding {
  /** A side with fewer rows is no curve of its own. */
  private static final int SIDE_ROWS = 3;

  /** Two values of one radius that are further apart than this share of the peak are a step. */
  private static final double STEP = 0.25;

  private Folding() {}

  /** The rows' positions are signed distances from the centre. */
  static Points fold(Points rows, int most, List<String> notes) {
    double centre = 1e-12 * Series.peak(rows.r);
    Points distances =
        new Points(
            Arrays.stream(rows.r).map(x -> Math.abs(x) <= centre ? 0 : Math.abs(x)).toArray(),
            rows.v);
    if (Arrays.stream(rows.r).noneMatch(x -> x < -centre)) {
      return oneSide(distances, notes);
    }
    Points left = distances.where(i -> rows.r[i] <= centre).merged();
    Points right = distances.where(i -> rows.r[i] >= -centre).merged();
    if (Math.min(left.size(), right.size()) < SIDE_ROWS) {
      notes.add("Rows before 'origin' were mirrored about it.");
      return distances.merged();
    }
    // The sides' rows may fall between each other. Mixed, any difference would become a zigzag.
    Points longer = left.end() > right.end() ? left : right;
    Points shorter = longer == left ? right : left;
    ProfileCurve other = new ProfileCurve(shorter.grouped(most, true));
    double[] mean = longer.v.clone();
    double gap = 0;
    for (int i = 0; i < mean.length && longer.r[i] <= shorter.end() + centre; i++) {
      if (longer.r[i] >= shorter.r[0] - centre) {
        double difference = other.applyAsDouble(longer.r[i]) - mean[i];
        gap = Math.max(gap, Math.abs(difference));
        mean[i] += difference / 2;
      }
    }
    notes.add(
        "The rows on the two sides of 'origin' were averaged: they differ by up to "
            + percent(gap, rows)
            + "% of the peak.");
    Points inner = shorter.where(i -> shorter.r[i] < longer.r[0] / 2);
    return new Points(join(inner.r, longer.r), join(inner.v, mean));
  }

  private static String percent(double gap, Points rows) {
    double peak = Series.peak(rows.v);
    return Numbers.rounded(gap <= 1e-6 * peak ? 0 : 100 * gap / peak, 2);
  }

  private static double farthest(Points rows, Points means) {
    double gap = 0;
    for (int i = 0; i < rows.size(); i++) {
      int at = Arrays.binarySearch(means.r, rows.r[i]);
      gap = at < 0 ? gap : Math.max(gap, Math.abs(rows.v[i] - means.v[at]));
    }
    return gap;
  }

  private static double[] join(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  private static Points oneSide(Points rows, List<String> notes) {
    Points merged = rows.merged();
    if (merged.size() == rows.size()) {
      return merged;
    }
    double[] r = rows.r.clone();
    double jump = STEP * Series.peak(rows.v);
    IntStream.range(1, r.length)
        .filter(
            i ->
                r[i] > 0
                    && rows.r[i] == rows.r[i - 1]
                    && Math.abs(rows.v[i] - rows.v[i - 1]) > jump)
        .forEach(i -> r[i] *= 1 + 1e-6);
    if (Series.rises(r) && merged.size() > 1) {
      notes.add("A radius that comes twice, with very different values, was taken as a step.");
      return new Points(r, rows.v).merged();
    }
    notes.add(
        "Rows that share a radius were averaged, which leaves "
            + merged.size()
            + " radii: they lie up to "
            + percent(farthest(rows, merged), rows)
            + "% of the peak from their mean.");
    return merged;
  }
}
