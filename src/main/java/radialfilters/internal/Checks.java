package radialfilters.internal;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import radialfilters.Monitor;

/** The limits of the product, and the plain sentences that refuse what lies past them. */
public final class Checks {
  public static final int MAX_HALF_WIDTH = 10_000;
  public static final int MAX_COMPONENTS = 24;

  private Checks() {}

  /** Throws an {@code IllegalArgumentException} whose message is meant for the user. */
  public static void require(boolean condition, String format, Object... values) {
    if (!condition) {
      throw refusal(format, values);
    }
  }

  /** Every {@code %s} takes a value; a double is written with up to six digits. */
  public static IllegalArgumentException refusal(String format, Object... values) {
    Object[] texts = values.clone();
    for (int i = 0; i < texts.length; i++) {
      if (texts[i] instanceof Double) {
        texts[i] = Numbers.rounded((Double) texts[i], 6);
      }
    }
    return new IllegalArgumentException(String.format(Locale.ROOT, format, texts));
  }

  public static double range(String key, double value, double min, double max) {
    require(
        value >= min && value <= max, "'%s' must be from %s to %s, not %s.", key, min, max, value);
    return value;
  }

  public static double notNegative(String key, double value) {
    require(
        value >= 0 && Double.isFinite(value),
        "'%s' must be a number of 0 or more, not %s.",
        key,
        value);
    return value;
  }

  public static double positive(String key, double value) {
    require(
        value > 0 && Double.isFinite(value), "'%s' must be a number above 0, not %s.", key, value);
    return value;
  }

  public static void spacings(double... values) {
    for (double value : values) {
      positive("spacing", value);
    }
  }

  public static double tolerance(double value) {
    return zeroOrRange("tolerance", value, 1e-5, 0.25);
  }

  public static double transition(double value) {
    return zeroOrRange("transition", value, 0.05, 2);
  }

  private static double zeroOrRange(String key, double value, double min, double max) {
    require(
        value == 0 || (value >= min && value <= max),
        "'%s' must be 0, or from %s to %s, not %s.",
        key,
        min,
        max,
        value);
    return value + 0.0;
  }

  public static void notCancelled(Monitor monitor) {
    if (monitor.isCancelled()) {
      throw new CancellationException("Cancelled.");
    }
  }
}
