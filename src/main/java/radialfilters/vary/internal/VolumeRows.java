package radialfilters.vary.internal;

import java.util.Arrays;
import net.imglib2.Interval;
import radialfilters.internal.raster.RowImage;

/**
 * A plane or a volume of an image, as three axes from 0. Where the image lacks an axis or has only
 * one position along it, that position serves for all.
 */
public final class VolumeRows extends RowImage {
  private final RowImage image;
  private final long[] corner;

  /** The volume begins at a position in an image of as many axes or more. */
  public VolumeRows(RowImage image, long[] corner, Interval size) {
    super(size);
    this.image = image;
    this.corner = corner.clone();
  }

  private long[] inImage(long[] position) {
    long[] at = Arrays.copyOf(corner, image.numDimensions());
    for (int d = 0; d < at.length; d++) {
      at[d] = image.dimension(d) == 1 ? image.min(d) : at[d] + (d < 3 ? position[d] : 0);
    }
    return at;
  }

  @Override
  public void read(long[] position, float[] row, int length) {
    image.read(inImage(position), row, length);
  }

  @Override
  public void write(long[] position, float[] row, int length) {
    image.write(inImage(position), row, length);
  }

  @Override
  public boolean holdsNan() {
    return image.holdsNan();
  }
}
