package radialfilters.image;

import radialfilters.internal.Checks;

/** Refuses a job that cannot fit, before it starts. */
final class MemoryBudget {
  static final String ADVICE =
      "close other images, use a selection or a smaller kernel, or raise the limit under Edit >"
          + " Options > Memory & Threads";

  private MemoryBudget() {}

  static boolean fits(long bytes) {
    if (bytes > free()) {
      System.gc();
    }
    return bytes <= free();
  }

  /** The collector needs room to work in, so the last of the heap does not count. */
  private static long free() {
    Runtime runtime = Runtime.getRuntime();
    return Math.max(
        0,
        runtime.maxMemory()
            - runtime.maxMemory() / 20
            - (runtime.totalMemory() - runtime.freeMemory()));
  }

  static void require(long bytes, boolean forNewImage) {
    if (!fits(bytes)) {
      throw Checks.refusal(
          "This needs about %s MB of memory and only %s MB are free: %s%s.",
          (bytes >> 20) + 1, free() >> 20, forNewImage ? "use output=Virtual, " : "", ADVICE);
    }
  }
}
