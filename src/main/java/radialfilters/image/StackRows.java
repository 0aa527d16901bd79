package radialfilters.image;

import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import net.imglib2.FinalInterval;
import radialfilters.internal.raster.PixelRows;
import radialfilters.internal.raster.RowImage;

/** One colour of some ImageJ planes as an XYZ image, on their own arrays. */
final class StackRows extends RowImage {
  private final ImagePlanes planes;
  private final IntFunction<Object> slices;
  private final int shift;
  private final ValueScale scale;
  private final boolean holdsNan;
  private final Selection selection;

  /** Is told the slice of each row. */
  IntConsumer beforeWriting = z -> {};

  /**
   * Integer pixels are read and written through the scale.
   *
   * @param holdsNan whether a value that is read or written can be NaN
   * @param selection limits what is written; null for no limit
   */
  StackRows(
      ImagePlanes planes,
      int depth,
      IntFunction<Object> slices,
      int colour,
      ValueScale scale,
      boolean holdsNan,
      Selection selection) {
    super(new FinalInterval(planes.width, planes.height, depth));
    this.planes = planes;
    this.slices = slices;
    this.scale = scale;
    this.holdsNan = holdsNan;
    this.selection = selection;
    shift = 16 - 8 * colour;
  }

  @Override
  public void read(long[] position, float[] row, int count) {
    Object pixels = slices.apply((int) position[2]);
    int offset = (int) (position[1] * planes.width + position[0]);
    if (pixels instanceof int[]) {
      int[] rgb = (int[]) pixels;
      for (int i = 0; i < count; i++) {
        row[i] = (rgb[offset + i] >> shift) & 0xff;
      }
      return;
    }
    PixelRows.read(pixels, offset, row, count);
    if (!(pixels instanceof float[])) {
      scale.fromRaw(row, count);
    }
  }

  @Override
  public void readLevels(long[] position, float[] row, int count, float[] table) {
    Object pixels = slices.apply((int) position[2]);
    if (!(pixels instanceof int[])) {
      super.readLevels(position, row, count, table);
      return;
    }
    int[] rgb = (int[]) pixels;
    int offset = (int) (position[1] * planes.width + position[0]);
    for (int i = 0; i < count; i++) {
      row[i] = table[(rgb[offset + i] >> shift) & 0xff];
    }
  }

  @Override
  public void write(long[] position, float[] row, int count) {
    Object pixels = slices.apply((int) position[2]);
    beforeWriting.accept((int) position[2]);
    int x = (int) position[0];
    int y = (int) position[1];
    if (selection == null || selection.isRectangle()) {
      store(row, pixels, y * planes.width + x, count);
      return;
    }
    for (int from = 0; from < count; from++) {
      int to = from;
      while (to < count && selection.contains(x + to, y)) {
        to++;
      }
      if (to > from) {
        System.arraycopy(row, from, row, 0, to - from);
        store(row, pixels, y * planes.width + x + from, to - from);
      }
      from = to;
    }
  }

  private void store(float[] row, Object pixels, int offset, int count) {
    if (pixels instanceof int[]) {
      int[] rgb = (int[]) pixels;
      PixelRows.round(row, 255, count);
      for (int i = 0; i < count; i++) {
        rgb[offset + i] =
            (rgb[offset + i] & ~(0xff << shift))
                | ((Float.floatToRawIntBits(row[i]) & 0xff) << shift);
      }
      return;
    }
    if (!(pixels instanceof float[])) {
      scale.toRaw(row, count);
    }
    PixelRows.write(row, pixels, offset, count);
  }

  @Override
  public boolean holdsNan() {
    return holdsNan;
  }
}
