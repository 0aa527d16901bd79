package radialfilters.convolve.internal.stream;

import radialfilters.convolve.internal.rows.PlaneRows;
import radialfilters.convolve.internal.rows.RowLoops;

/** Interpolates a plane of nodes to the wanted pixels: along x while rows are few, then along y. */
final class PlaneExpander {
  /** Holds the rows under the widest bump. */
  private static final int RING = 8;

  private final ImageBlock block;
  private final RowResampler alongX;
  private final float[][][] space;
  private final RowResampler.Batch[] batches;

  PlaneExpander(ImageBlock block) {
    this.block = block;
    alongX = RowResampler.expanding(block.axes[0]);
    space = new float[block.workers.count()][][];
    batches = new RowResampler.Batch[space.length];
  }

  /** An upper bound on the memory. */
  static long bytes(ImageBlock block) {
    BlockAxis x = block.axes[0];
    long rows = (RING + 4L) * (Math.max(x.length, x.nodes) + 20);
    return (4 * rows + RowResampler.expanding(x).bytes()) * block.workers.count();
  }

  void expand(PlaneRows nodes, PlaneRows.Sink sink) {
    BlockAxis x = block.axes[0];
    BlockAxis y = block.axes[1];
    block.inStrips(
        y.length,
        (int) (128 * y.lattice.step()),
        (from, to, worker) -> {
          if (space[worker] == null) {
            space[worker] = RowLoops.newRows(RING + 3, Math.max(x.length, x.nodes));
            batches[worker] = alongX.newBatch();
          }
          float[][] ring = space[worker];
          float[] out = ring[RING + 1];
          float[] zeros = ring[RING + 2];
          PlaneRows.Reader reader = nodes.open(0, x.nodes);
          float[][] used = new float[RING][];
          int ready = (int) (y.lattice.firstNode(y.start + from) - y.firstNode);
          int top = ready;
          for (int row = from; row < to; row++) {
            int first = (int) (y.lattice.firstNode(y.start + row) - y.firstNode);
            float[] weights = y.lattice.up(y.start + row);
            for (; ready < first + weights.length; ready++) {
              int index = (ready - top) % RowResampler.BATCH;
              if (index == 0) {
                int count = Math.min(RowResampler.BATCH, y.nodes - ready);
                for (int i = 0; i < count; i++) {
                  batches[worker].put(i, reader.row(ready + i, ring[RING]));
                }
                batches[worker].run(count);
              }
              batches[worker].take(index, ring[ready % RING]);
            }
            for (int k = 0; k < weights.length; k++) {
              used[k] = ring[(first + k) % RING];
            }
            RowLoops.sum(out, zeros, used, weights, weights.length, x.length);
            sink.accept(0, row, out, x.length);
          }
        });
  }
}
