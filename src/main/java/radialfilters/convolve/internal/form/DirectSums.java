package radialfilters.convolve.internal.form;

import java.util.Arrays;
import java.util.Optional;
import radialfilters.convolve.internal.rows.RowLoops;
import radialfilters.kernel.internal.WeightBox;

/** Any weights, one by one: a multiply-add for each set of up to eight that mirror one another. */
final class DirectSums implements RowForm {
  /** Components are not written out beyond this count: their passes are far quicker. */
  private static final double MOST_FROM_COMPONENTS = 400;

  private final WeightBox box;
  private final long weights;
  private final int lines;

  private DirectSums(WeightBox box) {
    this.box = box;
    long count = 0;
    int used = 0;
    for (int z = 0; z <= box.halfWidth(2); z++) {
      for (int y = 0; y <= box.halfWidth(1); y++) {
        count += box.line(y, z).length;
        used += box.line(y, z).length > 0 ? 1 : 0;
      }
    }
    weights = count;
    lines = used;
  }

  static Optional<Form> of(LayerWeights weights, Precision precision) {
    return weights.separable().isPresent() && weights.count() > MOST_FROM_COMPONENTS
        ? Optional.empty()
        : Optional.of(new DirectSums(weights.box()));
  }

  @Override
  public int halfWidth(int axis) {
    return box.halfWidth(axis);
  }

  @Override
  public double cost() {
    return weights
        + SeparablePasses.FOLD * (lines + box.halfWidth(2))
        + ColumnSums.SHIFT * (box.halfWidth(0) + 1);
  }

  @Override
  public String describe() {
    return "direct sums of " + weights + (weights == 1 ? " weight" : " weights");
  }

  @Override
  public long bytes(int width) {
    return ColumnSums.bytes(box, width, box.halfWidth(0) + 5);
  }

  @Override
  public TileFilter open(int width) {
    return new Runner(box, width);
  }

  /** Four folded rows stay in the first-level cache while every column takes its share of them. */
  private static final class Runner extends ColumnSums {
    private final float[][] space = new float[4][];
    private final float[][] folded = new float[4][];
    private final float[][] lines = new float[4][];
    private final float[][] taken = new float[4][];
    private final float[] weights = new float[4];
    private final float[][] columns;
    private final boolean[] begun;

    Runner(WeightBox box, int width) {
      super(box, width);
      columns = new float[box.halfWidth(0) + 1][];
      begun = new boolean[columns.length];
      Arrays.setAll(space, i -> newRow());
      Arrays.setAll(columns, k -> newRow());
    }

    @Override
    void sumColumns() {
      Arrays.fill(begun, false);
      int count = 0;
      // From the outside in, so that small weights are added first.
      for (int z = box.halfWidth(2); z >= 0; z--) {
        for (int y = box.halfWidth(1); y >= 0; y--) {
          lines[count] = box.line(y, z);
          if (lines[count].length > 0) {
            folded[count] = y == 0 ? row(0, z) : space[count];
            if (y > 0) {
              RowLoops.fold(folded[count], row(-y, z), row(y, z), n);
            }
            count++;
          }
          if (count == 4 || (y == 0 && z == 0)) {
            addLines(count);
            count = 0;
          }
        }
      }
      for (int k = columns.length - 1; k >= 0; k--) {
        if (begun[k]) {
          addColumn(columns[k], k);
        }
      }
    }

    private void addLines(int count) {
      for (int k = 0; k < columns.length; k++) {
        int used = 0;
        for (int i = 0; i < count; i++) {
          if (k < lines[i].length && lines[i][k] != 0) {
            taken[used] = folded[i];
            weights[used++] = lines[i][k];
          }
        }
        RowLoops.sum(columns[k], begun[k] ? columns[k] : zeros, taken, weights, used, n);
        begun[k] |= used > 0;
      }
    }
  }
}
