package radialfilters.image;

import java.util.StringJoiner;

/** Says that a filter stopped after it had changed pixels, and which. */
public final class PartlyFilteredException extends RuntimeException {
  private static final long serialVersionUID = 1;

  PartlyFilteredException(Throwable cause, boolean[] changed, String partial) {
    super(
        StopReason.of(cause)
            + " Stack slices "
            + ranges(changed)
            + " were changed"
            + partial
            + "; all others are untouched.",
        cause);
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
