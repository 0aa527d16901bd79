package radialfilters.convolve;

import java.util.Arrays;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.img.cell.LazyCellImg;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import radialfilters.internal.Cache;
import radialfilters.internal.Checks;

/** A cell image whose cells are filtered when they are first read. */
final class LazyResult {
  private LazyResult() {}

  static Img<FloatType> of(
      RadialConvolution convolution,
      RandomAccessibleInterval<? extends RealType<?>> image,
      long[] reach,
      long cacheBytes) {
    Checks.require(cacheBytes > 0, "The cache needs a size above 0 bytes, not %s.", cacheBytes);
    int[] size = cellSize(image, reach, cacheBytes);
    CellGrid grid = new CellGrid(image.dimensionsAsLongArray(), size);
    Cache<Long, Cell<FloatArray>> cache =
        new Cache<>(
            (int) Math.max(1, Math.min(1 << 20, cacheBytes / 4 / Intervals.numElements(size))));
    return new LazyCellImg<>(
        grid,
        new FloatType(),
        index ->
            cache.get(
                index,
                () -> {
                  long[] min = new long[size.length];
                  int[] dimensions = new int[size.length];
                  grid.getCellDimensions(index, min, dimensions);
                  float[] pixels = new float[(int) Intervals.numElements(dimensions)];
                  long[] corner = min.clone();
                  Arrays.setAll(corner, d -> min[d] + image.min(d));
                  convolution.apply(
                      image,
                      Views.translate(
                          ArrayImgs.floats(
                              pixels, Arrays.stream(dimensions).asLongStream().toArray()),
                          corner));
                  return new Cell<>(dimensions, min, new FloatArray(pixels));
                }));
  }

  /**
   * Cells should be large beside the kernel. But reading in flat order comes back to every cell of
   * a layer, so they are made thinner, from the last axis down, until a layer fits the cache.
   */
  private static int[] cellSize(Interval image, long[] reach, long cacheBytes) {
    int[] size = new int[reach.length];
    Arrays.setAll(
        size,
        d ->
            (int)
                Math.min(
                    image.dimension(d), d < 2 ? 512 : Math.max(1, Math.min(64, 4 * reach[d]))));
    for (int d = size.length - 1; d > 0; d--) {
      double layer = 4;
      for (int below = 0; below < d; below++) {
        layer *= (double) ((image.dimension(below) - 1) / size[below] + 1) * size[below];
      }
      for (int above = d + 1; above < size.length; above++) {
        layer *= size[above];
      }
      size[d] = (int) Math.max(1, Math.min(size[d], cacheBytes / layer));
    }
    return size;
  }
}
