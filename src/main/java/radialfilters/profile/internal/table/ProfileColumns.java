package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import radialfilters.internal.Checks;
import radialfilters.profile.internal.table.Heading.Axis;
import radialfilters.profile.internal.table.Heading.Role;

/** Chooses the radius and the value among a table's columns. */
public final class ProfileColumns {
  final TextTable table;

  /** Whether the user said that the values are encircled weights, or null. */
  final Boolean encircled;

  /** From 0, or −1. If there is an outer edge, the radius is the inner edge of each bin. */
  int radius;

  int outerEdge = -1;
  int value;

  private final int[] all;
  private final Heading[] headings;
  private final List<String> notes;

  /** The two keys may be empty. What is assumed is added to the notes. */
  public ProfileColumns(
      TextTable table, String radiusKey, String valueKey, Boolean encircled, List<String> notes) {
    this.table = table;
    this.encircled = encircled;
    this.notes = notes;
    table.skipCountLines();
    all = table.numericColumns();
    headings = new Heading[all[all.length - 1] + 1];
    Arrays.setAll(headings, c -> new Heading(table.heading(c) == null ? "" : table.heading(c)));
    radius = ColumnKey.find(table, "radius_column", radiusKey);
    value = ColumnKey.find(table, "column", valueKey);
    Checks.require(
        radius < 0 || radius != value, "'radius_column' and 'column' must be different columns.");
    if (all.length == 2) {
      chooseOfTwo();
    } else if (Arrays.stream(all).allMatch(c -> headings[c].isBlank())) {
      chooseByNumbers();
    } else {
      chooseByHeadings();
    }
    if (valueKey.isEmpty()) {
      noteDoubts();
    }
    if (headings[value].role() == Role.COUNTS && sizes().length > 0) {
      notes.add(
          "The values were used as they are: if they are sums over rings, divide them by the"
              + " rings' areas first.");
    }
  }

  Heading heading(int column) {
    return headings[column];
  }

  /** The columns that hold each ring's area or number of pixels. */
  int[] sizes() {
    return where(
        c -> c != radius && c != outerEdge && c != value && headings[c].role() == Role.SIZE);
  }

  private int[] where(IntPredicate test) {
    return Arrays.stream(all).filter(test).toArray();
  }

  private int[] unused() {
    return where(c -> c != radius && c != outerEdge && c != value);
  }

  /** Those of the columns that have the lowest rank. */
  private static int[] best(int[] columns, IntUnaryOperator rank) {
    int[] ranks = Arrays.stream(columns).map(rank).toArray();
    int lowest = Arrays.stream(ranks).min().orElse(0);
    return IntStream.range(0, columns.length)
        .filter(i -> ranks[i] == lowest)
        .map(i -> columns[i])
        .toArray();
  }

  private boolean isUnheaded(int column) {
    return "".equals(table.heading(column));
  }

  private void chooseOfTwo() {
    if (radius < 0 && value < 0) {
      Checks.require(
          !isUnheaded(all[0]) || isUnheaded(all[1]) || !Series.countsByOne(table.sample(all[0])),
          "the first column looks like row numbers, which leaves no radius: set 'radius_column' to"
              + " %s if they are the radii.",
          all[0] + 1);
      Heading first = headings[all[0]];
      Heading second = headings[all[1]];
      boolean swapped =
          !first.namesRadius()
              && (second.namesRadius()
                  || (second.axis() == Axis.DIAMETER && !first.mayBeRadius())
                  || (first.namesValue()
                      && !first.mayBeRadius()
                      && second.axis() == Axis.POSITION));
      radius = all[swapped ? 1 : 0];
    }
    radius = radius < 0 ? unused()[0] : radius;
    value = value < 0 ? unused()[0] : value;
  }

