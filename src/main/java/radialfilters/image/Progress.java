package radialfilters.image;

import ij.IJ;
import radialfilters.Monitor;
import radialfilters.internal.Monitors;

/** ImageJ's progress bar and Esc key, as a monitor. */
public final class Progress {
  private Progress() {}

  /** Moves ImageJ's progress bar, and cancels on the next Esc. */
  public static Monitor ofImageJ() {
    IJ.resetEscape();
    return Monitors.of(IJ::showProgress, IJ::escapePressed);
  }
}
