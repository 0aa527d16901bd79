package radialfilters.image;

import java.util.StringJoiner;
import java.util.concurrent.CancellationException;

/** Says that a filter stopped after it had changed pixels, and which. */
public final class Unfinished extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unfinished(Throwable cause, boolean[] changed, String partial) {
    super(
        reason(cause)
            + " Stack slices "
            + ranges(changed)
            + " were changed"
            + partial
            + "; all others are untouched.",
        cause);
  }

  /** Why a job stopped, as a sentence. */
  public static String reason(Throwable cause) {
    if (cause instanceof CancellationException) {
      return "Cancelled.";
    }
    if (cause instanceof OutOfMemoryError) {
      return "ImageJ ran out of memory: " + Memory.ADVICE + ".";
    }
    return cause instanceof IllegalArgumentException
        ? cause.getMessage()
        : "The filter failed (" + cause + ").";
  }

  private static String ranges(boolean[] changed) {
    StringJoiner text = new StringJoiner(", ");
    for (int first = 0; first < changed.length; first++) {
      if (changed[first] && (first == 0 || !changed[first - 1])) {
        int last = first;
        while (last + 1 < changed.length && changed[last + 1]) {
          last++;
        }
        text.add(last > first ? (first + 1) + "-" + (last + 1) : String.valueOf(first + 1));
      }
    }
    return text.toString();
  }
}
