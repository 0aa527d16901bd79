package radialfilters.convolve.internal.stream;

import radialfilters.convolve.Edge;
import radialfilters.convolve.internal.plan.Lattice;
import radialfilters.convolve.internal.plan.Layer;

/** One axis of a job: the image's extent and edge rule, and the part of it that is wanted. */
final class BlockAxis {
  /** Stands for any position where the edge rule gives no pixel. */
  static final long OUTSIDE = Long.MIN_VALUE;

  final long min;
  final long max;
  final Edge edge;

  /** The wanted pixels. */
  final long start;

  final int length;
  final Lattice lattice;

  /** The nodes that the wanted pixels are made from. */
  final long firstNode;

  final int nodes;

  /** The half-width of the taps on the lattice: as many more nodes are read on each side. */
  final int margin;

  /** The nodes before the first, and after the last, that fill a form's fixed tiles. */
  final int lead;

  private final int trail;

  BlockAxis(long min, long max, Edge edge, long start, int length, Layer layer, int axis) {
    this.min = min;
    this.max = max;
    this.edge = edge;
    this.start = start;
    this.length = length;
    lattice = layer.lattices[axis];
    margin = layer.form.halfWidth(axis);
    long last = start + length - 1;
    firstNode = lattice.firstNode(start);
    nodes = (int) (lattice.firstNode(last) + lattice.up(last).length - firstNode);
    lead = layer.placeInTile(axis, firstNode);
    trail = Math.floorMod(-lead - nodes, layer.tileSize(axis));
  }

  int inputNodes() {
    return lead + nodes + trail + 2 * margin;
  }

  long firstInputNode() {
    return firstNode - lead - margin;
  }

  /** The pixel of the image that stands at a position, or {@link #OUTSIDE}. */
  long pixelAt(long position) {
    if (position >= min && position <= max) {
      return position;
    }
    long size = max - min + 1;
    switch (edge) {
      case NEAREST:
        return position < min ? min : max;
      case PERIODIC:
        return min + Math.floorMod(position - min, size);
      case MIRROR:
        return max - Math.abs(size - 1 - Math.floorMod(position - min, Math.max(1, 2 * size - 2)));
      case REFLECT:
        long turned = Math.floorMod(position - min, 2 * size);
        return min + Math.min(turned, 2 * size - 1 - turned);
      default:
        return OUTSIDE;
    }
  }

  /** The same for an input node, at full resolution. */
  long pixelOfNode(long inputNode) {
    return pixelAt(firstInputNode() + inputNode);
  }

  /** The positions that the input nodes are made from. */
  PixelSpan input() {
    long first = lattice.firstPixel(firstInputNode());
    long lastNode = firstInputNode() + inputNodes() - 1;
    return new PixelSpan(
        this, first, (int) (lattice.firstPixel(lastNode) + lattice.down(lastNode).length - first));
  }

  /** The wanted pixels and so many more on each side. */
  PixelSpan around(int reach) {
    return new PixelSpan(this, start - reach, length + 2 * reach);
  }

  /**
   * The pixels of the image that make an input node, with the edge rule folded into the weights.
   */
  RowBlend blend(int inputNode) {
    long node = firstInputNode() + inputNode;
    return new RowBlend(lattice.firstPixel(node), lattice.down(node), this::pixelAt);
  }

  /** How many positions within reach of a wanted pixel count: all, unless the edge is ignored. */
  long counted(int index, int reach) {
    long position = start + index;
    return edge != Edge.IGNORE
        ? 2L * reach + 1
        : Math.max(0, Math.min(max, position + reach) - Math.max(min, position - reach) + 1);
  }
}
