package radialfilters.command.internal;

import radialfilters.Monitor;

/** A command that reads its image and changes nothing. */
public abstract class MeasuringCommand extends ImageCommand {
  /** Checks all values and measures, showing nothing. A bad value throws. */
  public abstract Measurement measure(Monitor monitor);
}
