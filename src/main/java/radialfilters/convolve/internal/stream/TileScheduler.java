package radialfilters.convolve.internal.stream;

import java.util.Arrays;
import java.util.function.LongConsumer;
import radialfilters.convolve.internal.form.RowForm;
import radialfilters.convolve.internal.rows.PlaneRows;

/**
 * Cuts planes into tiles, and shares those out among the threads.
 *
 * <p>Small planes of a 3D job go several at once. Cut into a strip for each thread, they would
 * repeat much of the pass along z, and all threads would wait for the slowest after every plane.
 * Narrow ones are also laid side by side in one tile, because a short SIMD loop is mostly start-up.
 */
final class TileScheduler implements NodeFilter {
  /** Wide enough to hide the start-up of a SIMD loop, narrow enough for the cache. */
  static final int WIDTH = 1024;

  /** Planes side by side stop at this many nodes, or at what a second-level cache holds. */
  private static final int JOINT_WIDTH = 640;

  private static final long JOINT_BYTES = 450_000;

  /** With fewer multiply-adds for each node, copying planes side by side costs what it saves. */
  private static final double JOINT_COST = 150;

  /** The most nodes in the planes that are filtered at once. */
  private static final long BATCH_NODES = 1 << 21;

  private final ImageBlock block;
  private final BlockAxis x;
  private final BlockAxis y;
  private final int width;

  /** Planes in one tile. */
  private final int abreast;

  private final int batch;
  private final RowForm form;
  private final RowForm.TileFilter[] filters;
  private InputPlanes inputs;

  TileScheduler(ImageBlock block, RowForm form) {
    this.form = form;
    this.block = block;
    x = block.axes[0];
    y = block.axes[1];
    BlockAxis z = block.axes[2];
    int threads = block.workers.count();
    filters = new RowForm.TileFilter[threads];
    int columns = Math.max(1, Math.round((float) x.nodes / Math.max(WIDTH, 8 * x.margin)));
    width = (x.nodes - 1) / columns + 1;
    int perThread =
        z.margin == 0
            ? 0
            : (int) Math.min(BATCH_NODES / x.inputNodes() / y.inputNodes(), z.nodes) / threads;

    long fitting = Math.min(JOINT_WIDTH / x.inputNodes(), JOINT_BYTES / form.bytes(width));
    abreast = form.cost() < JOINT_COST ? 1 : (int) Math.max(1, Math.min(perThread, fitting));
    boolean low = threads > 1 && y.nodes < 16L * y.margin * threads;
    // Several tiles for each thread let a quick one make up for a slow one.
    int rounds = Math.min(perThread / abreast, Math.max(2, 4 / abreast));
    batch = rounds > 0 && (low || abreast > 1) ? rounds * abreast * threads : 1;
  }

  /** Each plane keeps its margins, so none reaches into the next. */
  private int jointWidth(int planes, int each) {
    return (planes - 1) * x.inputNodes() + each;
  }

  @Override
  public int batch() {
    return batch;
  }

  @Override
  public long bytes() {
    int margin = block.axes[2].margin;
    boolean live = !block.inPlace && !block.layer.isResampled() && margin == 0;
    return form.bytes(jointWidth(abreast, width)) * filters.length
        + InputPlanes.bytes(block, live ? 0 : InputPlanes.held(block, 2L * margin + batch));
  }

  @Override
  public void open(InputPlanes planes) {
    inputs = planes;
    forEachInput(0, block.axes[2].nodes, inputs::expect);
  }

  private void forEachInput(long first, int nodes, LongConsumer action) {
    for (long node = first; node < first + nodes; node++) {
      for (int k = 0; k <= 2 * block.axes[2].margin; k++) {
        action.accept(inputs.key(node + k));
      }
    }
  }

  @Override
  public void filter(long node, PlaneRows.Sink[] sinks, boolean mayStop) {
    PlaneRows[] planes = new PlaneRows[2 * block.axes[2].margin + sinks.length];
    Arrays.setAll(planes, k -> inputs.get(inputs.key(node + k)));
    run(planes, sinks, mayStop);
    forEachInput(node, sinks.length, inputs::release);
  }

  private void run(PlaneRows[] planes, PlaneRows.Sink[] sinks, boolean mayStop) {
    int groups = (sinks.length - 1) / abreast + 1;
    int columns = (x.nodes - 1) / width + 1;
    int strips = strips(groups);
    block.workers.run(
        groups * columns * strips,
        (tile, worker) -> {
          if (mayStop) {
            block.checkCancelled();
          }
          if (filters[worker] == null) {
            filters[worker] = form.open(jointWidth(abreast, width));
          }
          int first = tile % groups * abreast;
          int count = Math.min(abreast, sinks.length - first);
          PlaneRows[] joint = new PlaneRows[2 * block.axes[2].margin + 1];
          Arrays.setAll(
              joint,
              k ->
                  PlaneRows.sideBySide(
                      Arrays.copyOfRange(planes, first + k, first + k + count), x.inputNodes()));
          int left = tile / groups % columns * width;
          long strip = tile / groups / columns;
          int top = (int) (strip * y.nodes / strips);
          filters[worker].run(
              joint,
              left,
              top,
              jointWidth(count, Math.min(width, x.nodes - left)),
              (int) ((strip + 1) * y.nodes / strips) - top,
              PlaneRows.apart(
                  Arrays.copyOfRange(sinks, first, first + count), x.inputNodes(), x.nodes));
        });
  }

  /** Every strip repeats the rows above it, so strips are high; but threads must end together. */
  private int strips(int groups) {
    // In 2D a repeated row is only read. In 3D it takes the pass along z.
    double high = Math.max(128, (block.axes[2].margin == 0 ? 8.0 : 32.0) * y.margin);
    int multiple = groups % filters.length == 0 ? 1 : filters.length;
    return Math.min(y.nodes, (int) Math.ceil(y.nodes / high / multiple) * multiple);
  }
}
