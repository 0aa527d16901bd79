package radialfilters.convolve.internal;

import java.util.Arrays;

/** Cuts planes into tiles, and shares those out among the threads. */
final class Tiles {
  /** Wide enough to hide the start-up of a SIMD loop, narrow enough for the cache. */
  private static final int WIDTH = 1024;

  /** The most nodes in the planes that are filtered at once. */
  private static final long BATCH_NODES = 1 << 21;

  private final Volume volume;
  private final int width;
  private final TileFilter[] filters;

  Tiles(Volume volume) {
    this.volume = volume;
    width = width(volume);
    filters = new TileFilter[volume.workers.count()];
  }

  private static int width(Volume volume) {
    Axis x = volume.axes[0];
    int columns = Math.max(1, Math.round((float) x.nodes / Math.max(WIDTH, 8 * x.margin)));
    return (x.nodes - 1) / columns + 1;
  }

  static long bytes(Volume volume) {
    return TileFilter.bytes(volume.layer.passes, width(volume)) * volume.workers.count();
  }

  /**
   * Small planes of a 3D job go several at once. Cut into a strip for each thread, they would
   * repeat much of the pass along z, and all threads would wait for the slowest after every plane.
   */
  static int planesAtOnce(Volume volume) {
    int threads = volume.workers.count();
    long nodes = (long) volume.axes[0].inputNodes() * volume.axes[1].inputNodes();
    long each = Math.min(4, Math.min(BATCH_NODES / nodes, volume.axes[2].nodes) / threads);
    boolean small = volume.axes[1].nodes < 16L * volume.axes[1].margin * threads;
    return small && threads > 1 && each > 0 && volume.axes[2].margin > 0 ? (int) each * threads : 1;
  }

  /**
   * Filters a plane for each sink.
   *
   * @param planes those under the kernel for the first sink, and one more for each further one
   * @param mayStop whether a plane can be left half done
   */
  void run(Rows[] planes, Rows.Sink[] sinks, boolean mayStop) {
    int nodes = volume.axes[0].nodes;
    int height = volume.axes[1].nodes;
    int columns = (nodes - 1) / width + 1;
    int strips = strips(sinks.length);
    volume.workers.run(
        sinks.length * columns * strips,
        (tile, worker) -> {
          if (mayStop) {
            volume.checkCancelled();
          }
          if (filters[worker] == null) {
            filters[worker] = new TileFilter(volume.layer.passes, width);
          }
          int plane = tile % sinks.length;
          int x = tile / sinks.length % columns * width;
          long strip = tile / sinks.length / columns;
          int y = (int) (strip * height / strips);
          filters[worker].run(
              Arrays.copyOfRange(planes, plane, plane + 2 * volume.axes[2].margin + 1),
              x,
              y,
              Math.min(width, nodes - x),
              (int) ((strip + 1) * height / strips) - y,
              sinks[plane]);
        });
  }

  /** Every strip repeats the rows above it, so strips are high; but threads must end together. */
  private int strips(int planes) {
    Axis y = volume.axes[1];
    // In 2D a repeated row is only read. In 3D it takes the pass along z.
    double high = Math.max(128, (volume.axes[2].margin == 0 ? 8.0 : 32.0) * y.margin);
    int multiple = planes % volume.workers.count() == 0 ? 1 : volume.workers.count();
    return Math.min(y.nodes, (int) Math.ceil(y.nodes / high / multiple) * multiple);
  }
}
