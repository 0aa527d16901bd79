package radialfilters.image;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.process.ImageProcessor;
import radialfilters.Monitor;
import radialfilters.internal.Checks;

/**
 * A virtual stack of filtered planes.
 *
 * <p>In 3D, neighbouring slices share most of their work. So each channel keeps one slab of slices,
 * which doubles in depth as long as they are read in order: a jump is quick, and so is saving.
 */
final class FilteredStack extends VirtualStack {
  private static final int DEEPEST = 64;

  private final Renderer renderer;
  private final String[] labels;
  private final ImageProcessor look;

  /** By channel: the first plane of the slab, and its slices. */
  private final int[] first;

  private final Object[][][] slabs;

  FilteredStack(Renderer renderer, ImagePlus source) {
    super(source.getWidth(), source.getHeight(), source.getProcessor().getColorModel(), null);
    this.renderer = renderer;
    setBitDepth(source.getBitDepth());
    labels = Results.labels(source);
    look = source.getProcessor().createProcessor(1, 1);
    first = new int[renderer.threeD ? renderer.planes.channels : 1];
    slabs = new Object[first.length][0][];
  }

  private static int deepest(Renderer renderer) {
    long budget = Runtime.getRuntime().maxMemory() / 16 / renderer.planes.channels;
    return (int)
        Math.max(
            1,
            Math.min(
                Math.min(DEEPEST, renderer.depth()), budget / renderer.planes.planeBytes(false)));
  }

  static long cacheBytes(Renderer renderer) {
    return deepest(renderer)
        * renderer.planes.planeBytes(false)
        * (renderer.threeD ? renderer.planes.channels : 1);
  }

  @Override
  public synchronized Object getPixels(int n) {
    Checks.range("slice", n, 1, labels.length);
    int index = translate(n) - 1;
    int channel = index % first.length;
    int offset = (index - first[channel]) / first.length;
    int held = slabs[channel].length;
    if (offset < 0 || offset >= held) {
      int left = renderer.threeD ? renderer.depth() - renderer.planes.sliceOf(index) : 1;
      int count =
          Math.min(Math.min(left, deepest(renderer)), offset == held ? Math.max(1, 2 * held) : 1);
      slabs[channel] = Threads.call(() -> renderer.render(index, count, false, Monitor.NONE));
      first[channel] = index;
      offset = 0;
    }
    return Planes.copyOf(slabs[channel][offset][0]);
  }

  @Override
  public ImageProcessor getProcessor(int n) {
    ImageStack one = new ImageStack(getWidth(), getHeight());
    one.addSlice(null, getPixels(n));
    ImageProcessor plane = one.getProcessor(1);
    if (getBitDepth() != 24) {
      plane.setColorModel(look.getColorModel());
      plane.setMinAndMax(look.getMin(), look.getMax());
    }
    return plane;
  }

  @Override
  public int getSize() {
    return labels.length;
  }

  @Override
  public int size() {
    return labels.length;
  }

  @Override
  public String getSliceLabel(int n) {
    return labels[translate(n) - 1];
  }

  @Override
  public void setSliceLabel(String label, int n) {
    labels[translate(n) - 1] = label;
  }

  @Override
  public String getFileName(int n) {
    return null;
  }

  @Override
  public void deleteSlice(int n) {
    IJ.error("Slices cannot be deleted from a computed virtual stack: duplicate it first.");
  }
}
