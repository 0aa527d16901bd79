package radialfilters.image;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** Converts between units of length, as people and file formats spell them. */
final class LengthUnits {
  /** By plain name. */
  private static final Map<String, Double> METRES = new HashMap<>();

  static {
    metric(1e-12, "p", "pico");
    metric(1e-9, "n", "nano");
    metric(1e-6, "u", "micro");
    metric(1e-3, "m", "milli");
    metric(1e-2, "c", "centi");
    metric(1e-1, "d", "deci");
    metric(1, "", "");
    metric(1e3, "k", "kilo");
    define(1e-10, "a", "angstrom", "angstroms", "angstroem");
    define(1e-6, "u", "micron", "microns");
    define(0.0254, "in", "inch", "inches", "\"");
    define(0.3048, "ft", "foot", "feet");
    define(0.9144, "yd", "yard", "yards");
    define(1609.344, "mi", "mile", "miles");
  }

  private LengthUnits() {}

  private static void metric(double metres, String symbol, String prefix) {
    define(metres, symbol + "m");
    define(metres, prefix + "meter", prefix + "meters", prefix + "metre", prefix + "metres");
  }

  private static void define(double metres, String... names) {
    for (String name : names) {
      METRES.put(name, metres);
    }
  }

  /** What a length in one unit is multiplied by to be in the other. Empty if that is unknown. */
  static OptionalDouble factor(String from, String to) {
    if (plain(from).equals(plain(to))) {
      return OptionalDouble.of(1);
    }
    Double own = METRES.get(plain(from));
    Double other = METRES.get(plain(to));
    return own == null || other == null ? OptionalDouble.empty() : OptionalDouble.of(own / other);
  }

  /** In lower case, with no accents and with u for micro. Mm and Pm are not mm and pm. */
  private static String plain(String unit) {
    String name = unit.trim();
    if (name.equals("Mm") || name.equals("Pm")) {
      return name;
    }
    // The compatibility form turns the micro sign into mu, and the Ångström sign into A and a ring.
    return Normalizer.normalize(name, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT)
        .replace('μ', 'u');
  }
}