  private void chooseByNumbers() {
    int[] open = unused();
    boolean assumed = radius < 0 || value < 0;
    if (radius < 0) {
      boolean numbered =
          open.length > 1
              && open[0] == all[0]
              && (value < 0 || value > open[1])
              && ((isUnheaded(open[0]) && !isUnheaded(open[1]))
                  || UnnamedColumns.areRowNumbers(
                      table.sample(open[0]),
                      table.sample(open[1]),
                      table.sample(value < 0 ? open[2] : value)));
      radius = open[numbered ? 1 : 0];
      if (!numbered && value < 0 && !Series.isOrdered(table.sample(radius))) {
        throw unclear("'radius_column' and 'column'", all);
      }
    }
    if (value < 0) {
      int[] after = where(c -> c > radius);
      int[] rest = after.length > 0 ? after : unused();
      double[] radii = table.sample(radius);
      int skip = 0;
      if (rest.length > 1 && UnnamedColumns.areOuterEdges(radii, table.sample(rest[0]))) {
        outerEdge = rest[skip++];
      } else if (rest.length > 2 && UnnamedColumns.areHalfWidths(radii, table.sample(rest[0]))) {
        skip++;
      }
      value = rest[skip];
      double[] values = table.sample(value);
      if (!Arrays.stream(rest, skip + 1, rest.length)
          .allMatch(c -> UnnamedColumns.isCompanion(table.sample(c), values))) {
        throw unclear("'column'", rest);
      }
    }
    if (assumed) {
      notes.add(
          "The columns have no names, so they were chosen by their numbers: 'radius_column' and"
              + " 'column' choose others.");
    }
  }

  private void chooseByHeadings() {
    int[] radii =
        radius >= 0
            ? new int[] {radius}
            : best(
                where(c -> c != value && headings[c].mayBeRadius() && isBeforeValues(c)),
                c -> headings[c].axis().rank() + (headings[c].isFit() ? 100 : 0));
    if (radii.length == 0) {
      radii = new int[] {unnamedRadius()};
    }
    if (value < 0) {
      value = chooseValue(radii);
    }
    if (radius < 0) {
      chooseRadius(radii);
    } else if (value != radius + 1 && areEdges(radius, radius + 1)) {
      outerEdge = radius + 1;
    }
  }

  /** Whether two columns are the inner and the outer edge of each bin. */
  private boolean areEdges(int inner, int outer) {
    return Arrays.binarySearch(all, outer) >= 0
        && headings[outer].mayBeRadius()
        && ((headings[inner].edge() < 0 && headings[outer].edge() > 0)
            || UnnamedColumns.areOuterEdges(table.sample(inner), table.sample(outer)));
  }

  /** A heading such as "pixels" names a radius only to the left of the values. */
  private boolean isBeforeValues(int column) {
    return headings[column].namesRadius()
        || Arrays.stream(all).noneMatch(c -> c < column && headings[c].role() == Role.VALUE)
        || (value >= 0 && column < value);
  }

  /** With no heading that names it, the radius comes first, after any row numbers. */
  private int unnamedRadius() {
    int[] open = unused();
    double[] first = table.sample(open[0]);
    boolean numbered =
        open.length > 1
            && (isUnheaded(open[0])
                || (!headings[open[1]].namesValue()
                    && UnnamedColumns.areRowNumbers(
                        first, table.sample(open[1]), table.sample(value < 0 ? open[2] : value))));
    int column = open[numbered ? 1 : 0];
    if (headings[column].namesValue() || !(numbered || Series.isOrdered(first))) {
      throw unclear("'radius_column'", all);
    }
    return column;
  }

  private int chooseValue(int[] radii) {
    boolean x = headings[radii[0]].startsWith("x");
    int[] open =
        where(
            c ->
                Arrays.binarySearch(radii, c) < 0
                    && !(c == all[0] && isRowNumber(c))
                    // Beside a surer radius, R may be red and rho a density.
                    && (!headings[c].namesRadius() || headings[c].is("r") || headings[c].is("rho"))
                    && (x || !headings[c].startsWith("y") || !hasCoordinateX()));
    int[] found = best(open, c -> isErrorOfPrevious(c) ? 4 * Role.ERROR.rank() : valueRank(c));
    if (found.length != 1 || headings[found[0]].role().compareTo(Role.SIGMA) > 0) {
      throw unclear("'column'", found.length > 1 ? open : all);
    }
    boolean map =
        x
            && headings[found[0]].startsWith("y")
            && Arrays.stream(open)
                .anyMatch(c -> c != found[0] && headings[c].role().compareTo(Role.COUNTS) <= 0)
            && !Series.isOrdered(table.sample(radii[0]));
    if (map) {
      throw unclear("'radius_column' and 'column'", all);
    }
    return found[0];
  }

