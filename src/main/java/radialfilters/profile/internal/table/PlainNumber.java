package radialfilters.profile.internal.table;

/** Reads the ordinary numbers that fill long tables, without a pattern. */
final class PlainNumber {
  /** These are exact, so a product or quotient with a short whole number is rounded rightly. */
  private static final double[] TENS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18, 1e19, 1e20, 1e21, 1e22
  };

  private static final long EXACT = 1L << 53;

  private PlainNumber() {}

  /** The value of digits with a sign, a decimal mark and an exponent, or NaN for any other text. */
  static double parse(String text, char mark) {
    int start = isSign(text, 0) ? 1 : 0;
    int at = start;
    int markAt = -1;
    long whole = 0;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9') {
        whole = Math.min(EXACT, 10 * whole + c - '0');
      } else if (c == mark && markAt < 0) {
        markAt = at;
      } else {
        break;
      }
    }
    double power = exponent(text, at) - (markAt < 0 ? 0 : at - markAt - 1);
    if (at - start == (markAt < 0 ? 0 : 1) || Double.isNaN(power)) {
      return Double.NaN;
    } else if (whole == EXACT || Math.abs(power) >= TENS.length) {
      double value = Double.parseDouble(text.replace(mark, '.'));
      return Double.isFinite(value) ? value : Double.NaN;
    }
    double size = power < 0 ? whole / TENS[(int) -power] : whole * TENS[(int) power];
    return text.charAt(0) == '-' ? -size : size;
  }

  /** The exponent that the rest of a text is: 0 if there is no rest, and NaN if it is none. */
  private static double exponent(String text, int from) {
    if (from == text.length()) {
      return 0;
    }
    int at = isSign(text, from + 1) ? from + 2 : from + 1;
    if ((text.charAt(from) != 'e' && text.charAt(from) != 'E') || at >= text.length()) {
      return Double.NaN;
    }
    double size = 0;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      size = c >= '0' && c <= '9' ? 10 * size + c - '0' : Double.NaN;
    }
    return text.charAt(from + 1) == '-' ? -size : size;
  }

  private static boolean isSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+');
  }
}
