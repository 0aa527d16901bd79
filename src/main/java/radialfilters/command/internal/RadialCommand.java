package radialfilters.command.internal;

import ij.IJ;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.scijava.Cancelable;
import org.scijava.command.Command;
import radialfilters.Monitor;
import radialfilters.image.PartlyFilteredException;
import radialfilters.image.Progress;
import radialfilters.image.StopReason;
import radialfilters.image.UserLog;
import radialfilters.internal.Checks;

/**
 * A command that can also advise a dialog. The styles below say how a parameter is shown; its
 * description is its help.
 */
public abstract class RadialCommand implements Command, Cancelable {
  /** A length: the dialog puts its unit beside it. */
  public static final String LENGTH = "length";

  /** Shown only under "More options". */
  public static final String EXPERT = "expert";

  /** The reason of a request to cancel that no run has ended on yet. */
  private volatile String request;

  /** Why the last run stopped, or null. */
  private volatile String stop;

  /** Whether a parameter has any effect, given the others. */
  public boolean applies(String key) {
    return true;
  }

  /** The unit of lengths. */
  public String unit() {
    return "pixels";
  }

  /** Named sets of values, by key, that a dialog offers to fill in. */
  public Map<String, Map<String, String>> presets() {
    return Collections.emptyMap();
  }

  /** Checks all values and designs the kernel, touching nothing. A bad value throws. */
  public abstract PreparedKernel prepare(Monitor monitor);

  /** Does the work. */
  protected abstract void run(Monitor monitor);

  /** Does the work under ImageJ's progress bar. Whatever stops it is thrown, Esc too. */
  public final void runOrThrow() {
    Monitor imageJ = Progress.ofImageJ();
    try {
      run(Progress.of(imageJ::progress, () -> request != null || imageJ.isCancelled()));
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

  /** The constant that a choice names, in any letter case. */
  protected static <E extends Enum<E>> E choice(String key, String value, Class<E> type) {
    return type.getEnumConstants()[
        choice(
            key,
            value,
            Arrays.stream(type.getEnumConstants())
                .map(e -> e.name().charAt(0) + e.name().substring(1).toLowerCase(Locale.ROOT))
                .toArray(String[]::new))];
  }

  /** The index of the choice that a value names, in any letter case. */
  public static int choice(String key, String value, String... choices) {
    return IntStream.range(0, choices.length)
        .filter(i -> choices[i].equalsIgnoreCase(value))
        .findFirst()
        .orElseThrow(
            () ->
                Checks.refusal(
                    "'%s' must be one of %s, not '%s'.", key, String.join(", ", choices), value));
  }
}
