package radialfilters.cluster;

import java.util.Arrays;
import java.util.stream.LongStream;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import radialfilters.Monitor;
import radialfilters.internal.Checks;
import radialfilters.internal.raster.RowImage;

/**
 * Makes a pyramid's level from the one before it. Each voxel is the mean of those that it covers
 * and that are not NaN. Between equal shapes, that is a copy.
 */
final class Binning implements BoxOperation {
  private static final long serialVersionUID = 1;

  private final long[] from;
  private final long[] to;

  /** For each axis, the length of a bin, or 0 where no whole number gives the level's size. */
  private final long[] factors;

  /** Where several factors would give a size, the one that the metadata states is taken. */
  Binning(long[] from, long[] to, double[] stated) {
    this.from = from;
    this.to = to;
    factors = new long[from.length];
    Arrays.setAll(
        factors,
        d ->
            LongStream.of(
                    Math.round(stated[d]),
                    Math.round((double) from[d] / to[d]),
                    (from[d] - 1) / to[d] + 1)
                .filter(f -> f >= 1 && (from[d] / f == to[d] || (from[d] - 1) / f + 1 == to[d]))
                .findFirst()
                .orElse(0));
  }

  static Binning copy(long[] shape) {
    return new Binning(shape, shape, new double[shape.length]);
  }

  /** The first source voxel of a bin, which is also where the bin before it ends. */
  private long start(int d, long bin) {
    return factors[d] > 0 ? Math.min(from[d], bin * factors[d]) : bin * from[d] / to[d];
  }

  @Override
  public Interval footprint(Interval box) {
    long[] min = new long[from.length];
    long[] max = new long[from.length];
    Arrays.setAll(min, d -> start(d, box.min(d)));
    Arrays.setAll(max, d -> start(d, box.max(d) + 1) - 1);
    return new FinalInterval(min, max);
  }

  @Override
  public boolean isPeriodic() {
    return false;
  }

  @Override
  public long scratchBytes(RowImage source, RowImage box) {
    return 20 * box.dimension(0) + 16 * footprint(box).dimension(0);
  }

  @Override
  public void fill(RowImage source, RowImage box, Monitor monitor) {
    Interval all = footprint(box);
    int[] ends = new int[(int) box.dimension(0)];
    Arrays.setAll(ends, x -> (int) (start(0, box.min(0) + x + 1) - all.min(0)));
    float[] fine = new float[(int) all.dimension(0)];
    double[] sums = new double[fine.length];
    int[] gaps = new int[fine.length];
    float[] coarse = new float[ends.length];
    Tiling rows = rowsOf(box);
    for (long i = 0; i < rows.count(); i++) {
      Checks.notCancelled(monitor);
      Interval row = rows.get(i);
      // Unlike 0, this leaves any one value that is added to it as it is.
      Arrays.fill(sums, -0.0);
      Arrays.fill(gaps, 0);
      Tiling under = rowsOf(footprint(row));
      for (long j = 0; j < under.count(); j++) {
        source.read(under.get(j).minAsLongArray(), fine, fine.length);
        if (source.holdsNan()) {
          takeOutNan(fine, gaps);
        }
        add(fine, sums);
      }
      average(sums, gaps, under.count(), ends, coarse);
      box.write(row.minAsLongArray(), coarse, coarse.length);
    }
  }

  private static Tiling rowsOf(Interval box) {
    long[] row = new long[box.numDimensions()];
    Arrays.setAll(row, d -> d == 0 ? box.dimension(0) : 1);
    return new Tiling(box, row);
  }

  private static void takeOutNan(float[] row, int[] gaps) {
    for (int x = 0; x < row.length; x++) {
      if (Float.isNaN(row[x])) {
        row[x] = 0;
        gaps[x]++;
      }
    }
  }

  private static void add(float[] row, double[] sums) {
    for (int x = 0; x < row.length; x++) {
      sums[x] += row[x];
    }
  }

  /** Each sum is over so many rows, less its gaps. */
  private static void average(double[] sums, int[] gaps, long rows, int[] ends, float[] means) {
    for (int bin = 0, x = 0; bin < ends.length; bin++) {
      double sum = -0.0;
      long count = 0;
      for (; x < ends[bin]; x++) {
        sum += sums[x];
        count += rows - gaps[x];
      }
      means[bin] = count == 0 ? Float.NaN : (float) (sum / (double) count);
    }
  }
}
