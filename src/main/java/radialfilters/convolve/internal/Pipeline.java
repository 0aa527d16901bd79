package radialfilters.convolve.internal;

import java.util.Arrays;
import radialfilters.convolve.Edge;

/**
 * The convolution of one quantity over a volume, delivered a plane at a time and in order.
 *
 * <p>Source planes are loaded onto the lattice in x and y, blended onto it in z, filtered there,
 * and interpolated back. A step that the lattices do not call for is left out.
 */
final class Pipeline {
  /** Wide enough to hide the start-up of a SIMD loop, narrow enough for the cache. */
  private static final int TILE_WIDTH = 1024;

  private final Volume volume;
  private final Axis z;
  private final Loader loader;
  private final Expander expander;
  private final TileFilter[] filters;

  /** By source plane. */
  private final PlaneStore<float[][]> loaded;

  /** By input node. Without a lattice in z, this is {@link #loaded} again. */
  private final PlaneStore<float[][]> inputs;

  /** By node. Used only if there is a lattice. */
  private final PlaneStore<float[][]> filtered;

  Pipeline(Volume volume, Volume.Quantity quantity) {
    this.volume = volume;
    z = volume.axes[2];
    loader = new Loader(volume, quantity);
    expander = volume.plan.isResampled() ? new Expander(volume) : null;
    filters = new TileFilter[volume.workers.count()];
    loaded = new PlaneStore<>(loader::newPlane, loader::load);
    inputs = z.lattice.isCoarse() ? new PlaneStore<>(loader::newPlane, this::blendInput) : loaded;
    filtered = new PlaneStore<>(this::newResult, (node, plane) -> filter(node, Rows.into(plane)));
    announceUses();
  }

  /** Clearing fresh memory takes long enough to be worth sharing out. */
  private float[][] newResult() {
    float[][] plane = new float[volume.axes[1].nodes][];
    volume.inStrips(
        plane.length,
        256,
        (from, to, worker) ->
            System.arraycopy(
                RowLoops.newRows(to - from, volume.axes[0].nodes), 0, plane, from, to - from));
    return plane;
  }

  private void announceUses() {
    for (int plane = 0; expander != null && plane < z.length; plane++) {
      for (int k = 0; k < z.lattice.up(z.start + plane).length; k++) {
        filtered.expect(firstNode(plane) + k);
      }
    }
    for (long node = 0; !loader.isLive() && node < z.nodes; node++) {
      for (int k = 0; k <= 2 * z.margin; k++) {
        if (inputs.expect(input(node + k)) && z.lattice.isCoarse()) {
          Arrays.stream(z.blend((int) node + k).indices).forEach(loaded::expect);
        }
      }
    }
  }

  private long firstNode(int plane) {
    return z.lattice.firstNode(z.start + plane) - z.firstNode;
  }

  private long input(long inputNode) {
    return z.lattice.isCoarse() ? inputNode : z.pixelAt(z.start - z.margin + inputNode);
  }

  /** Delivers the result at a wanted plane. Each is asked for once, in order. */
  void deliver(int plane, Rows.Sink sink) {
    if (expander == null) {
      filter(plane, sink);
      return;
    }
    float[] weights = z.lattice.up(z.start + plane);
    long first = firstNode(plane);
    float[][][] planes = new float[weights.length][][];
    Arrays.setAll(planes, k -> filtered.get(first + k));
    expander.expand(planes.length == 1 ? Rows.of(planes[0]) : Rows.blend(planes, weights), sink);
    for (int k = 0; k < planes.length; k++) {
      filtered.release(first + k);
    }
  }

  private void blendInput(long inputNode, float[][] result) {
    Blend blend = z.blend((int) inputNode);
    float[][][] planes =
        Arrays.stream(blend.indices).mapToObj(loaded::get).toArray(float[][][]::new);
    loader.blend(planes, blend.weights, result);
    Arrays.stream(blend.indices).forEach(loaded::release);
  }

  private void filter(long node, Rows.Sink sink) {
    Rows[] planes = new Rows[2 * z.margin + 1];
    Arrays.setAll(
        planes,
        k -> loader.isLive() ? loader.live(input(node)) : Rows.of(inputs.get(input(node + k))));
    int width = volume.axes[0].nodes;
    int height = volume.axes[1].nodes;
    int tileWidth = tileWidth(volume);
    int columns = (width - 1) / tileWidth + 1;
    int threads = volume.workers.count();
    // Every strip repeats the rows above it, so strips are high; but threads must end together.
    int strips =
        Math.min(
            height,
            (int) Math.ceil(height / Math.max(128.0, 8.0 * volume.axes[1].margin) / threads)
                * threads);
    volume.workers.run(
        columns * strips,
        (tile, worker) -> {
          if (expander != null) {
            volume.checkCancelled();
          }
          if (filters[worker] == null) {
            filters[worker] = new TileFilter(volume.plan.passes, tileWidth);
          }
          int x = tile % columns * tileWidth;
          long strip = tile / columns;
          int y = (int) (strip * height / strips);
          filters[worker].run(
              planes,
              x,
              y,
              Math.min(tileWidth, width - x),
              (int) ((strip + 1) * height / strips) - y,
              sink);
        });
    for (int k = 0; !loader.isLive() && k < planes.length; k++) {
      inputs.release(input(node + k));
    }
  }

  private static int tileWidth(Volume volume) {
    Axis x = volume.axes[0];
    int columns = Math.max(1, Math.round((float) x.nodes / Math.max(TILE_WIDTH, 8 * x.margin)));
    return (x.nodes - 1) / columns + 1;
  }

  /** An upper bound on the memory of one pipeline. */
  static long bytes(Volume volume) {
    Axis x = volume.axes[0];
    Axis y = volume.axes[1];
    Axis z = volume.axes[2];
    boolean resampled = volume.plan.isResampled();
    long planes = volume.inPlace || resampled || z.margin > 0 ? 2L * z.margin + 1 : 0;
    long reach = volume.plan.reach(2);
    if (z.lattice.isCoarse()) {
      // A reflection or a wrap comes back to planes that a plain edge would have let go.
      long revisited = z.edge == Edge.PERIODIC ? 2 * reach : z.edge == Edge.MIRROR ? reach : 0;
      planes += Math.min(z.max - z.min + 2, z.lattice.down(0).length + 2 + revisited);
    } else {
      planes = Math.min(z.max - z.min + 2, planes + (z.edge == Edge.PERIODIC ? 2 * reach : 0));
    }
    long rows =
        x.lattice.isCoarse() || y.lattice.isCoarse()
            ? y.inputNodes()
            : Math.min(y.inputNodes(), y.max - y.min + 2);
    long bytes = planes * rows * (4L * x.inputNodes() + 96);
    long perThread = TileFilter.bytes(volume.plan.passes, tileWidth(volume));
    if (resampled) {
      bytes +=
          (z.lattice.isCoarse() ? z.lattice.width : 1L) * y.nodes * (4L * x.nodes + 96)
              + 12L * y.inputNodes() * y.lattice.down(0).length;
      perThread += Shrinker.bytes(x.input()) * 3 / 2;
    }
    return bytes + perThread * volume.workers.count();
  }
}
