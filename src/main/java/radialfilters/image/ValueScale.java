package radialfilters.image;

import ij.measure.Calibration;
import java.util.stream.IntStream;

/**
 * The values that a filter works on, given an image's raw ones.
 *
 * <p>A 32-bit result takes calibrated values, as ImageJ's own conversion does. A result of the same
 * type takes raw ones, counted from the level whose calibrated value is 0. Under a straight line,
 * which signed 16-bit is too, those are the calibrated values but for a factor.
 */
final class ValueScale {
  static final ValueScale RAW = new ValueScale(null, 0, 1);

  /** The value of each raw one, or null if they are on a line. */
  private final float[] table;

  private final float zero;

  /** −1 if calibrated values fall as raw ones rise, else 1. */
  private final float direction;

  private ValueScale(float[] table, float zero, float direction) {
    this.table = table;
    this.zero = zero;
    this.direction = direction;
  }

  /** The image's calibrated values. */
  static ValueScale calibrated(Calibration calibration) {
    float[] table = tableOf(calibration);
    return table == null ? RAW : new ValueScale(table, 0, directionOf(table));
  }

  /**
   * Values that can be turned back into raw ones.
   *
   * @param needsZero whether the result depends on where 0 is. If not, a zero beyond the type's
   *     range would only cost precision.
   */
  static ValueScale reversible(Calibration calibration, boolean needsZero) {
    float[] table = tableOf(calibration);
    if (table == null) {
      return RAW;
    }
    double zero = rawZero(calibration);
    boolean useful = needsZero || (zero >= 0 && zero < table.length);
    return new ValueScale(null, useful ? (float) zero : 0, directionOf(table));
  }

  private static float[] tableOf(Calibration calibration) {
    return calibration.calibrated() ? calibration.getCTable() : null;
  }

  private static float directionOf(float[] table) {
    return table[table.length - 1] < table[0] ? -1 : 1;
  }

  /** Whether there is an intensity calibration that is no straight line. */
  static boolean isCurved(Calibration calibration) {
    float[] table = tableOf(calibration);
    if (table == null || calibration.getFunction() == Calibration.STRAIGHT_LINE) {
      return false;
    }
    double rounding = 4 * Math.ulp(Math.max(Math.abs(table[0]), Math.abs(table[table.length - 1])));
    double slope = slopeOf(table);
    return !IntStream.range(0, table.length)
        .allMatch(raw -> Math.abs(table[0] + slope * raw - table[raw]) <= rounding);
  }

  private static double slopeOf(float[] table) {
    return ((double) table[table.length - 1] - table[0]) / (table.length - 1);
  }

  /** The raw level of a calibrated 0: on a line wherever that lies, on a curve the nearest. */
  private static double rawZero(Calibration calibration) {
    if (isCurved(calibration)) {
      return calibration.getRawValue(0);
    }
    float[] table = calibration.getCTable();
    double[] line =
        calibration.getFunction() == Calibration.STRAIGHT_LINE
            ? calibration.getCoefficients()
            : new double[] {table[0], slopeOf(table)};
    return line[1] == 0 ? 0 : -line[0] / line[1];
  }

  boolean falls() {
    return direction < 0;
  }

  /** Whether some raw value has no finite one, as 0 has none under a logarithm. */
  boolean hasGaps() {
    return table != null
        && IntStream.range(0, table.length).anyMatch(i -> !Float.isFinite(table[i]));
  }

  /** For any raw value, such as an end of the display range. */
  double valueOf(double raw) {
    return table == null
        ? direction * (raw - zero)
        : table[(int) Math.max(0, Math.min(table.length - 1, raw))];
  }

  void fromRaw(float[] row, int count) {
    if (table != null) {
      for (int i = 0; i < count; i++) {
        row[i] = table[(int) row[i]];
      }
    } else if (zero != 0 || direction != 1) {
      for (int i = 0; i < count; i++) {
        row[i] = direction * (row[i] - zero);
      }
    }
  }

  /** Only for a reversible scale. */
  void toRaw(float[] row, int count) {
    if (zero != 0 || direction != 1) {
      for (int i = 0; i < count; i++) {
        row[i] = direction * row[i] + zero;
      }
    }
  }
}
