package radialfilters.convolve.internal.rows;

/** Calls the busiest row loops often enough for HotSpot to compile them. */
public final class LoopWarmUp {
  /** HotSpot looks at a method's count once in 1024 calls. */
  private static final int CALLS = 1100;

  /** HotSpot unrolls a loop no further than the lengths that it has seen. */
  private static final int LENGTH = 256;

  /** From about this radius on, a kernel other than a Gaussian takes a transform. */
  private static final double TRANSFORMED = 8;

  private LoopWarmUp() {}

  /**
   * Calls those that a kernel of this radius in pixels takes, or with 0 a Gaussian. Any other loop
   * would only keep the compiler from them.
   */
  public static void run(double radius) {
    float[][] rows = RowLoops.newRows(LENGTH, LENGTH);
    float[] out = rows[8];
    for (int call = 0; call < CALLS; call++) {
      if (radius < TRANSFORMED) {
        RowLoops.addPairs(out, out, 1, rows[0], rows[1], 1, rows[2], rows[3], LENGTH);
        RowLoops.addPair(out, out, 1, rows[0], rows[1], LENGTH);
        if (radius > 0) {
          RowLoops.fold(out, rows[0], rows[1], LENGTH);
          RowLoops.sum(out, out, rows, rows[0], 4 + 3, LENGTH);
        }
      } else {
        TransformLoops.butterfly(rows[0], out, rows[1], rows[2], 1, 1, LENGTH);
        TransformLoops.transposeSquare(rows, LENGTH, 8);
        TransformLoops.sumAndDifference(out, rows[0], LENGTH);
        TransformLoops.twoStages(out, rows[0], rows[1], rows[2], LENGTH);
        TransformLoops.multiply(out, rows[0], rows[1], LENGTH);
        RowLoops.sum(out, out, rows, rows[0], 4, LENGTH);
      }
      TransformLoops.addMagnitudes(out, rows[0], LENGTH);
    }
  }
}
