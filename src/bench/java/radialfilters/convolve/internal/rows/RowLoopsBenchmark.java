package radialfilters.convolve.internal.rows;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import radialfilters.internal.raster.PixelRows;

/**
 * The row loops, in floats of a row for each nanosecond. Run it again with the JVM option
 * -XX:-UseSuperWord: a loop that is then no slower has stopped vectorising.
 */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(RowLoopsBenchmark.LENGTH)
public class RowLoopsBenchmark {
  static final int LENGTH = 1024;

  private final float[][] rows = RowLoops.newRows(4, LENGTH);

  private final float[][] out = RowLoops.newRows(2, LENGTH);
  private final float[] weights = {0.1f, 0.2f, 0.3f, 0.4f};

  /** Each number of rows has a loop of its own. */
  @State(Scope.Thread)
  public static class Inputs {
    @Param({"1", "2", "3", "4"})
    public int count;
  }

  @Benchmark
  public void sum(Inputs inputs) {
    RowLoops.sum(out[0], out[0], rows, weights, inputs.count, LENGTH);
  }

  @Benchmark
  public void addPair() {
    RowLoops.addPair(out[0], out[0], 0.1f, rows[0], rows[1], LENGTH);
  }

  @Benchmark
  public void addPairs() {
    RowLoops.addPairs(out[0], out[0], 0.1f, rows[0], rows[1], 0.2f, rows[2], rows[3], LENGTH);
  }

  @Benchmark
  public void addComplex() {
    RowLoops.addComplex(out[0], out[1], 0.1f, 0.2f, rows[0], rows[1], rows[2], rows[3], LENGTH);
  }

  @Benchmark
  public void butterfly() {
    TransformLoops.butterfly(out[0], out[1], rows[0], rows[1], 0.6f, 0.8f, LENGTH);
  }

  @Benchmark
  public void twoStages() {
    TransformLoops.twoStages(rows[0], rows[1], rows[2], rows[3], LENGTH);
  }

  @Benchmark
  public void fold() {
    RowLoops.fold(out[0], rows[0], rows[1], LENGTH);
  }

  @Benchmark
  public void round() {
    PixelRows.round(out[1], 255, LENGTH);
  }
}
