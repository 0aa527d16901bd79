package radialfilters.image;

import java.util.concurrent.CancellationException;

/** Why a command stopped, in words for the user. */
public final class StopReason {
  public static final String CANCELLED_UNTOUCHED = "Cancelled; no pixel was changed.";

  private StopReason() {}

  public static String of(Throwable cause) {
    if (cause instanceof CancellationException) {
      return "Cancelled.";
    }
    if (cause instanceof OutOfMemoryError) {
      return "ImageJ ran out of memory: " + MemoryBudget.ADVICE + ".";
    }
    return cause instanceof IllegalArgumentException || cause instanceof PartlyFilteredException
        ? cause.getMessage()
        : "The filter failed (" + cause + ").";
  }
}
