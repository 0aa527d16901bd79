package radialfilters.profile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import radialfilters.internal.Checks;
import radialfilters.kernel.Kernel;
import radialfilters.profile.internal.table.ComponentsFormat;
import radialfilters.profile.internal.table.ProfileColumns;
import radialfilters.profile.internal.table.ProfileReading;
import radialfilters.profile.internal.table.TextFile;
import radialfilters.profile.internal.table.TextTable;

/**
 * A file that describes a kernel: a profile table (radius, value), or a components table.
 * Immutable.
 *
 * <p>It is read as people save it: in any common encoding, with any common separator and decimal
 * mark, and with titles, comments, row numbers, labels and further columns. What was assumed is in
 * {@link #summary} and {@link #notes}. What is ambiguous is refused, with an {@code
 * IllegalArgumentException} that says why, and names the macro key that settles it.
 */
public final class Table {
  /** One of these two is null. */
  private final Kernel kernel;

  private final ProfileReading reading;
  private final String summary;
  private final boolean pixelAverages;
  private final List<String> notes = new ArrayList<>();

  private Table(Path file, TextTable table, TableOptions options) {
    pixelAverages = table.isHeaded("radius", "value", "spread", "encircled");
    if (ComponentsFormat.matches(table)) {
      kernel = ComponentsFormat.parse(table);
      reading = null;
      int count = kernel.components().size();
      summary = file.getFileName() + ": " + count + (count == 1 ? " component." : " components.");
      if (!options.isDefault()) {
        notes.add(
            "A components table has no use for 'radius_column', 'column', 'quantity', 'origin' or"
                + " 'smooth'.");
      }
    } else {
      Boolean encircled =
          options.quantity == Quantity.AUTO ? null : options.quantity == Quantity.ENCIRCLED;
      kernel = null;
      reading =
          new ProfileReading(
              new ProfileColumns(table, options.radiusColumn, options.column, encircled, notes),
              options.origin,
              options.smoothing == Smoothing.AUTO,
              notes);
      summary = file.getFileName() + ": " + reading.summary();
    }
  }

  /** Reads a table of either kind, of up to 64 MB, with the default options. */
  public static Table read(Path file) {
    return read(file, TableOptions.defaults());
  }

  /** Reads a table of either kind, of up to 64 MB. The options apply to a profile table. */
  public static Table read(Path file, TableOptions options) {
    return parse(file, table -> new Table(file, table, options));
  }

  /**
   * The columns of numbers that there are to choose from, even if {@link #read} finds the choice
   * ambiguous. Each is named as {@link TableOptions#withColumn} takes it: by its heading, or by its
   * number if it has no heading of its own. A components table has none.
   *
   * @throws IllegalArgumentException if the file holds no table
   */
  public static List<String> headings(Path file) {
    return parse(
        file,
        table ->
            ComponentsFormat.matches(table)
                ? Collections.emptyList()
                : Collections.unmodifiableList(table.names()));
  }

  private static <T> T parse(Path file, Function<TextTable, T> parser) {
    String text = TextFile.read(file);
    try {
      return parser.apply(TextTable.of(text));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "In 'file' " + file.getFileName() + ", " + e.getMessage(), e);
    }
  }

  /**
   * Writes a kernel's components in full precision. If that fails, an existing file is unharmed.
   */
  public static void write(Kernel kernel, Path file) {
    TextFile.write(ComponentsFormat.format(kernel), file);
  }

  /** Whether this is a components table. */
  public boolean holdsComponents() {
    return kernel != null;
  }

  /**
   * Whether the headings are exactly {@code radius}, {@code value}, {@code spread} and {@code
   * encircled}, after any row numbers. Such a table was measured in an image, so its values are
   * already averages over pixels, and should be sampled at points.
   */
  public boolean holdsPixelAverages() {
    return pixelAverages;
  }

  /** One line for a log: the file, the columns used, how many rows, and whether it was smoothed. */
  public String summary() {
    return summary;
  }

  /** What else was assumed, or which key would change the reading, a sentence each. Often empty. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  /**
   * The rows' distances from the origin, for a plot, in the table's unit and order. Of more than
   * 20,000 rows, at most so many are picked evenly. A components table has none.
   */
  public double[] rowRadii() {
    return reading == null ? new double[0] : reading.rowRadii();
  }

  /**
   * The values at {@link #rowRadii}, unsmoothed and on the scale of {@link #profile}. Encircled
   * weights are given as the mean of each ring between two rows that were used, at the radius that
   * halves its area.
   */
  public double[] rowValues() {
    return reading == null ? new double[0] : reading.rowValues();
  }

  /** A profile table's last radius, or a components table's support. */
  public double radius() {
    return kernel != null ? kernel.support() : reading.curve().end();
  }

  /** A profile table's profile, cut off at a radius. Beyond the last row it is 0. */
  public Profile profile(double radius, double transition) {
    Checks.require(reading != null, "This is a components table, not a profile table.");
    return Profile.measured(
        reading.curve(),
        reading.curve().fingerprint(),
        reading.noise(),
        reading.noiseRadius(),
        Math.min(radius, radius()),
        transition);
  }

  /** A components table's kernel, used out to a support, and evaluated to a tolerance. */
  public Kernel kernel(double support, double tolerance) {
    Checks.require(kernel != null, "This is a profile table, not a components table.");
    double high = 0;
    double low = 0;
    double tail = 0;
    for (int i = 0; i <= 2000; i++) {
      double value = kernel.valueAt(support * Math.pow(i / 2000.0, 2));
      high = Math.max(high, value);
      low = Math.max(low, -value);
      tail = Math.max(tail, Math.abs(kernel.valueAt(support * (1 + i / 2500.0))));
    }
    double peak = Math.max(high, low);
    Checks.require(
        peak > 1e-100 && Double.isFinite(peak + tail),
        "The components in 'file' must add up to a kernel that is finite and not 0.");
    // The table does not record its fit's error, but what goes on beyond the support shows it.
    double ripple = tail / peak;
    double known = ripple <= 0.98 * Checks.tolerance(tolerance) ? ripple : 0;
    return Kernel.of(kernel.components(), support)
        .withErrors(known, known == ripple ? tolerance - ripple : 0.02 * tolerance)
        .withSignChange(
            Math.min(high, low) / peak > Math.max(2 * tolerance, Math.min(0.25, 2 * ripple)));
  }
}
