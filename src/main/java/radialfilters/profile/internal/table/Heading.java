package radialfilters.profile.internal.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the words of a column's heading say that it holds. */
final class Heading {
  /** Kinds of column, from the likeliest to be the profile to the least. */
  enum Role {
    VALUE,
    SIGNAL,
    ENCIRCLED,
    UNKNOWN,
    COUNTS,
    WEIGHT,
    FIT,
    EXTREME,
    /** Mostly an error, but also a surface density. */
    SIGMA,
    BACKGROUND,
    SIZE,
    ERROR,
    BOOKKEEPING;

    @SuppressWarnings("EnumOrdinal") // The order is the meaning.
    int rank() {
      return ordinal();
    }
  }

  /** Ways to name a radius, from the surest to the least. */
  enum Axis {
    RADIUS,
    R,
    RHO,
    X,
    DIAMETER,
    POSITION,
    /** As in "X Value", which a beam profiler writes for the values along x. */
    X_VALUE,
    NONE;

    @SuppressWarnings("EnumOrdinal") // The order is the meaning.
    int rank() {
      return ordinal();
    }
  }

  private static final Pattern RADIUS =
      words(
          "\\S*(radius|radii|distan[cz])\\S*|dist|radial (pos|coord|offset|bin)\\S*|sma|semi ?major"
              + "|rayon|radio|raggio|abstand|separation");
  private static final Pattern R =
      Pattern.compile("^ (r|r(mid|cen(tre|ter)?|mean|avg|in|out|min|max|pix|px)) ");
  private static final Pattern POSITION =
      words(
          "pos|position|offset|theta|angle|angular|sep|rad|radial|aper|aperture|arcsec|arcmin|deg"
              + "|degrees?|m?radians?|mrad|mas|pix|pixels?|px|[µμunmc]m|microns?|kpc");
  private static final Pattern DIAMETER = words("diam|diameter");
  private static final Pattern INNER = words("r?in|inner|r?min|lo|low|lower|start|from|left");
  private static final Pattern OUTER = words("r?out|outer|r?max|hi|high|upper|end|to|right");

  private static final Pattern VALUE = words("\\S*(value|intensit|gr[ae]y|profile)\\S*");
  private static final Pattern MEAN = Pattern.compile("mean|^ [yk] ");
  private static final Pattern SIGNAL =
      Pattern.compile(
          "^ ([if] |beam $)| (flux|psf|prf|\\S*brightness|sb|surf?"
              + " bri|signal|\\S*radiance|fluence|power|density"
              + "|amplitude|response|kernel|int|intens|inters|intersections|crossings|fluorescence|average|avg|median|val|data|wert|measured|observed|obs)"
              + " ");
  private static final Pattern ENCIRCLED =
      words(
          "\\S*(encircled|enclosed|cumulative)\\S*|ee|eef|ecf|cum|cumul|cumsum|cog|curve of growth"
              + "|growth curve|bucket|encl? (energy|flux|power|frac\\S*)");

