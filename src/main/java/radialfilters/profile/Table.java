package radialfilters.profile;

import java.nio.file.Path;
import radialfilters.internal.Checks;
import radialfilters.kernel.Kernel;
import radialfilters.profile.internal.table.ComponentsFormat;
import radialfilters.profile.internal.table.ProfileColumns;
import radialfilters.profile.internal.table.ProfileCurve;
import radialfilters.profile.internal.table.TextFile;
import radialfilters.profile.internal.table.TextTable;

/**
 * A file that describes a kernel: a profile table (radius, value), or a components table.
 *
 * <p>It is read as people save it: in any common encoding, with any common separator and decimal
 * mark, and with titles, comments, row numbers and labels. What is ambiguous is refused, with an
 * {@code IllegalArgumentException} that says why.
 */
public final class Table {
  /** One of these two is null. */
  private final Kernel kernel;

  private final ProfileCurve curve;

  private Table(Kernel kernel, ProfileCurve curve) {
    this.kernel = kernel;
    this.curve = curve;
  }

  /** Reads a table of either kind, of up to 16 MB. */
  public static Table read(Path file) {
    String text = TextFile.read(file);
    try {
      TextTable table = new TextTable(text);
      return ComponentsFormat.matches(table)
          ? new Table(ComponentsFormat.parse(table), null)
          : new Table(null, ProfileColumns.parse(table));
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

  /** A profile table's last radius, or a components table's support. */
  public double radius() {
    return kernel != null ? kernel.support() : curve.end();
  }

  /** A profile table's profile, cut off at a radius. Beyond the last row it is 0. */
  public Profile profile(double radius, double transition) {
    Checks.require(curve != null, "This is a components table, not a profile table.");
    return Profile.measured(curve, Math.min(radius, curve.end()), transition);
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
        peak > 0 && Double.isFinite(peak + tail),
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
