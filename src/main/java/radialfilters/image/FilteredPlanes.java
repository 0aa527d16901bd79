package radialfilters.image;

import radialfilters.Monitor;

/**
 * The planes of a virtual result, computed when they are asked for.
 *
 * <p>In 3D, neighbouring slices share most of their work. So each channel keeps one slab of slices,
 * which doubles in depth as long as they are read in order: a jump is quick, and so is saving.
 */
final class FilteredPlanes {
  private static final int DEEPEST = 64;

  private final PlaneRenderer renderer;
  private final UnfilledCount unfilled;

  /** By channel: the first plane of the slab, and its slices. */
  private final int[] first;

  private final Object[][][] slabs;

  FilteredPlanes(PlaneRenderer renderer) {
    this.renderer = renderer;
    unfilled = new UnfilledCount(renderer);
    first = new int[renderer.threeD ? renderer.planes.channels : 1];
    slabs = new Object[first.length][0][];
  }

  private static int deepest(PlaneRenderer renderer) {
    long budget = Runtime.getRuntime().maxMemory() / 16 / renderer.planes.channels;
    return (int)
        Math.max(
            1,
            Math.min(
                Math.min(DEEPEST, renderer.depth()), budget / renderer.planes.planeBytes(false)));
  }

  static long cacheBytes(PlaneRenderer renderer) {
    return deepest(renderer)
        * renderer.planes.planeBytes(false)
        * (renderer.threeD ? renderer.planes.channels : 1);
  }

  /** A new array. */
  synchronized Object copyOf(int index) {
    int channel = index % first.length;
    int offset = (index - first[channel]) / first.length;
    int held = slabs[channel].length;
    if (offset < 0 || offset >= held) {
      int left = renderer.threeD ? renderer.depth() - renderer.planes.sliceOf(index) : 1;
      int count =
          Math.min(Math.min(left, deepest(renderer)), offset == held ? Math.max(1, 2 * held) : 1);
      slabs[channel] = ImageJThreads.call(() -> renderer.render(index, count, false, Monitor.NONE));
      first[channel] = index;
      offset = 0;
    }
    unfilled.add(index, slabs[channel][offset][0], true);
    return ImagePlanes.copyOf(slabs[channel][offset][0]);
  }
}
