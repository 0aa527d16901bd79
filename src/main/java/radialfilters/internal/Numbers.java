package radialfilters.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  /** An unsigned decimal number, as people write one: no hexadecimal, suffix or NaN. */
  public static final String DECIMAL = "(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][+-]?+[0-9]++)?+";

  private static final Pattern SIGNED = Pattern.compile("[+-]?" + DECIMAL);

  private Numbers() {}

  /** The number that the text spells, or NaN if it spells none that a double holds. */
  public static double parse(String text) {
    double value = SIGNED.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Text that reads back as exactly this value. */
  public static String exact(double value) {
    return rounded(value, 0);
  }

  /** The value with at most this many significant digits. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal decimal =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    return size >= 1e-6 && size < 1e12 ? decimal.toPlainString() : decimal.toString();
  }
}
