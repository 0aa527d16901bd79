package radialfilters.cluster.zarr;

import java.io.EOFException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.Locale;

/** A fault of a store or of what it holds, as one sentence for the user. */
public final class ZarrException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ZarrException(String format, Object... values) {
    super(String.format(Locale.ROOT, format, values));
  }

  /** The sentence ends with the first line of what the deepest cause says. */
  static ZarrException because(Throwable cause, String start) {
    Throwable deepest = cause;
    while (deepest.getCause() != null) {
      deepest = deepest.getCause();
    }
    String reason = deepest.getMessage();
    if (deepest instanceof AccessDeniedException) {
      reason = "Permission denied";
    } else if (deepest instanceof EOFException) {
      reason = "it ends too soon";
    } else if (deepest instanceof FileSystemException) {
      reason = ((FileSystemException) deepest).getReason();
    }
    String line = reason == null ? deepest.getClass().getSimpleName() : reason.split("\n", 2)[0];
    ZarrException fault = new ZarrException("%s: %s.", start, line.replaceFirst("[.\\s]+$", ""));
    fault.initCause(cause);
    return fault;
  }
}
