package radialfilters.convolve.internal.stream;

import java.util.Arrays;
import radialfilters.convolve.Edge;
import radialfilters.convolve.internal.rows.PlaneRows;

/**
 * The planes that a form reads: source planes, loaded onto the lattice in x and y and blended onto
 * it in z. Planes that the edge rule repeats have one key, and are made once.
 */
final class InputPlanes {
  private final BlockAxis z;
  private final PlaneLoader loader;

  /** By source plane. */
  private final PlaneStore<float[][]> loaded;

  /** By key. Without a lattice in z, this is {@link #loaded} again. */
  private final PlaneStore<float[][]> inputs;

  private boolean live;

  InputPlanes(ImageBlock block, ImageBlock.Quantity quantity) {
    z = block.axes[2];
    loader = new PlaneLoader(block, quantity);
    live = loader.isLive();
    loaded = new PlaneStore<>(loader::newPlane, loader::load);
    inputs = z.lattice.isCoarse() ? new PlaneStore<>(loader::newPlane, this::blend) : loaded;
  }

  /** Promises to read no pixel after the result at its position is written. */
  void readAhead() {
    live = loader.isPlain() && !z.lattice.isCoarse();
  }

  long key(long inputNode) {
    return z.lattice.isCoarse() ? inputNode : z.pixelOfNode(inputNode);
  }

  /** Announces a use. */
  void expect(long key) {
    if (!live && inputs.expect(key) && z.lattice.isCoarse()) {
      Arrays.stream(z.blend((int) key).indices).forEach(loaded::expect);
    }
  }

  PlaneRows get(long key) {
    return live ? loader.live(key) : PlaneRows.of(inputs.get(key));
  }

  /** Ends one announced use. */
  void release(long key) {
    if (!live) {
      inputs.release(key);
    }
  }

  private void blend(long inputNode, float[][] result) {
    RowBlend blend = z.blend((int) inputNode);
    float[][][] planes =
        Arrays.stream(blend.indices).mapToObj(loaded::get).toArray(float[][][]::new);
    loader.blend(planes, blend.weights, result);
    Arrays.stream(blend.indices).forEach(loaded::release);
  }

  /** The most planes that are held for a window of so many, which moves along z. */
  static long held(ImageBlock block, long window) {
    BlockAxis z = block.axes[2];
    long distinct = z.max - z.min + (z.edge == Edge.ZERO || z.edge == Edge.IGNORE ? 2 : 1);
    return z.lattice.isCoarse()
        ? window
        : Math.min(distinct, window + (z.edge == Edge.PERIODIC ? 2L * z.margin : 0));
  }

  /** An upper bound on the memory, if so many input planes are held. */
  static long bytes(ImageBlock block, long inputs) {
    BlockAxis x = block.axes[0];
    BlockAxis y = block.axes[1];
    BlockAxis z = block.axes[2];
    long planes = inputs;
    if (z.lattice.isCoarse()) {
      // A reflection or a wrap comes back to planes that a plain edge would have let go.
      long reach = block.layer.reach(2);
      boolean reflects = z.edge == Edge.MIRROR || z.edge == Edge.REFLECT;
      long revisited = z.edge == Edge.PERIODIC ? 2 * reach : reflects ? reach : 0;
      planes += Math.min(z.max - z.min + 2, z.lattice.down(0).length + 2 + revisited);
    }
    boolean shrunk = x.lattice.isCoarse() || y.lattice.isCoarse();
    long rows = shrunk ? y.inputNodes() : Math.min(y.inputNodes(), y.max - y.min + 2);
    return planes * rows * (4L * x.inputNodes() + 96);
  }
}
