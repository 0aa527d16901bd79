package radialfilters.convolve.internal;

import java.util.List;
import java.util.stream.Collectors;

/** The convolution of one quantity with a whole kernel: a pipeline for each layer, added up. */
final class LayerSum {
  private final Volume volume;
  private final List<Pipeline> pipelines;

  /** The layers so far. Empty if there is only one. */
  private final float[][] sums;

  LayerSum(Volume volume, Volume.Quantity quantity) {
    this.volume = volume;
    pipelines =
        volume.byLayer().map(part -> new Pipeline(part, quantity)).collect(Collectors.toList());
    sums =
        pipelines.size() == 1
            ? new float[0][]
            : volume.newPlane(volume.axes[0].length, volume.axes[1].length);
  }

  static long bytes(Volume volume) {
    long plane = (4L * volume.axes[0].length + 96) * volume.axes[1].length;
    return volume.byLayer().mapToLong(Pipeline::bytes).sum()
        + (volume.plan.layers.size() == 1 ? 0 : plane);
  }

  /**
   * Delivers the result at a wanted plane. Each is asked for once, in order. The sink gets nothing
   * until every layer has read the source plane, so it may overwrite that.
   */
  void deliver(int plane, Rows.Sink sink) {

    for (int i = 0; i < pipelines.size(); i++) {
      Rows.Sink next = i == pipelines.size() - 1 ? sink : volume.intoScratch(sums);
      pipelines.get(i).deliver(plane, i == 0 ? next : adding(next));
    }
  }

  private Rows.Sink adding(Rows.Sink next) {
    return (x, y, row, n) -> {
      float[] sofar = sums[y];
      for (int i = 0; i < n; i++) {
        row[i] += sofar[x + i];
      }
      next.accept(x, y, row, n);
    };
  }
}
