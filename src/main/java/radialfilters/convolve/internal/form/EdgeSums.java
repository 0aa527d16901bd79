package radialfilters.convolve.internal.form;

import java.util.Arrays;
import java.util.Optional;
import radialfilters.convolve.internal.rows.RowLoops;
import radialfilters.kernel.internal.WeightBox;

/**
 * Flat shapes, at the cost of their edge. Neighbouring columns of a disc differ only there, so each
 * column's sum is the last one's plus the few weights that differ. See {@link EdgeSteps}.
 */
final class EdgeSums implements RowForm {
  /** What a weight costs, in multiply-adds: it reads two rows. */
  private static final double TERM = 1.3;

  private final WeightBox box;
  private final EdgeSteps steps;

  EdgeSums(WeightBox box) {
    this.box = box;
    steps = new EdgeSteps(box);
  }

  static Optional<Form> of(LayerWeights weights, Precision precision) {
    return weights.separable().isPresent() || !EdgeSteps.isMostlyFlat(weights.box())
        ? Optional.empty()
        : Optional.of(new EdgeSums(weights.box()));
  }

  @Override
  public int halfWidth(int axis) {
    return box.halfWidth(axis);
  }

  private int terms() {
    return steps.list.stream().mapToInt(step -> step.weights.length).sum();
  }

  @Override
  public double cost() {
    double cost = TERM * terms() + SeparablePasses.FOLD * box.halfWidth(2);
    for (EdgeSteps.Step step : steps.list) {
      cost += 1 + step.sums.length + (step.column < 0 ? 0 : ColumnSums.SHIFT);
    }
    return cost;
  }

  @Override
  public String describe() {
    return "edge sums of " + terms() + (terms() == 1 ? " weight" : " weights");
  }

  @Override
  public long bytes(int width) {
    return ColumnSums.bytes(box, width, steps.sums);
  }

  @Override
  public TileFilter open(int width) {
    return new Runner(width);
  }

  private final class Runner extends ColumnSums {
    private final float[][] sums = new float[steps.sums][];

    Runner(int width) {
      super(EdgeSums.this.box, width);
      Arrays.setAll(sums, i -> newRow());
    }

    @Override
    void sumColumns() {
      for (EdgeSteps.Step step : steps.list) {
        float[] sum = sums[step.target];
        float[] base = step.sums.length == 0 ? zeros : sums[step.sums[0]];
        for (int i = 1; i < step.sums.length; i++, base = sum) {
          RowLoops.fold(sum, base, sums[step.sums[i]], n);
        }
        for (int i = 0; i < step.weights.length; i += 2, base = sum) {
          add(step, i, sum, base);
        }
        if (step.column >= 0) {
          addColumn(base, step.column);
        }
      }
    }

    private void add(EdgeSteps.Step step, int i, float[] sum, float[] base) {
      float[] above = row(-step.y[i], step.z[i]);
      float[] below = step.y[i] == 0 ? zeros : row(step.y[i], step.z[i]);
      int j = i + 1;
      if (j == step.weights.length) {
        RowLoops.addPair(sum, base, step.weights[i], above, below, n);
        return;
      }
      RowLoops.addPairs(
          sum,
          base,
          step.weights[i],
          above,
          below,
          step.weights[j],
          row(-step.y[j], step.z[j]),
          step.y[j] == 0 ? zeros : row(step.y[j], step.z[j]),
          n);
    }
  }
}
