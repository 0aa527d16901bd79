package radialfilters.internal.raster;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import net.imglib2.AbstractWrappedInterval;
import net.imglib2.converter.AbstractConvertedRandomAccessible;
import net.imglib2.img.WrappedImg;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.view.ExtendedRandomAccessibleInterval;
import net.imglib2.view.IntervalView;
import net.imglib2.view.MixedTransformView;
import net.imglib2.view.StackView;
import net.imglib2.view.SubsampleView;
import net.imglib2.view.TransformView;
import net.imglib2.view.fluent.RandomAccessibleView;

/** Looks through ImgLib2's views, to see whether two images stand on the same storage. */
public final class SharedPixels {
  private SharedPixels() {}

  public static boolean between(Object first, Object second) {
    if (first instanceof RowImage && second instanceof RowImage) {
      // Nothing can be seen beneath these, and looking would load thirty classes.
      return first == second;
    }
    return !Collections.disjoint(storage(first), storage(second));
  }

  private static Set<Object> storage(Object image) {
    Set<Object> found = Collections.newSetFromMap(new IdentityHashMap<>());
    gather(image, found);
    return found;
  }

  private static void gather(Object image, Set<Object> found) {
    if (image == null || !found.add(image)) {
      return;
    }
    if (image instanceof StackView) {
      ((StackView<?>) image).getSourceSlices().forEach(slice -> gather(slice, found));
    } else if (image.getClass() == PlanarImg.class) {
      // A subclass may load its planes when they are asked for.
      PlanarImg<?, ?> planar = (PlanarImg<?, ?>) image;
      for (int i = 0; i < planar.numSlices(); i++) {
        gather(planar.getPlane(i), found);
      }
    } else {
      gather(beneath(image), found);
    }
  }

  /** Null where nothing more can be seen. */
  private static Object beneath(Object view) {
    if (view instanceof IntervalView) {
      return ((IntervalView<?>) view).getSource();
    } else if (view instanceof MixedTransformView) {
      return ((MixedTransformView<?>) view).getSource();
    } else if (view instanceof TransformView) {
      return ((TransformView<?>) view).getSource();
    } else if (view instanceof SubsampleView) {
      return ((SubsampleView<?>) view).getSource();
    } else if (view instanceof ExtendedRandomAccessibleInterval) {
      return ((ExtendedRandomAccessibleInterval<?, ?>) view).getSource();
    } else if (view instanceof AbstractConvertedRandomAccessible) {
      return ((AbstractConvertedRandomAccessible<?, ?>) view).getSource();
    } else if (view instanceof AbstractWrappedInterval) {
      return ((AbstractWrappedInterval<?>) view).getSource();
    } else if (view instanceof RandomAccessibleView) {
      return ((RandomAccessibleView<?, ?>) view).delegate();
    } else if (view instanceof WrappedImg) {
      return ((WrappedImg<?>) view).getImg();
    } else if (view instanceof ArrayImg) {
      return ((ArrayImg<?, ?>) view).update(null);
    }
    return view instanceof ArrayDataAccess
        ? ((ArrayDataAccess<?>) view).getCurrentStorageArray()
        : null;
  }
}
