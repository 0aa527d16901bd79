package radialfilters.internal.raster;

import net.imglib2.AbstractInterval;
import net.imglib2.Interval;
import net.imglib2.Point;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.FloatAccess;
import net.imglib2.type.numeric.real.FloatType;

/**
 * An ImgLib2 image that also moves whole rows, along axis 0, to and from float arrays. Several
 * threads may do so at once.
 */
public abstract class RowImage extends AbstractInterval
    implements RandomAccessibleInterval<FloatType> {
  protected RowImage(Interval interval) {
    super(interval);
  }

  /** Reads n pixels, from the position on. */
  public abstract void read(long[] position, float[] row, int n);

  /** Reads pixels that are whole numbers from 0 to 255, as their entries in a table. */
  public void readLevels(long[] position, float[] row, int n, float[] table) {
    read(position, row, n);
    for (int i = 0; i < n; i++) {
      // Adding 2²³ leaves a whole number in the low bits, and is quicker than a cast.
      row[i] = table[Float.floatToRawIntBits(row[i] + 0x1p23f) & 255];
    }
  }

  /** Writes n pixels, rounded and clamped if they are integers. May overwrite the row. */
  public abstract void write(long[] position, float[] row, int n);

  /** Whether the pixels are floating-point numbers. */
  public abstract boolean holdsNan();

  /**
   * Whether faint parts must be kept clear of the rounding of far brighter ones. That takes time,
   * and a picture has no need of it.
   */
  public boolean mayHoldOutliers() {
    return true;
  }

  @Override
  public FloatType getType() {
    return new FloatType();
  }

  @Override
  public RandomAccess<FloatType> randomAccess() {
    return new Access(new long[n]);
  }

  @Override
  public RandomAccess<FloatType> randomAccess(Interval interval) {
    return randomAccess();
  }

  /** Reaches a pixel as a row of one. */
  private final class Access extends Point implements RandomAccess<FloatType> {
    private final float[] one = new float[1];
    private final FloatType pixel =
        new FloatType(
            new FloatAccess() {
              @Override
              public float getValue(int index) {
                read(position, one, 1);
                return one[0];
              }

              @Override
              public void setValue(int index, float value) {
                one[0] = value;
                write(position, one, 1);
              }
            });

    Access(long[] start) {
      super(start, true);
    }

    @Override
    public FloatType get() {
      return pixel;
    }

    @Override
    public Access copy() {
      return new Access(position);
    }
  }
}
