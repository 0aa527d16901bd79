package radialfilters.convolve.internal.form;

import java.util.List;
import java.util.Optional;
import radialfilters.convolve.internal.rows.PlaneRows;
import radialfilters.internal.Spares;
import radialfilters.kernel.internal.WeightBox;

/**
 * Positive weights in 2D, with each result right to a share of itself. A transform gives the rows
 * that are not much darker than their block, and exact sums give the others.
 */
public final class CheckedBlocks implements BlockForm {
  /** A bound on a transform's rounding, as a fraction of the largest mean of a cell. */
  private static final float ROUNDING = 1e-6f;

  /** Beside a cell that is so many times darker than a result may be, some result will be too. */
  private static final float HOPELESS = 30;

  private final HartleyBlocks blocks;
  private final RowForm exact;
  private final float darkest;
  private final Spares<TileFilter> runners = new Spares<>();

  private CheckedBlocks(HartleyBlocks blocks, RowForm exact, double share) {
    this.blocks = blocks;
    this.exact = exact;
    darkest = (float) (ROUNDING / share);
  }

  /**
   * The exact form of these weights, or one that is quicker and errs by at most a share of each
   * result.
   */
  public static Form of(RowForm exact, WeightBox weights, double share, List<Form.Kind> kinds) {
    Precision precision = new Precision(weights.peak(), weights.sum(), share * weights.peak());
    Form quick = Forms.cheapest(kinds, new LayerWeights(weights), precision).orElse(exact);
    return quick instanceof HartleyBlocks && quick.cost() < exact.cost()
        ? new CheckedBlocks((HartleyBlocks) quick, exact, share)
        : exact;
  }

  @Override
  public int halfWidth(int axis) {
    return blocks.halfWidth(axis);
  }

  @Override
  public double cost() {
    return exact.cost();
  }

  @Override
  public String describe() {
    return blocks.describe() + ", and in the dark " + exact.describe();
  }

  @Override
  public int tileSize(int axis) {
    return blocks.tileSize(axis);
  }

  @Override
  public long bytes(int filters) {
    return blocks.bytes(filters);
  }

  @Override
  public Optional<RowForm> fallback() {
    return Optional.of(exact);
  }

  @Override
  public TileFilter open() {
    return runners.take(Runner::new);
  }

  @Override
  public void close(TileFilter filter) {
    runners.handBack(filter);
  }

  private final class Runner implements TileFilter {
    private final int width = tileSize(0);
    private final int height = tileSize(1);
    private final BlockReader block = new BlockReader(blocks);
    private final float[][] spectrum = block.transform.newSpectrum();
    private final float[][] response = blocks.response(block.transform, spectrum);

    @Override
    public int[] filter(PlaneRows plane, int x, int y, boolean outliers, PlaneRows.Sink sink) {
      float constant = block.measure(plane, x, y, spectrum);
      float least = darkest * block.cells.largest();
      if (!block.cells.anyLeft()) {
        block.fill(constant, response, sink);
        return null;
      }
      int from = 0;
      int to = height;
      if (block.cells.smallestInner() * HOPELESS > least) {
        block.filter(null, spectrum, response);
        while (from < to && isBright(from, least)) {
          sink.accept(0, from, block.result(spectrum, from), width);
          from++;
        }
        while (from < to && isBright(to - 1, least)) {
          to--;
          sink.accept(0, to, block.result(spectrum, to), width);
        }
      }
      return from < to ? new int[] {from, to} : null;
    }

    private boolean isBright(int y, float least) {
      float[] row = block.result(spectrum, y);
      for (int i = 0; i < width; i++) {
        if (!(row[i] >= least)) {
          return false;
        }
      }
      return true;
    }
  }
}
