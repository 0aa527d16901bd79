package radialfilters.internal;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import radialfilters.Monitor;

/** Monitors for the parts of a job. */
public final class Monitors {
  private Monitors() {}

  /** For one of so many equal parts. */
  public static Monitor part(Monitor whole, int index, int parts) {
    return of(fraction -> whole.progress((index + fraction) / parts), whole::isCancelled);
  }

  /** Can cancel, and shows no progress. */
  public static Monitor silent(Monitor whole) {
    return of(fraction -> {}, whole::isCancelled);
  }

  public static Monitor of(DoubleConsumer progress, BooleanSupplier cancelled) {
    return new Monitor() {
      @Override
      public void progress(double fraction) {
        progress.accept(fraction);
      }

      @Override
      public boolean isCancelled() {
        return cancelled.getAsBoolean();
      }
    };
  }
}
