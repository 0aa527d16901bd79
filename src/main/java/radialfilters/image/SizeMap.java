package radialfilters.image;

import ij.ImagePlus;
import java.util.function.IntUnaryOperator;
import radialfilters.internal.Checks;
import radialfilters.internal.raster.RowImage;
import radialfilters.vary.internal.SizeRows;

/** An open image whose calibrated values set the size of another's blur. */
public final class SizeMap {
  /** The largest |value − focus|. */
  public final double farthest;

  final double focus;
  private final ImagePlanes own;

  /** Whether it is the image that is filtered, whose pixels a preview may have replaced. */
  private final boolean itself;

  /** Whatever is wrong with the map is refused in the name of the key. */
  public SizeMap(String key, ImagePlus map, ImagePlus image, double focus) {
    Checks.require(Double.isFinite(focus), "'focus' must be a number, not %s.", focus);
    Checks.require(
        map.getBitDepth() != 24,
        "'%s' must name a grey image, and \"%s\" is RGB.",
        key,
        map.getTitle());
    Checks.require(
        map.getWidth() == image.getWidth() && map.getHeight() == image.getHeight(),
        "'%s' must name an image of %s × %s pixels, and \"%s\" has %s × %s.",
        key,
        image.getWidth(),
        image.getHeight(),
        map.getTitle(),
        map.getWidth(),
        map.getHeight());
    int count = map.getStackSize();
    Checks.require(
        count == 1 || count == image.getNSlices() || count == image.getStackSize(),
        "'%s' must name an image of one plane, one z-stack or as many planes as the image (%s), and"
            + " \"%s\" has %s.",
        key,
        image.getStackSize(),
        map.getTitle(),
        count);
    this.focus = focus;
    own = new ImagePlanes(map, false);
    itself = map == image;
    SizeRows all = new SizeRows(rows(own, count, z -> z), 1, focus, false);
    farthest = ImageJThreads.call(all::survey).largest;
    Checks.require(
        Double.isFinite(farthest),
        "'%s' names \"%s\", which has an infinite value.",
        key,
        map.getTitle());
  }

  private static RowImage rows(ImagePlanes planes, int depth, IntUnaryOperator index) {
    return new StackRows(
        planes,
        depth,
        z -> planes.get(index.applyAsInt(z)),
        0,
        ValueScale.calibrated(planes.calibration),
        true,
        null);
  }

  /** The map's plane for one of the image's. */
  int planeFor(ImagePlanes image, int index) {
    return own.size == image.size ? index : own.size == 1 ? 0 : image.sliceOf(index);
  }

  /** The values for one plane of the image, or in 3D for the volume that holds it. */
  RowImage at(ImagePlanes image, int index, boolean threeD) {
    return rows(
        itself ? image : own,
        threeD ? image.slices : 1,
        z -> planeFor(image, threeD ? image.atSlice(index, z) : index));
  }

  /** The value under a pixel of the image's current plane. */
  public double valueAt(ImagePlus image, int x, int y) {
    float[] value = new float[1];
    int plane = planeFor(new ImagePlanes(image, false), image.getCurrentSlice() - 1);
    rows(own, 1, z -> plane).read(new long[] {x, y, 0}, value, 1);
    return value[0];
  }
}
