package radialfilters.convolve.internal;

/** Interpolates a plane of nodes to the wanted pixels: along x while rows are few, then along y. */
final class Expander {
  /** Holds the rows under the widest bump, and the four that are made at a time. */
  private static final int RING = 12;

  private final Volume volume;
  private final RowResampler alongX;
  private final float[][][] space;

  Expander(Volume volume) {
    this.volume = volume;
    alongX = RowResampler.expanding(volume.axes[0]);
    space = new float[volume.workers.count()][][];
  }

  void expand(Rows nodes, Rows.Sink sink) {
    Axis x = volume.axes[0];
    Axis y = volume.axes[1];
    volume.inStrips(
        y.length,
        (int) (128 * y.lattice.step()),
        (from, to, worker) -> {
          if (space[worker] == null) {
            space[worker] = RowLoops.newRows(RING + 6, Math.max(x.length, x.nodes));
          }
          float[][] ring = space[worker];
          float[] out = ring[RING + 4];
          float[] zeros = ring[RING + 5];
          Rows.Reader reader = nodes.open(0, x.nodes);
          float[][] used = new float[RING][];
          int ready = (int) (y.lattice.firstNode(y.start + from) - y.firstNode);
          for (int row = from; row < to; row++) {
            int first = (int) (y.lattice.firstNode(y.start + row) - y.firstNode);
            float[] weights = y.lattice.up(y.start + row);
            while (ready < first + weights.length) {
              float[][] results = new float[Math.min(4, y.nodes - ready)][];
              for (int i = 0; i < results.length; i++, ready++) {
                used[i] = reader.row(ready, ring[RING + i]);
                results[i] = ring[ready % RING];
              }
              alongX.apply(used, results);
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