  private boolean isErrorOfPrevious(int column) {
    return Arrays.binarySearch(all, column - 1) >= 0
        && headings[column].marksErrorOf(headings[column - 1])
        && UnnamedColumns.isError(table.sample(column), table.sample(column - 1));
  }

  private boolean hasCoordinateX() {
    return Arrays.stream(all).anyMatch(c -> headings[c].axis() == Axis.X && !headings[c].isFit());
  }

  private boolean isRowNumber(int column) {
    return isUnheaded(column)
        || (!headings[column].namesValue() && Series.countsByOne(table.sample(column)));
  }

  private int valueRank(int column) {
    Heading heading = headings[column];
    Role role = heading.role();
    if (Boolean.TRUE.equals(encircled) && role == Role.ENCIRCLED) {
      return heading.isDerived() ? -1 : -2;
    }
    // Statistical weights follow their values, so weights that come first are the kernel's own.
    if (role == Role.WEIGHT && column > 0 && headings[column - 1].mayBeRadius()) {
      return 4 * Role.UNKNOWN.rank() - 1;
    }
    boolean place = heading.axis() == Axis.POSITION || heading.axis() == Axis.DIAMETER;
    if (place && role == Role.UNKNOWN && column < all[all.length - 1]) {
      return 4 * Role.SIZE.rank();
    }
    // Counts may be photons or pixels, so they tie with a name that says nothing.
    return 4 * (role == Role.COUNTS ? Role.UNKNOWN : role).rank()
        + (table.isFull(column) || role != Role.UNKNOWN ? 0 : 2)
        + (heading.isDerived() ? 1 : 0);
  }

  private void chooseRadius(int[] radii) {
    // Each data set of an ImageJ plot may have an X of its own, just before it.
    int[] before = where(c -> c < value);
    int left = before.length == 0 ? -1 : before[before.length - 1];
    if (left >= 0
        && (table.heading(left).equals("X_" + table.heading(value))
            || table.heading(left).equals(table.heading(value).replaceFirst("^Y", "X"))
            || (headings[left].namesRadius()
                && headings[left].isFit()
                && headings[value].isFit()))) {
      radius = left;
      return;
    }
    int[] found =
        best(radii, c -> Math.abs(headings[c].edge()) + (headings[c].isDerived() ? 2 : 0));
    if (found.length == 2 && areEdges(found[0], found[1])) {
      outerEdge = found[1];
    } else if (found.length > 1) {
      // Radii side by side are one in two units. Apart, each belongs to the values that follow it.
      int[] tied = found;
      found =
          best(
              tied,
              c ->
                  where(d -> d > c && d < value && !headings[d].mayBeRadius()).length
                      + (c > value ? all.length : 0));
      if (found.length > 1) {
        throw unclear("'radius_column'", tied);
      }
    }
    radius = found[0];
  }

  private void noteDoubts() {
    Role role = headings[value].role();
    Role leastRival = role == Role.UNKNOWN ? Role.EXTREME : Role.COUNTS;
    int[] rivals =
        Arrays.stream(unused())
            .filter(c -> headings[c].role().compareTo(leastRival) <= 0)
            .filter(c -> headings[c].role() != Role.ENCIRCLED)
            .filter(c -> !headings[c].isBlank() && !headings[c].mayBeRadius())
            .toArray();
    if (rivals.length > 0) {
      notes.add("'column' can choose other values: " + ColumnKey.list(table, rivals) + ".");
    }
    if (role.compareTo(Role.WEIGHT) > 0) {
      notes.add(
          "By its heading, " + table.label(value) + " is no profile, but no column is likelier.");
    }
  }

  private IllegalArgumentException unclear(String keys, int[] columns) {
    boolean bare = table.heading(all[0]) == null;
    return Checks.refusal(
        "it is not clear which column to use: set %s to one of %s%s.",
        keys,
        ColumnKey.list(table, columns),
        bare && table.mayHaveCutDecimals()
            ? " (commas cannot both separate cells and mark decimals)"
            : "");
  }
}
