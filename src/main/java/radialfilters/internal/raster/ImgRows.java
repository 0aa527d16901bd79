package radialfilters.internal.raster;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.basictypeaccess.array.ShortArray;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;

/** The rows of any ImgLib2 image: straight from its arrays where it has plain ones. */
public final class ImgRows extends RowImage {
  private final RandomAccessibleInterval<? extends RealType<?>> image;
  private final boolean integer;
  private final double lowest;
  private final double highest;

  /** One array for the image or for each plane, or null. */
  private final Object[] arrays;

  private final long arrayLength;

  private ImgRows(RandomAccessibleInterval<? extends RealType<?>> image) {
    super(image);
    this.image = image;
    RealType<?> type = image.getType();
    integer = type instanceof IntegerType;
    lowest = type.getMinValue();
    highest = type.getMaxValue();
    boolean plain =
        Arrays.asList(FloatType.class, UnsignedByteType.class, UnsignedShortType.class)
            .contains(type.getClass());
    arrays = plain ? arraysOf(image) : null;
    arrayLength = arrays == null ? 0 : Intervals.numElements(image) / arrays.length;
  }

  public static RowImage of(RandomAccessibleInterval<? extends RealType<?>> image) {
    return image instanceof RowImage ? (RowImage) image : new ImgRows(image);
  }

  /** Subclasses may load their planes lazily, so only the two classes themselves qualify. */
  private static Object[] arraysOf(Object image) {
    Object[] accesses;
    if (image.getClass() == ArrayImg.class) {
      accesses = new Object[] {((ArrayImg<?, ?>) image).update(null)};
    } else if (image.getClass() == PlanarImg.class) {
      PlanarImg<?, ?> planar = (PlanarImg<?, ?>) image;
      accesses = IntStream.range(0, planar.numSlices()).mapToObj(planar::getPlane).toArray();
    } else {
      return null;
    }
    for (int i = 0; i < accesses.length; i++) {
      if (!Arrays.asList(FloatArray.class, ShortArray.class, ByteArray.class)
          .contains(accesses[i].getClass())) {
        return null;
      }
      accesses[i] = ((ArrayDataAccess<?>) accesses[i]).getCurrentStorageArray();
    }
    return accesses;
  }

  private long index(long[] position) {
    long index = 0;
    for (int d = n - 1; d >= 0; d--) {
      index = index * dimension(d) + position[d];
    }
    return index;
  }

  @Override
  public void read(long[] position, float[] row, int count) {
    if (arrays != null) {
      long index = index(position);
      PixelRows.read(arrays[(int) (index / arrayLength)], (int) (index % arrayLength), row, count);
      return;
    }
    RandomAccess<? extends RealType<?>> access = image.randomAccess();
    access.setPosition(position);
    for (int i = 0; i < count; i++) {
      if (i > 0) {
        access.fwd(0);
      }
      row[i] = access.get().getRealFloat();
    }
  }

  @Override
  public void write(long[] position, float[] row, int count) {
    if (arrays != null) {
      long index = index(position);
      PixelRows.write(row, arrays[(int) (index / arrayLength)], (int) (index % arrayLength), count);
      return;
    }
    RandomAccess<? extends RealType<?>> access = image.randomAccess();
    access.setPosition(position);
    for (int i = 0; i < count; i++) {
      if (i > 0) {
        access.fwd(0);
      }
      double value = row[i];
      access
          .get()
          .setReal(integer ? Math.max(lowest, Math.min(highest, Math.floor(value + 0.5))) : value);
    }
  }

  @Override
  public boolean holdsNan() {
    return !integer;
  }
}