  private static final Pattern ERROR =
      Pattern.compile(
          "^ [de] \\p{L}{1,2} |^ (d[irxy]|e[xy]) |"
              + " (\\S*err|\\S*errors?|err\\S*|sd|se|sem|std\\S*|st"
              + " ?dev|dev|deviation|unc|uncert\\S*|variance|ivar|invvar|var(?!"
              + " [0-9])|rms|noise|spread|scatter|ci|mad|iqr|snr|chi|resid\\S*|delta|\\S*width|fehler)"
              + " ");
  private static final Pattern SIGMA = words("sigma|sig|σ");
  private static final Pattern FIT =
      words("[xy]?fit\\S*|bestfit|model\\S*|theor\\S*|predicted|trend");
  private static final Pattern EXTREME =
      words("(?<!of |to )(min|max)(im(um|a|al))?|lower|upper|lo|hi|percentile|quantile|quartile");
  private static final Pattern BACKGROUND = words("backgrounds?|bg|bkg|bkgd|bgd|sky|dark|baseline");
  private static final Pattern CORRECTED =
      words("sub|subtr\\S*|corr\\S*|minus|removed|net|no|free");
  private static final Pattern SIZE =
      Pattern.compile(
          "^ (n|num|number|no|count) (?!(of )?(inters|cross)|rate)|"
              + " (npix\\S*|npts|ndata|npoints|nobs|(pixel|voxel|px|pix) count) ");
  private static final Pattern AREA = words("\\S*area|volume|count|samples|points|voxels|exposure");
  private static final Pattern COUNTS = words("\\S*counts|cts|adu|photons|sum|total");
  private static final Pattern WEIGHT = words("weights?|wt|wgt|wht|w");
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "^ (index|idx|id|row|bin|ring|nr|unnamed 0|slice|frame|time|ch|channel|flags?|mask|label)"
              + " $");
  private static final Pattern DERIVED =
      words("norm\\S*|scaled|relative|smooth\\S*|filtered|log|ln|sum|total|integrated");
  private static final Pattern LOGARITHM = words("log|ln|lg|mag|magnitudes?|db");

  /** What R, MATLAB, pandas, Astropy and spreadsheets call a column that nobody named. */
  private static final Pattern BLANK = Pattern.compile(" |( (v|var|col|column|field))? [0-9] ");

  /** In lower case, each between spaces. */
  private final String text;

  private final Axis axis;
  private final Role role;

  Heading(String heading) {
    String spaced =
        heading
            .substring(0, Math.min(200, heading.length()))
            .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=[0-9])|(?<=[0-9])(?=\\p{L})", " ");
    text =
        (" " + spaced.toLowerCase(Locale.ROOT) + " ")
            .replaceAll("[^\\p{L}0-9]+", " ")
            .replaceAll(" (dark field|noise free)(?= )", "");
    axis = findAxis();
    role = findRole();
  }

  Axis axis() {
    return axis;
  }

  Role role() {
    return role;
  }

  private static Pattern words(String choices) {
    return Pattern.compile(" (" + choices + ") ");
  }

  private boolean has(Pattern pattern) {
    return pattern.matcher(text).find();
  }

  private int place(Pattern pattern) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? matcher.start() : Integer.MAX_VALUE;
  }

  /** A first letter marks an error before a symbol or a quantity, but not in a name like eGFP. */
  private boolean isError() {
    return has(ERROR)
        || ((startsWith("d") || startsWith("e"))
            && Stream.of(RADIUS, VALUE, MEAN, SIGNAL, COUNTS, ENCIRCLED).anyMatch(this::has));
  }

  private Axis findAxis() {
    // In "intensity at radius" the first noun counts.
    int value = Math.min(place(VALUE), place(ENCIRCLED));
    boolean valued = value < Integer.MAX_VALUE || has(SIGNAL);
    if (isError()) {
      return Axis.NONE;
    } else if (place(RADIUS) < value) {
      return Axis.RADIUS;
    } else if (has(R) || text.startsWith(" x ") || text.startsWith(" rho ")) {
      return value < Integer.MAX_VALUE
          ? Axis.X_VALUE
          : has(R) ? Axis.R : text.startsWith(" x ") ? Axis.X : Axis.RHO;
    } else if (valued || has(MEAN) || has(COUNTS) || has(SIZE) || has(AREA)) {
      return Axis.NONE;
    }
    return has(DIAMETER) ? Axis.DIAMETER : has(POSITION) ? Axis.POSITION : Axis.NONE;
  }

  private Role findRole() {
    if (isError()) {
      return Role.ERROR;
    } else if (has(BACKGROUND) && !has(CORRECTED)) {
      return Role.BACKGROUND;
    } else if (has(FIT)) {
      return Role.FIT;
    } else if (has(EXTREME)) {
      return Role.EXTREME;
    } else if (has(SIGMA)) {
      return Role.SIGMA;
    } else if (has(SIZE)) {
      return Role.SIZE;
    } else if (has(ENCIRCLED)) {
      return Role.ENCIRCLED;
    } else if (has(WEIGHT) && !has(VALUE) && !has(SIGNAL)) {
      return Role.WEIGHT;
    } else if (has(VALUE) || has(MEAN)) {
      return Role.VALUE;
    } else if (has(SIGNAL)) {
      return Role.SIGNAL;
    } else if (has(COUNTS)) {
      return Role.COUNTS;
    } else if (has(AREA) || text.matches(" (pix|pixels|px) ")) {
      return Role.SIZE;
    }
    return has(BOOKKEEPING) ? Role.BOOKKEEPING : Role.UNKNOWN;
  }

  boolean namesRadius() {
    return axis().compareTo(Axis.X) <= 0;
  }

  boolean mayBeRadius() {
    return axis() != Axis.NONE;
  }

  boolean namesValue() {
    return role().compareTo(Role.ENCIRCLED) <= 0 && !namesRadius();
  }

  boolean isEncircled() {
    return has(ENCIRCLED);
  }

  boolean isFit() {
    return has(FIT);
  }

  /** −1 for a bin's inner edge, 1 for its outer edge, and otherwise 0. */
  int edge() {
    // "Radius in µm" and "distance from centre" are no edges.
    String bare = text.replaceAll(" (in|from|to) (?=\\p{L})", " ");
    return INNER.matcher(bare).find() ? -1 : OUTER.matcher(bare).find() ? 1 : 0;
  }

  /** Whether it is probably worked out from another column. */
  boolean isDerived() {
    return has(DERIVED);
  }

  /** Whether it is another heading with a letter for its error, as in "dI", "ej" or "SB_e". */
  boolean marksErrorOf(Heading other) {
    String name = Pattern.quote(other.text.replace(" ", ""));
    return text.replace(" ", "").matches("[deus]" + name + "|" + name + "[eu]");
  }

  boolean isLogarithm() {
    return has(LOGARITHM);
  }

  boolean isBlank() {
    return BLANK.matcher(text).matches();
  }

  boolean is(String word) {
    return text.equals(" " + word + " ");
  }

  boolean startsWith(String word) {
    return text.startsWith(" " + word + " ");
  }
}
