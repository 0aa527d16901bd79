package radialfilters.convolve.internal.stream;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import radialfilters.convolve.internal.rows.PlaneRows;

/** Brings a source plane onto the input nodes in x and y, with the edge rule applied. */
final class PlaneLoader {
  private final ImageBlock block;
  private final ImageBlock.Quantity quantity;
  private final BlockAxis x;
  private final BlockAxis y;
  private final PixelSpan span;

  /** Null at full resolution. */
  private final PlaneShrinker shrinker;

  /** For each row, the first one that shows the same source row: such rows share one array. */
  private final int[] twin;

  PlaneLoader(ImageBlock block, ImageBlock.Quantity quantity) {
    this.block = block;
    this.quantity = quantity;
    x = block.axes[0];
    y = block.axes[1];
    span = x.input();
    shrinker =
        x.lattice.isCoarse() || y.lattice.isCoarse()
            ? new PlaneShrinker(block, quantity, span)
            : null;
    twin = new int[y.inputNodes()];
    Map<Long, Integer> seen = new HashMap<>();
    Arrays.setAll(
        twin,
        row ->
            shrinker != null || isLive()
                ? row
                : seen.computeIfAbsent(y.pixelOfNode(row), key -> row));
  }

  /** Whether a plane's input nodes are just its pixels. */
  boolean isPlain() {
    return shrinker == null;
  }

  /** Whether tiles can read the source itself, with no plane in between. */
  boolean isLive() {
    return shrinker == null && !block.inPlace && block.axes[2].margin == 0;
  }

  float[][] newPlane() {
    int distinct = (int) IntStream.range(0, twin.length).filter(row -> twin[row] == row).count();
    float[][] rows = block.newPlane(x.inputNodes(), distinct);
    float[][] plane = new float[twin.length][];
    for (int row = 0, taken = 0; row < plane.length; row++) {
      plane[row] = twin[row] == row ? rows[taken++] : plane[twin[row]];
    }
    return plane;
  }

  PlaneRows live(long z) {
    return (from, n) -> {
      PixelSpan part = n == span.length ? span : new PixelSpan(x, span.start + from, n);
      if (part.isInside()) {
        return (row, scratch) -> {
          block.read(quantity, part, y.pixelOfNode(row), z, scratch);
          return scratch;
        };
      }
      float[] real = new float[part.pixels];
      return (row, scratch) -> {
        block.read(quantity, part, y.pixelOfNode(row), z, real);
        part.extend(real, scratch, block.outside(quantity));
        return scratch;
      };
    };
  }

  void load(long z, float[][] plane) {
    if (shrinker != null) {
      shrinker.shrink(z, plane);
      return;
    }
    block.inStrips(
        plane.length,
        256,
        (from, to, worker) -> {
          block.checkCancelled();
          PlaneRows.Reader reader = live(z).open(0, span.length);
          for (int row = from; row < to; row++) {
            if (twin[row] == row) {
              reader.row(row, plane[row]);
            }
          }
        });
  }

  /** Fills a plane with a weighted sum of others. */
  void blend(float[][][] planes, float[] weights, float[][] result) {
    block.inStrips(
        result.length,
        256,
        (from, to, worker) -> {
          block.checkCancelled();
          PlaneRows.Reader reader = PlaneRows.blend(planes, weights).open(0, x.inputNodes());
          for (int row = from; row < to; row++) {
            if (twin[row] == row) {
              reader.row(row, result[row]);
            }
          }
        });
  }
}
