package radialfilters.convolve.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Brings a source plane onto the input nodes in x and y, with the edge rule applied. */
final class Loader {
  private final Volume volume;
  private final Volume.Quantity quantity;
  private final Axis x;
  private final Axis y;
  private final Span span;

  /** Null at full resolution. */
  private final Shrinker shrinker;

  /** For each row, the first one that shows the same source row: such rows share one array. */
  private final int[] twin;

  Loader(Volume volume, Volume.Quantity quantity) {
    this.volume = volume;
    this.quantity = quantity;
    x = volume.axes[0];
    y = volume.axes[1];
    span = x.input();
    shrinker =
        x.lattice.isCoarse() || y.lattice.isCoarse() ? new Shrinker(volume, quantity, span) : null;
    twin = new int[y.inputNodes()];
    Map<Long, Integer> seen = new HashMap<>();
    Arrays.setAll(
        twin,
        row ->
            shrinker != null || isLive() ? row : seen.computeIfAbsent(sourceRow(row), key -> row));
  }

  /** Whether tiles can read the source itself, with no plane in between. */
  boolean isLive() {
    return shrinker == null && !volume.inPlace && volume.axes[2].margin == 0;
  }

  private long sourceRow(int row) {
    return y.pixelAt(y.start - y.margin + row);
  }

  float[][] newPlane() {
    int distinct = (int) IntStream.range(0, twin.length).filter(row -> twin[row] == row).count();
    float[][] rows = volume.newPlane(x.inputNodes(), distinct);
    float[][] plane = new float[twin.length][];
    for (int row = 0, taken = 0; row < plane.length; row++) {
      plane[row] = twin[row] == row ? rows[taken++] : plane[twin[row]];
    }
    return plane;
  }

  Rows live(long z) {
    return (from, n) -> {
      Span part = n == span.length ? span : new Span(x, span.start + from, n);
      float[] real = new float[part.pixels];
      return (row, scratch) -> {
        volume.read(quantity, part, sourceRow(row), z, real);
        part.extend(real, scratch, volume.outside(quantity));
        return scratch;
      };
    };
  }

  void load(long z, float[][] plane) {
    if (shrinker != null) {
      shrinker.shrink(z, plane);
      return;
    }
    volume.inStrips(
        plane.length,
        256,
        (from, to, worker) -> {
          volume.checkCancelled();
          Rows.Reader reader = live(z).open(0, span.length);
          for (int row = from; row < to; row++) {
            if (twin[row] == row) {
              reader.row(row, plane[row]);
            }
          }
        });
  }

  /** Fills a plane with a weighted sum of others. */
  void blend(float[][][] planes, float[] weights, float[][] result) {
    volume.inStrips(
        result.length,
        256,
        (from, to, worker) -> {
          volume.checkCancelled();
          Rows.Reader reader = Rows.blend(planes, weights).open(0, x.inputNodes());
          for (int row = from; row < to; row++) {
            if (twin[row] == row) {
              reader.row(row, result[row]);
            }
          }
        });
  }
}
