package radialfilters.convolve.internal.rows;

/** Calls the busiest row loops often enough for HotSpot to compile them. */
public final class LoopWarmUp {
  /** HotSpot looks at a method's count once in 1024 calls. */
  private static final int CALLS = 1100;

  /** HotSpot unrolls a loop no further than the lengths that it has seen. */
  private static final int LENGTH = 256;

  private LoopWarmUp() {}

  public static void run(boolean transforms) {
    float[][] rows = RowLoops.newRows(LENGTH, LENGTH);
    float[] out = rows[8];
    for (int call = 0; call < CALLS; call++) {
      if (transforms) {
        TransformLoops.butterfly(rows[0], out, rows[1], rows[2], 1, 1, LENGTH);
        TransformLoops.transposeSquare(rows, LENGTH, 8);
        TransformLoops.sumAndDifference(out, rows[0], LENGTH);
        TransformLoops.twoStages(out, rows[0], rows[1], rows[2], LENGTH);
        TransformLoops.multiply(out, rows[0], rows[1], LENGTH);
        RowLoops.sum(out, out, rows, rows[0], 4, LENGTH);
      } else {
        RowLoops.addPairs(out, out, 1, rows[0], rows[1], 1, rows[2], rows[3], LENGTH);
        RowLoops.addPair(out, out, 1, rows[0], rows[1], LENGTH);
      }
      TransformLoops.addMagnitudes(out, rows[0], LENGTH);
    }
  }
}
