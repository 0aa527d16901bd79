package radialfilters.convolve.internal.stream;

import java.util.ArrayList;
import java.util.List;
import radialfilters.convolve.internal.rows.PlaneRows;
import radialfilters.convolve.internal.rows.RowLoops;

/** The convolution of one quantity with a whole kernel: a pipeline for each layer, added up. */
final class LayerSum {
  private final ImageBlock block;
  private final List<LayerPipeline> pipelines = new ArrayList<>();

  /** The layers so far. Empty if there is only one. */
  private final float[][] sums;

  private final float divisor;

  LayerSum(ImageBlock block, ImageBlock.Quantity quantity) {
    this.block = block;
    for (ImageBlock part : block.byLayer()) {
      pipelines.add(new LayerPipeline(part, quantity));
    }
    sums =
        pipelines.size() == 1
            ? new float[0][]
            : block.newPlane(block.axes[0].length, block.axes[1].length);
    divisor = block.plan.responseToOnes();
  }

  static long bytes(ImageBlock block) {
    long plane = (4L * block.axes[0].length + 96) * block.axes[1].length;
    long bytes = block.plan.layers.size() == 1 ? 0 : plane;
    for (ImageBlock part : block.byLayer()) {
      bytes += LayerPipeline.bytes(part);
    }
    return bytes;
  }

  /**
   * Delivers the result at a wanted plane. Each is asked for once, in order. The sink gets nothing
   * until every layer has read the source plane, so it may overwrite that.
   */
  void deliver(int plane, PlaneRows.Sink sink) {

    for (int i = 0; i < pipelines.size(); i++) {
      PlaneRows.Sink next = i == pipelines.size() - 1 ? dividing(sink) : block.intoScratch(sums);
      pipelines.get(i).deliver(plane, i == 0 ? next : adding(next));
    }
  }

  private PlaneRows.Sink dividing(PlaneRows.Sink next) {
    return divisor == 1
        ? next
        : (x, y, row, n) -> {
          RowLoops.divide(row, divisor, n);
          next.accept(x, y, row, n);
        };
  }

  private PlaneRows.Sink adding(PlaneRows.Sink next) {
    return (x, y, row, n) -> {
      float[] sofar = sums[y];
      for (int i = 0; i < n; i++) {
        row[i] += sofar[x + i];
      }
      next.accept(x, y, row, n);
    };
  }
}
