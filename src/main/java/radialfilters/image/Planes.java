package radialfilters.image;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.util.Arrays;
import radialfilters.internal.Cache;
import radialfilters.internal.Checks;

/** The pixel arrays of an image, by stack index from 0. They outlive the image's window. */
final class Planes {
  final int width;
  final int height;
  final int channels;
  final int slices;
  final int size;
  final int bitDepth;
  final boolean signed;

  /** The calibrated value of each raw one, or null. */
  final float[] calibration;

  /** Null, or for the planes that it has none of, those of the virtual stack. */
  private final Object[] arrays;

  private final ImageStack virtual;
  private final Cache<Integer, Object> recent = new Cache<>(2);

  Planes(ImagePlus image) {
    width = image.getWidth();
    height = image.getHeight();
    channels = image.getNChannels();
    slices = image.getNSlices();
    size = image.getStackSize();
    bitDepth = image.getBitDepth();
    Calibration cal = image.getCalibration();
    signed = bitDepth == 16 && cal.isSigned16Bit();
    calibration = bitDepth <= 16 && cal.calibrated() ? cal.getCTable() : null;
    ImageStack stack = image.getStack();
    virtual = stack.isVirtual() ? stack : null;
    arrays = new Object[size];
    Arrays.setAll(arrays, n -> virtual == null ? stack.getPixels(n + 1) : null);
  }

  boolean isVirtual() {
    return virtual != null;
  }

  Object get(int index) {
    if (arrays[index] != null) {
      return arrays[index];
    }
    synchronized (recent) {
      return recent.get(
          index,
          () -> {
            ImageProcessor plane = virtual.getProcessor(index + 1);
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
    int n = width * height;
    return bitDepth == 8
        ? new byte[n]
        : bitDepth == 16 ? new short[n] : bitDepth == 24 ? new int[n] : new float[n];
  }

  static Object copyOf(Object pixels) {
    if (pixels instanceof byte[]) {
      return ((byte[]) pixels).clone();
    }
    if (pixels instanceof short[]) {
      return ((short[]) pixels).clone();
    }
    return pixels instanceof int[] ? ((int[]) pixels).clone() : ((float[]) pixels).clone();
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
