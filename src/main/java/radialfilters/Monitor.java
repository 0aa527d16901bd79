package radialfilters;

/** Follows a long computation and can stop it. Both methods may be called from any thread. */
public interface Monitor {
  /** Reports nothing and never cancels. */
  Monitor NONE = new Monitor() {};

  /** Receives the fraction of the work that is done, from 0 to 1. */
  default void progress(double fraction) {}

  /** Once this is true, the computation soon ends with a {@code CancellationException}. */
  default boolean isCancelled() {
    return false;
  }
}
