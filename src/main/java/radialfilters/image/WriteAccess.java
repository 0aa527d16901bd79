package radialfilters.image;

import ij.ImageStack;
import ij.process.ImageProcessor;
import java.util.Objects;

/** Whether a stack keeps pixels that it is given. */
enum WriteAccess {
  /** It drops them in silence, as ImageJ's stacks of files and Fiji's read-only wrappers do. */
  NONE,
  /** It hands out copies of its planes, and takes them back. */
  BY_COPY,
  /** It hands out its own arrays. */
  DIRECT;

  /**
   * No virtual stack says which it is. So one pixel of a plane is changed, read back and restored.
   * Another plane is read in between, so that a cache of the last plane does not pass for storage.
   */
  static WriteAccess of(ImageStack stack, int slice) {
    if (!stack.isVirtual()) {
      return DIRECT;
    }
    if (stack instanceof FilteredStack) {
      return NONE;
    }
    int other = slice % stack.getSize() + 1;
    ImageProcessor plane = stack.getProcessor(slice);
    if (plane == null) {
      return NONE;
    }
    Object own = plane.getPixels();
    Object saved = ImagePlanes.copyOf(own);
    ImageProcessor probe = plane.duplicate();
    if (probe.getBitDepth() == 24) {
      probe.set(0, probe.get(0) ^ 1);
    } else {
      // Any wrapped type can hold these but a single bit, which could not hold a result either.
      probe.setf(0, probe.getf(0) == 2 ? 3 : 2);
    }
    try {
      stack.setPixels(probe.getPixelsCopy(), slice);
    } catch (UnsupportedOperationException e) {
      return NONE;
    }
    boolean kept;
    try {
      boolean oneBuffer = stack.getPixels(other) == own && other != slice;
      kept = Objects.deepEquals(stack.getPixels(slice), probe.getPixels()) && !oneBuffer;
    } finally {
      System.arraycopy(saved, 0, own, 0, plane.getPixelCount());
      stack.setPixels(own, slice);
    }
    return !kept ? NONE : stack.getPixels(slice) == own ? DIRECT : BY_COPY;
  }
}
