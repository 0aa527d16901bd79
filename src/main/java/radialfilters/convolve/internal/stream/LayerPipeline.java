package radialfilters.convolve.internal.stream;

import java.util.Arrays;
import radialfilters.convolve.Edge;
import radialfilters.convolve.internal.rows.PlaneRows;

/**
 * The convolution of one quantity with one layer, delivered a plane at a time and in order.
 *
 * <p>Source planes are loaded onto the lattice in x and y, blended onto it in z, filtered there,
 * and interpolated back. A step that the lattices do not call for is left out.
 */
final class LayerPipeline {
  private final ImageBlock block;
  private final BlockAxis z;
  private final PlaneLoader loader;
  private final PlaneExpander expander;
  private final TileScheduler tiles;

  /** By source plane. */
  private final PlaneStore<float[][]> loaded;

  /** By input node. Without a lattice in z, this is {@link #loaded} again. */
  private final PlaneStore<float[][]> inputs;

  /** By node. Not used if tiles write straight to the sink. */
  private final PlaneStore<float[][]> filtered;

  /** The nodes before this one have been filtered. */
  private long nextNode;

  LayerPipeline(ImageBlock block, ImageBlock.Quantity quantity) {
    this.block = block;
    z = block.axes[2];
    loader = new PlaneLoader(block, quantity);
    expander = block.layer.isResampled() ? new PlaneExpander(block) : null;
    tiles = new TileScheduler(block);
    loaded = new PlaneStore<>(loader::newPlane, loader::load);
    inputs = z.lattice.isCoarse() ? new PlaneStore<>(loader::newPlane, this::blendInput) : loaded;
    filtered =
        new PlaneStore<>(
            () -> block.newPlane(block.axes[0].nodes, block.axes[1].nodes), (node, plane) -> {});
    announceUses();
  }

  private boolean isDirect() {
    return expander == null && tiles.batch == 1;
  }

  private void announceUses() {
    for (int plane = 0; !isDirect() && plane < z.length; plane++) {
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
  void deliver(int plane, PlaneRows.Sink sink) {
    if (isDirect()) {
      filter(plane, sink);
      return;
    }
    float[] weights = z.lattice.up(z.start + plane);
    long first = firstNode(plane);
    while (nextNode < first + weights.length) {
      filterNextBatch();
    }
    float[][][] planes = new float[weights.length][][];
    Arrays.setAll(planes, k -> filtered.get(first + k));
    if (expander == null) {
      copy(planes[0], sink);
    } else {
      expander.expand(
          planes.length == 1 ? PlaneRows.of(planes[0]) : PlaneRows.blend(planes, weights), sink);
    }
    for (int k = 0; k < planes.length; k++) {
      filtered.release(first + k);
    }
  }

  private void copy(float[][] plane, PlaneRows.Sink sink) {
    block.inStrips(
        plane.length,
        256,
        (from, to, worker) -> {
          for (int y = from; y < to; y++) {
            sink.accept(0, y, plane[y], block.axes[0].length);
          }
        });
  }

  private void filterNextBatch() {
    PlaneRows.Sink[] sinks = new PlaneRows.Sink[(int) Math.min(tiles.batch, z.nodes - nextNode)];
    Arrays.setAll(sinks, i -> PlaneRows.into(filtered.get(nextNode + i)));
    filter(nextNode, sinks);
    nextNode += sinks.length;
  }

  private void blendInput(long inputNode, float[][] result) {
    RowBlend blend = z.blend((int) inputNode);
    float[][][] planes =
        Arrays.stream(blend.indices).mapToObj(loaded::get).toArray(float[][][]::new);
    loader.blend(planes, blend.weights, result);
    Arrays.stream(blend.indices).forEach(loaded::release);
  }

  /** Filters a node for each sink, from this one on. */
  private void filter(long node, PlaneRows.Sink... sinks) {
    PlaneRows[] planes = new PlaneRows[2 * z.margin + sinks.length];
    Arrays.setAll(
        planes,
        k ->
            loader.isLive() ? loader.live(input(node)) : PlaneRows.of(inputs.get(input(node + k))));
    tiles.run(planes, sinks, !isDirect());
    for (int i = 0; !loader.isLive() && i < sinks.length; i++) {
      for (int k = 0; k <= 2 * z.margin; k++) {
        inputs.release(input(node + i + k));
      }
    }
  }

  /** An upper bound on the memory of one pipeline. */
  static long bytes(ImageBlock block) {
    BlockAxis x = block.axes[0];
    BlockAxis y = block.axes[1];
    BlockAxis z = block.axes[2];
    boolean resampled = block.layer.isResampled();
    TileScheduler tiles = new TileScheduler(block);
    int batch = tiles.batch;
    long planes = block.inPlace || resampled || z.margin > 0 ? 2L * z.margin + batch : 0;
    long reach = block.layer.reach(2);
    if (z.lattice.isCoarse()) {
      // A reflection or a wrap comes back to planes that a plain edge would have let go.
      boolean reflects = z.edge == Edge.MIRROR || z.edge == Edge.REFLECT;
      long revisited = z.edge == Edge.PERIODIC ? 2 * reach : reflects ? reach : 0;
      planes += Math.min(z.max - z.min + 2, z.lattice.down(0).length + 2 + revisited);
    } else {
      planes = Math.min(z.max - z.min + 2, planes + (z.edge == Edge.PERIODIC ? 2 * reach : 0));
    }
    long rows =
        x.lattice.isCoarse() || y.lattice.isCoarse()
            ? y.inputNodes()
            : Math.min(y.inputNodes(), y.max - y.min + 2);
    long bytes = planes * rows * (4L * x.inputNodes() + 96);
    if (resampled || batch > 1) {
      bytes +=
          (z.lattice.isCoarse() ? z.lattice.width + batch - 1L : batch)
              * y.nodes
              * (4L * x.nodes + 96);
    }
    if (resampled) {
      bytes +=
          12L * y.inputNodes() * y.lattice.down(0).length
              + PlaneShrinker.bytes(x.input()) * 3 / 2 * block.workers.count();
    }
    return bytes + tiles.bytes();
  }
}
