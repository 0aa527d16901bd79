package radialfilters.internal.raster;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;

/** Work on the rows of three-axis images. */
public final class Rows {
  private static final int STRIP = 16;

  private Rows() {}

  /** Takes the start of a row, and a scratch array of its length. */
  public interface Action {
    void run(long[] position, float[] row, int worker);
  }

  /** Moves a piece of a row. */
  public interface Transfer {
    void run(long[] position, float[] row, int length);
  }

  /** On the current threads. */
  public static void forEach(Interval area, Action action) {
    Workers workers = Workers.current();
    float[][] rows = new float[workers.count()][(int) area.dimension(0)];
    long height = area.dimension(1);
    long count = height * area.dimension(2);
    workers.run(
        Math.toIntExact((count - 1) / STRIP + 1),
        (strip, worker) -> {
          for (long i = (long) strip * STRIP; i < Math.min(count, (strip + 1L) * STRIP); i++) {
            long[] position = {area.min(0), area.min(1) + i % height, area.min(2) + i / height};
            action.run(position, rows[worker], worker);
          }
        });
  }

  /** An image that is computed as it is read, or that hands on what is written to it. */
  public static RowImage through(Interval area, boolean holdsNan, Transfer transfer) {
    return new Transferred(area, holdsNan, true, transfer, transfer);
  }

  /** Such an image, with the interval and the kind of values of another. */
  public static RowImage like(RowImage model, Transfer transfer) {
    return new Transferred(model, model.holdsNan(), model.mayHoldOutliers(), transfer, transfer);
  }

  /** The same pixels, in coordinates that have their 0 at this position. */
  public static RowImage from(long[] origin, RowImage image) {
    UnaryOperator<long[]> moved =
        at -> new long[] {at[0] + origin[0], at[1] + origin[1], at[2] + origin[2]};
    return new Transferred(
        Intervals.translateInverse(image, origin),
        image.holdsNan(),
        image.mayHoldOutliers(),
        (position, row, length) -> image.read(moved.apply(position), row, length),
        (position, row, length) -> image.write(moved.apply(position), row, length));
  }

  /** Whether any pixel is NaN, or has a larger magnitude than this. */
  public static boolean exceeds(RowImage source, float limit) {
    AtomicBoolean found = new AtomicBoolean();
    if (source.holdsNan()) {
      forEach(
          source,
          (position, row, worker) -> {
            source.read(position, row, row.length);
            for (float value : row) {
              if (!(Math.abs(value) <= limit)) {
                found.set(true);
                return;
              }
            }
          });
    }
    return found.get();
  }

  public static RowImage ones(Interval area) {
    Transfer filling = (position, row, length) -> Arrays.fill(row, 0, length, 1);
    return new Transferred(area, false, false, filling, filling);
  }

  public static void copy(RowImage source, RowImage target, Interval area) {
    forEach(
        area,
        (position, row, worker) -> {
          source.read(position, row, row.length);
          target.write(position, row, row.length);
        });
  }

  private static final class Transferred extends RowImage {
    private final boolean holdsNan;
    private final boolean outliers;
    private final Transfer reading;
    private final Transfer writing;

    Transferred(
        Interval area, boolean holdsNan, boolean outliers, Transfer reading, Transfer writing) {
      super(area);
      this.holdsNan = holdsNan;
      this.outliers = outliers;
      this.reading = reading;
      this.writing = writing;
    }

    @Override
    public void read(long[] position, float[] row, int length) {
      reading.run(position, row, length);
    }

    @Override
    public void write(long[] position, float[] row, int length) {
      writing.run(position, row, length);
    }

    @Override
    public boolean holdsNan() {
      return holdsNan;
    }

    @Override
    public boolean mayHoldOutliers() {
      return outliers;
    }
  }
}
