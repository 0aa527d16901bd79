package radialfilters.convolve.internal.stream;

import java.util.Arrays;
import radialfilters.convolve.internal.rows.PlaneRows;

/**
 * The convolution of one quantity with one layer, delivered a plane at a time and in order.
 *
 * <p>Source planes are brought onto the lattices, filtered there, and interpolated back. A step
 * that the lattices do not call for is left out.
 */
final class LayerPipeline {
  private final ImageBlock block;
  private final BlockAxis z;
  private final PlaneExpander expander;
  private final NodeFilter filter;

  /** By node. Not used if tiles write straight to the sink. */
  private final PlaneStore<float[][]> filtered;

  /** The nodes before this one have been filtered. */
  private long nextNode;

  LayerPipeline(ImageBlock block, ImageBlock.Quantity quantity) {
    this.block = block;
    z = block.axes[2];
    expander = block.layer.isResampled() ? new PlaneExpander(block) : null;
    filter = NodeFilter.of(block);
    filter.open(new InputPlanes(block, quantity));
    filtered =
        new PlaneStore<>(
            () -> block.newPlane(block.axes[0].nodes, block.axes[1].nodes), (node, plane) -> {});
    for (int plane = 0; !isDirect(block, filter) && plane < z.length; plane++) {
      for (int k = 0; k < z.lattice.up(z.start + plane).length; k++) {
        filtered.expect(firstNode(plane) + k);
      }
    }
  }

  private static boolean isDirect(ImageBlock block, NodeFilter filter) {
    return !block.layer.isResampled() && filter.batch() == 1 && !block.isSlowInPlace();
  }

  private long firstNode(int plane) {
    return z.lattice.firstNode(z.start + plane) - z.firstNode;
  }

  /** Delivers the result at a wanted plane. Each is asked for once, in order. */
  void deliver(int plane, PlaneRows.Sink sink) {
    if (isDirect(block, filter)) {
      filter.filter(plane, new PlaneRows.Sink[] {sink}, false);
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
    PlaneRows.Sink[] sinks = new PlaneRows.Sink[(int) Math.min(filter.batch(), z.nodes - nextNode)];
    Arrays.setAll(sinks, i -> block.intoScratch(filtered.get(nextNode + i)));
    filter.filter(nextNode, sinks, true);
    nextNode += sinks.length;
  }

  /** An upper bound on the memory of one pipeline. */
  static long bytes(ImageBlock block) {
    BlockAxis x = block.axes[0];
    BlockAxis y = block.axes[1];
    BlockAxis z = block.axes[2];
    NodeFilter filter = NodeFilter.of(block);
    long bytes = filter.bytes();
    if (!isDirect(block, filter)) {
      long planes = filter.batch() + (z.lattice.isCoarse() ? z.lattice.width - 1L : 0);
      bytes += planes * y.nodes * (4L * x.nodes + 96);
    }
    if (block.layer.isResampled()) {
      bytes += PlaneShrinker.bytes(block) + PlaneExpander.bytes(block);
    }
    return bytes;
  }
}
