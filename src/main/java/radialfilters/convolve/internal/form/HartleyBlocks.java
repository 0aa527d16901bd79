package radialfilters.convolve.internal.form;

import java.util.Arrays;
import java.util.Optional;
import radialfilters.convolve.internal.rows.RowHartley;
import radialfilters.internal.Spares;

/**
 * Any weights, by a Hartley transform of overlapping blocks along x and y. The kernel is even, so
 * there it is a real factor for each frequency, and along z it is applied directly. The cost does
 * not depend on the number of components, and hardly on the size.
 */
final class HartleyBlocks implements StackForm<HartleyStackRunner.Tile> {
  /** The size along each axis is chosen for planes of these widths, unless the image has a say. */
  private static final int[] USUAL_PLANES = {512, 1024, 2048, 3000};

  private static final int[] USUAL_VOLUMES = {256, 512, 1024};
  private static final int LARGEST = 5120;

  /** About so many of a lattice's nodes lie beyond a plane, on its two sides together. */
  private static final int NODES_OUTSIDE = 7;

  /** In 3D, blocks that cover so many times a plane and its margins give way to larger ones. */
  private static final double WASTEFUL = 1.2;

  final int[] size = new int[2];
  private final LayerWeights weights;
  private final Spares<TileFilter> runners = new Spares<>();

  /** The first filter makes the one that it needs. */
  private float[][] response;

  private StackResponse stackResponse;

  /** The width and the height of the planes. 0 stands for any usual one. */
  private final int[] plane;

  private HartleyBlocks(LayerWeights weights, int[] plane) {
    this.plane = plane;
    this.weights = weights;
    for (int axis = 0; axis < 2; axis++) {
      size[axis] = cheapest(axis, largest(axis));
      if (halfWidth(2) > 0 && plane[axis] > 0) {
        int nodes = nodes(plane[axis], axis, 8);
        if (covered(size[axis], axis, nodes) > WASTEFUL * (nodes + 2 * halfWidth(axis))) {
          size[axis] = cheapest(axis, Math.min(LARGEST, 3 * largest(axis) / 2));
        }
      }
    }
  }

  private int cheapest(int axis, int largest) {
    // In 3D a size that fits closely saves memory, which is worth a slower odd factor.
    int mostFactor = halfWidth(2) > 0 ? 9 : 7;
    double least = Double.MAX_VALUE;
    int best = 0;
    for (int power = 8; power <= LARGEST; power *= 2) {
      for (int n = 4 * power; n <= mostFactor * power; n += power) {
        double cost = n > largest || n < 2.2 * halfWidth(axis) ? least : squareCost(n, axis);
        if (cost < least) {
          least = cost;
          best = n;
        }
      }
    }
    return best;
  }

  private int nodes(int pixels, int axis, int least) {
    double step = weights.step(axis);
    return Math.max(least, step > 1 ? (int) (pixels / step) + NODES_OUTSIDE : pixels);
  }

  /** The length of all the blocks that so many nodes take. */
  private double covered(int n, int axis, int nodes) {
    return Math.ceil((double) nodes / (n - 2 * halfWidth(axis))) * n;
  }

  static Optional<Form> of(LayerWeights weights, Precision precision, int... plane) {
    int narrowest = Math.min(weights.halfWidth(0), weights.halfWidth(1));
    int widest = Math.max(weights.halfWidth(0), weights.halfWidth(1));
    return precision.slack > 0 && narrowest > 0 && 2.5 * widest <= LARGEST
        ? Optional.of(new HartleyBlocks(weights, Arrays.copyOf(plane, 2)))
        : Optional.empty();
  }

  /**
   * Larger blocks gain little, their memory grows as the square, and a small region costs a whole
   * one. In 3D the memory is mostly that of whole planes, of which a large block wastes less,
   * unless the kernel is small.
   */
  private int largest(int axis) {
    int halfWidth = halfWidth(axis);
    if (halfWidth(2) > 0 && halfWidth <= 10) {
      return 224;
    }
    return Math.min(LARGEST, Math.max(halfWidth(2) > 0 ? 448 : 256, 200 + 5 * halfWidth));
  }

  /** The cost for each node if both axes were like this one. */
  private double squareCost(int n, int axis) {
    int[] widths =
        plane[axis] > 0 ? new int[] {plane[axis]} : halfWidth(2) > 0 ? USUAL_VOLUMES : USUAL_PLANES;
    double overlap = 0;
    for (int usual : widths) {
      int width = nodes(usual, axis, plane[axis] > 0 ? 8 : 3 * halfWidth(axis));
      overlap += Math.pow(covered(n, axis, width) / width, 2) / widths.length;
    }
    // Short rows are mostly the start-up of their loops, and large blocks outgrow the cache.
    double perNode = 102 + 10_000.0 / n + n / 22.0 + 3.5 * (n / Integer.lowestOneBit(n) - 1);
    // Reading and writing the image is not counted for any form. In 3D, the others' multiply-adds
    // wait longer for memory.
    return halfWidth(2) == 0
        ? overlap * perNode - 80
        : 0.6 * overlap * (perNode + halfWidth(2) * (4 + 600.0 / n)) - 40;
  }

  synchronized float[][] response(HartleyBlock block, float[][] scratch) {
    if (response == null) {
      response = block.response(weights.box(), 0, scratch);
    }
    return response;
  }

  synchronized StackResponse stackResponse(HartleyBlock block, float[][] scratch) {
    if (stackResponse == null) {
      stackResponse = new StackResponse(weights.box(), block, scratch);
    }
    return stackResponse;
  }

  @Override
  public BlockForm fittedTo(int width, int height) {
    HartleyBlocks fitted = new HartleyBlocks(weights, new int[] {width, height});
    return Arrays.equals(fitted.size, size) ? this : fitted;
  }

  @Override
  public int halfWidth(int axis) {
    return weights.halfWidth(axis);
  }

  @Override
  public int spread(int axis) {
    return axis < 2 ? 2 * halfWidth(axis) - 1 : halfWidth(axis);
  }

  @Override
  public double cost() {
    return Math.sqrt(squareCost(size[0], 0) * squareCost(size[1], 1));
  }

  @Override
  public String describe() {
    return "Hartley blocks of " + size[0] + " × " + size[1];
  }

  @Override
  public int tileSize(int axis) {
    return size[axis] - 2 * halfWidth(axis);
  }

  @Override
  public long bytes(int filters) {
    return (size[0] == size[1] ? 1 : 2) * tileBytes() * filters + tileBytes() / 2;
  }

  @Override
  public TileFilter open() {
    return runners.take(() -> new HartleyRunner(this));
  }

  @Override
  public void close(TileFilter filter) {
    runners.handBack(filter);
  }

  @Override
  public HartleyStackRunner.Tile newTile() {
    return new HartleyStackRunner.Tile();
  }

  @Override
  public long tileBytes() {
    return 4L * (size[0] + RowHartley.SPARE) * (size[1] + 16);
  }

  @Override
  public long stackBytes(int sinks, int filters) {
    // Outliers make a filter set its results aside.
    long aside = 4L * tileSize(1) * (tileSize(0) + 4);
    int blocks = sinks + (size[0] == size[1] ? 0 : 1);
    return (blocks * tileBytes() + aside) * filters + tileBytes() * (halfWidth(2) + 1) / 4;
  }

  @Override
  public StackFilter<HartleyStackRunner.Tile> openStack() {
    return new HartleyStackRunner(this);
  }
}
