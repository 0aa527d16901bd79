package radialfilters.command.internal;

import ij.IJ;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.scijava.Cancelable;
import org.scijava.Initializable;
import org.scijava.command.Command;
import radialfilters.Monitor;
import radialfilters.image.PartlyFilteredException;
import radialfilters.image.Progress;
import radialfilters.image.StopReason;
import radialfilters.image.UserLog;
import radialfilters.internal.Checks;
import radialfilters.internal.Monitors;

/**
 * A command that can also advise a dialog. A parameter is the one declaration of a macro key: its
 * name, default, limits and, as its description, help. The styles below add to that.
 */
public abstract class RadialCommand implements Command, Cancelable, Initializable {
  /** A length of 0 or more: the dialog puts its unit beside it. */
  public static final String LENGTH = "length";

  /** A number above 0. */
  public static final String POSITIVE = "positive";

  /** A tolerance or a transition: 0, or within its limits. */
  public static final String EXACT_AT_ZERO = "exact";

  /** Shown only under "More options". */
  public static final String EXPERT = "expert";

  /** Says how to read a table: shown only under "Table options". */
  public static final String TABLE = "table";

  /** Names a column: the dialog offers the {@link #headings}. */
  public static final String COLUMN = "column";

  /** Names an open image: the dialog offers their titles, and {@code OpenImages} finds it. */
  public static final String IMAGE_TITLE = "title";

  /** Whether a user, and not only a script, is to see the outputs. */
  protected boolean presented;

  /** The numbers that were left out, and that SciJava's dialog shows as 0. */
  private final List<MacroKey> shownAsZero = new ArrayList<>();

  /** The reason of a request to cancel that no run has ended on yet. */
  private volatile String request;

  /** Why the last run stopped, or null. */
  private volatile String stop;

  @SuppressWarnings("this-escape") // Only fields are set, before their own initialisers run.
  protected RadialCommand() {
    CommandKeys.borrowDefaults(this);
  }

  /** SciJava calls this before its own dialog, which throws on NaN and has no empty number. */
  @Override
  public final void initialize() {
    presented = true;
    for (MacroKey key : new CommandKeys(getClass()).all()) {
      if (key.isNumber() && key.defaultText().isEmpty() && !key.isGiven(this)) {
        key.set(this, 0.0);
        shownAsZero.add(key);
      }
    }
  }

  /** Holds every key to its limits and choices. */
  protected final void checkKeys() {
    for (MacroKey key : shownAsZero) {
      if (key.get(this).equals(0.0)) {
        key.set(this, Double.NaN);
      }
    }
    shownAsZero.clear();
    for (MacroKey key : new CommandKeys(getClass()).all()) {
      key.check(this);
    }
  }

  /** Whether a parameter has any effect, given the others. */
  public boolean applies(String key) {
    return true;
  }

  /** Whether one of its keys names the image of this title. */
  public final boolean names(String title) {
    return new CommandKeys(getClass())
        .all().stream()
            .anyMatch(key -> key.hasStyle(IMAGE_TITLE) && title.trim().equals(key.get(this)));
  }

  /** The values, by key, that a click on a pixel of the image sets in a dialog. */
  public Map<String, String> clicked(int x, int y) {
    return Collections.emptyMap();
  }

  /** The unit of lengths. */
  public String unit() {
    return "pixels";
  }

  /** Named sets of values, by key, that a dialog offers to fill in. */
  public Map<String, Map<String, String>> presets() {
    return Collections.emptyMap();
  }

  /** The columns of the command's table. Reads the file, and throws if it holds no table. */
  public List<String> headings() {
    return Collections.emptyList();
  }

  /** Does the work. */
  protected abstract void run(Monitor monitor);

  /** For the menu and macros. Whatever stops the work is thrown, Esc too. */
  public final void runForUser() {
    presented = true;
    runOrThrow();
  }

  private void runOrThrow() {
    Monitor imageJ = Progress.ofImageJ();
    try {
      run(Monitors.of(imageJ::progress, () -> request != null || imageJ.isCancelled()));
    } finally {
      IJ.showProgress(1.0);
    }
  }

  /**
   * For SciJava. Whatever stops the work becomes the reason for cancelling. A failure is thrown as
   * well, so that a script does not go on with an unfiltered image.
   */
  @Override
  public final void run() {
    stop = null;
    try {
      runOrThrow();
    } catch (RuntimeException | OutOfMemoryError e) {
      boolean partly = e instanceof PartlyFilteredException;
      if (!((partly ? e.getCause() : e) instanceof CancellationException)) {
        stop = StopReason.of(e);
        throw e;
      }
      String asked = request == null ? "" : request;
      stop = (asked + " " + (partly ? e.getMessage() : StopReason.CANCELLED_UNTOUCHED)).trim();
      UserLog.say(stop);
    } finally {
      request = null;
    }
  }

  @Override
  public final void cancel(String reason) {
    request = reason == null ? "" : reason;
  }

  @Override
  public final boolean isCanceled() {
    return getCancelReason() != null;
  }

  @Override
  public final String getCancelReason() {
    String stopped = stop;
    return stopped != null ? stopped : request;
  }

  /** The constant that a checked choice names. */
  protected static <E extends Enum<E>> E constant(String choice, Class<E> type) {
    return Enum.valueOf(type, choice.toUpperCase(Locale.ROOT));
  }

  protected static Path path(String key, File file) {
    try {
      return file.toPath();
    } catch (InvalidPathException e) {
      throw Checks.refusal(
          "'%s' must be a path that this system allows, and %s is not.", key, file);
    }
  }
}
