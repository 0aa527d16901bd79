package radialfilters.image;

import ij.IJ;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import radialfilters.Monitor;

/** Monitors: ImageJ's progress bar and Esc key, and parts of a larger job. */
public final class Progress {
  private Progress() {}

  /** Moves ImageJ's progress bar, and cancels on the next Esc. */
  public static Monitor ofImageJ() {
    IJ.resetEscape();
    return of(IJ::showProgress, IJ::escapePressed);
  }

  static Monitor part(Monitor whole, int index, int parts) {
    return of(fraction -> whole.progress((index + fraction) / parts), whole::isCancelled);
  }

  /** A monitor of two functions. */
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
