package radialfilters.vary.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import net.imglib2.Interval;
import radialfilters.internal.raster.RowImage;
import radialfilters.internal.raster.Workers;

/** Work on the rows of three-axis images. */
public final class Rows {
  private static final int STRIP = 16;

  private Rows() {}

  /** Takes the start of a row, and a scratch array of its length. */
  interface Action {
    void run(long[] position, float[] row, int worker);
  }

  /** Moves a piece of a row. */
  interface Transfer {
    void run(long[] position, float[] row, int length);
  }

  /** On the current threads. */
  static void forEach(Interval area, Action action) {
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
  static RowImage through(Interval area, boolean holdsNan, Transfer transfer) {
    return new RowImage(area) {
      @Override
      public void read(long[] position, float[] row, int length) {
        transfer.run(position, row, length);
      }

      @Override
      public void write(long[] position, float[] row, int length) {
        transfer.run(position, row, length);
      }

      @Override
      public boolean holdsNan() {
        return holdsNan;
      }
    };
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

  static RowImage ones(Interval area) {
    return through(area, false, (position, row, length) -> Arrays.fill(row, 0, length, 1));
  }

  static void copy(RowImage source, RowImage target, Interval area) {
    forEach(
        area,
        (position, row, worker) -> {
          source.read(position, row, row.length);
          target.write(position, row, row.length);
        });
  }
}
