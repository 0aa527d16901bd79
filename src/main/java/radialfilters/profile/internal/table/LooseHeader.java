package radialfilters.profile.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds headings that are not written as the rows are: in comments, between bars, or in a list. */
final class LooseHeader {
  /** So many lines above the rows are searched, if they are no longer than a header may be. */
  private static final int LINES = 200;

  private static final int LENGTH = 20_000;

  /** Comment marks, IRAF's #N, and words that introduce the names. */
  private static final Pattern LEAD =
      Pattern.compile(
          "(?:#N\\s|[#%!/\\\\;*]*+) *+(?i:(?:columns?|cols|fields|variables|format) *+[:=] *+)?");

  /** One column on a line of its own, as in "Column 1: radius" or "1 RADIUS". */
  private static final Pattern LISTED =
      Pattern.compile(
          "(?i)\\s*+(?:col(?:umn)?\\.?\\s*+)?[(\\[]?([0-9]{1,3})[)\\]]?\\s*+[-:=.]?\\s*+(\\p{L}.*)");

  private static final Pattern NUMBERING =
      Pattern.compile("^(?:[0-9]++[:=]|[(\\[][0-9]++[)\\]]=?)");
  private static final Pattern PROSE =
      Pattern.compile(
          "(?i)(?:^|\\s)(?:vs\\.?|versus|against|of|the|for|and|at|in|from|=|radial"
              + " \\p{L}+)(?:\\s|$)");

  private static final Pattern SETTING = Pattern.compile(" = |[:=] ++[0-9]");
  private static final Pattern FIGURE = Pattern.compile("\\s[0-9]");

  /** The last stands for any blanks that no unit in brackets follows or holds. */
  private static final List<String> CUTS =
      Arrays.asList(
          "\\|", "\t", ";", ",", "\\s{2,}+(?![(\\[])", "\\s++(?![(\\[/]|[^()\\[\\]]{0,30}+[)\\]])");

  private LooseHeader() {}

  /**
   * A heading for each of so many columns, or none. Words may only seem to name a radius, so its
   * column must be the first or look like radii, unless the line is plainly a list of names and
   * this one is sure.
   */
  static List<String> find(List<String> above, int width, int first, IntPredicate likeRadii) {
    List<String> lines =
        above.subList(Math.max(0, above.size() - LINES), above.size()).stream()
            .filter(line -> line.length() < LENGTH && line.chars().anyMatch(Character::isLetter))
            .filter(line -> !line.startsWith("@"))
            .map(line -> LEAD.matcher(line.trim()).replaceFirst(""))
            .collect(Collectors.toList());
    List<String> listed = listed(lines);
    if (listed.size() == width) {
      return listed;
    }
    List<String> best = Collections.emptyList();
    int bestRank = Integer.MAX_VALUE;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      for (String cut : CUTS) {
        List<String> cells = cut(line, cut);
        boolean byBlanks = cut.equals(CUTS.get(CUTS.size() - 1));
        if (cells.size() != width
            || SETTING.matcher(line).find()
            || (byBlanks && PROSE.matcher(line).find())) {
          continue;
        }
        // Of IPAC's lines between bars, the first has the names, and the others types and units.
        if (line.startsWith("|")) {
          return cells;
        }
        boolean onlyNames =
            !PROSE.matcher(line).find()
                && !FIGURE.matcher(line).find()
                && (width > 2 || !likeRadii.test(first));
        int rank =
            rank(
                cells,
                c ->
                    c == first
                        || (onlyNames && new Heading(cells.get(c)).namesRadius())
                        || likeRadii.test(c));
        boolean plain = i == lines.size() - 1 && !byBlanks && rank == Heading.Axis.NONE.rank();
        if ((rank < Heading.Axis.NONE.rank() || plain) && rank <= bestRank) {
          best = cells;
          bestRank = rank;
          break;
        }
      }
    }
    return best;
  }

  /** How surely the cells name a radius: the lower, the surer. */
  private static int rank(List<String> cells, IntPredicate canBeRadius) {
    int rank = Integer.MAX_VALUE;
    boolean claims = false;
    for (int c = 0; c < cells.size(); c++) {
      Heading heading = new Heading(cells.get(c));
      claims |= heading.mayBeRadius();
      if (heading.mayBeRadius() && heading.axis().rank() < rank && canBeRadius.test(c)) {
        rank = heading.axis().rank();
      }
    }
    return claims ? rank : Heading.Axis.NONE.rank();
  }

  private static List<String> cut(String line, String cut) {
    String inner = line.startsWith("|") ? line.substring(1) : line;
    return Arrays.stream(inner.split(cut))
        .map(cell -> NUMBERING.matcher(cell.replace("\"", "").trim()).replaceFirst("").trim())
        .collect(Collectors.toList());
  }

  private static List<String> listed(List<String> lines) {
    List<String> names = new ArrayList<>();
    for (String line : lines) {
      Matcher entry = LISTED.matcher(line);
      if (entry.matches() && Integer.parseInt(entry.group(1)) == names.size() + 1) {
        names.add(entry.group(2).split("\\s\\s|\t|\\[", 2)[0].trim());
      }
    }
    return names;
  }
}
