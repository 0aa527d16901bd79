package radialfilters.image;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.lang.reflect.Array;
import java.util.Arrays;
import radialfilters.internal.Cache;
import radialfilters.internal.Checks;

/** The pixel arrays of an image, by stack index from 0. They outlive the image's window. */
final class ImagePlanes {
  final int width;
  final int height;
  final int channels;
  final int slices;
  final int size;
  final int bitDepth;
  final Calibration calibration;

  /** By channel. */
  final ChannelShading[] shadings;

  /** Null, or for the planes that it has none of, those of the virtual stack. */
  private final Object[] arrays;

  /** Null for an image that has none. */
  private final ImageStack stack;

  private final int current;
  private final Cache<Integer, Object> recent = new Cache<>(2);

  /**
   * As in ImageJ's own filters, the current plane is that of the image's processor, which alone has
   * the edits to a virtual stack. Only an ordinary stack that is filtered as a whole gives its own.
   */
  ImagePlanes(ImagePlus image, boolean wholeStack) {
    width = image.getWidth();
    height = image.getHeight();
    channels = image.getNChannels();
    slices = image.getNSlices();
    size = image.getStackSize();
    bitDepth = image.getBitDepth();
    calibration = bitDepth <= 16 ? image.getCalibration().copy() : new Calibration();
    shadings = ChannelShading.of(image);
    // Asking a single image for its stack would give it one, which then overrules its processor.
    ImageStack own = image.hasImageStack() ? image.getStack() : null;
    stack = own instanceof FilteredStack ? new FilteredStack((FilteredStack) own) : own;
    current = image.getCurrentSlice() - 1;
    arrays = new Object[size];
    if (size > 1 && !isVirtual()) {
      Arrays.setAll(arrays, index -> stack.getPixels(index + 1));
    }
    if (!wholeStack || arrays[current] == null) {
      arrays[current] = image.getProcessor().getPixels();
    }
  }

  boolean isVirtual() {
    return stack != null && stack.isVirtual();
  }

  Object get(int index) {
    if (arrays[index] != null) {
      return arrays[index];
    }
    synchronized (recent) {
      return recent.get(
          index,
          () -> {
            Checks.require(
                stack.getSize() == size,
                "The source of this virtual result has lost slices, or was converted or cropped:"
                    + " filter it again.");
            ImageProcessor plane = stack.getProcessor(index + 1);
            Checks.require(
                plane != null
                    && plane.getWidth() == width
                    && plane.getHeight() == height
                    && plane.getBitDepth() == bitDepth,
                "Slice %s of the virtual stack cannot be read.",
                index + 1);
            return plane.getPixels();
          });
    }
  }

  /** Reads this array in place of a plane, whose own shows a preview. */
  void substitute(int index, Object pixels) {
    arrays[index] = pixels;
  }

  /** Until the plane is handed back, {@link #get} gives the same array, which may be changed. */
  void hold(int index) {
    arrays[index] = get(index);
  }

  /** Gives the stack a plane that was changed, since it may have given only a copy. */
  void handBack(int index) {
    if (isVirtual() || (stack != null && size == 1)) {
      stack.setPixels(arrays[index], index + 1);
      arrays[index] = index == current ? arrays[index] : null;
    }
  }

  int sliceOf(int index) {
    return index / channels % slices;
  }

  /** The index of the plane at another slice of the same channel and time point. */
  int atSlice(int index, int slice) {
    return index + (slice - sliceOf(index)) * channels;
  }

  /** How many separate colours a pixel holds. */
  int colours() {
    return bitDepth == 24 ? 3 : 1;
  }

  long planeBytes(boolean asFloat) {
    return (long) width * height * (asFloat ? 4 * colours() : bitDepth == 24 ? 4 : bitDepth / 8);
  }

  Object newPlane() {
    return ImageStack.create(width, height, 1, bitDepth).getPixels(1);
  }

  static Object blankLike(Object pixels) {
    return Array.newInstance(pixels.getClass().getComponentType(), Array.getLength(pixels));
  }

  static Object copyOf(Object pixels) {
    Object copy = blankLike(pixels);
    System.arraycopy(pixels, 0, copy, 0, Array.getLength(pixels));
    return copy;
  }

  void copy(Object from, Object to) {
    System.arraycopy(from, 0, to, 0, width * height);
  }

  boolean hasNan(int index) {
    if (bitDepth == 32) {
      for (float value : (float[]) get(index)) {
        if (!Float.isFinite(value)) {
          return true;
        }
      }
    }
    return false;
  }
}
