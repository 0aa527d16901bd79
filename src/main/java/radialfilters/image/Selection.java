package radialfilters.image;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;

/** The pixels that may change: an area selection within the image, or else the whole image. */
final class Selection {
  static final Selection NOTHING = new Selection(new Rectangle(), null, null);

  final Rectangle bounds;

  /** Null for a rectangle. It covers the selection's own bounds, which may pass the border. */
  private final byte[] mask;

  private final Rectangle maskBounds;

  private Selection(Rectangle bounds, byte[] mask, Rectangle maskBounds) {
    this.bounds = bounds;
    this.mask = mask;
    this.maskBounds = maskBounds;
  }

  static Selection of(ImagePlus image) {
    Rectangle whole = new Rectangle(image.getWidth(), image.getHeight());
    Roi roi = image.getRoi();
    if (roi == null || !roi.isArea()) {
      return new Selection(whole, null, null);
    }
    ImageProcessor mask = roi.getMask();
    Rectangle own = roi.getBounds();
    byte[] inside = mask == null ? null : (byte[]) mask.getPixelsCopy();
    Rectangle area =
        mask == null ? own : new Rectangle(own.x, own.y, mask.getWidth(), mask.getHeight());
    return new Selection(whole.intersection(area), inside, area);
  }

  boolean isRectangle() {
    return mask == null;
  }

  boolean covers(ImagePlanes planes) {
    return mask == null && bounds.width == planes.width && bounds.height == planes.height;
  }

  /** For a pixel within the bounds. */
  boolean contains(int x, int y) {
    return mask == null || mask[(y - maskBounds.y) * maskBounds.width + x - maskBounds.x] != 0;
  }

  long countNan(float[] plane, int width) {
    long count = 0;
    for (int y = bounds.y; y < bounds.y + bounds.height; y++) {
      for (int x = bounds.x; x < bounds.x + bounds.width; x++) {
        count += Float.isNaN(plane[y * width + x]) && contains(x, y) ? 1 : 0;
      }
    }
    return count;
  }

  Interval region(int firstSlice, int count) {
    int width = Math.max(0, bounds.width);
    int height = Math.max(0, bounds.height);
    return Intervals.createMinSize(bounds.x, bounds.y, firstSlice, width, height, count);
  }
}
