package radialfilters.image;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.util.stream.IntStream;
import radialfilters.internal.Checks;

/** Filtered planes as an ImageJ virtual stack. */
final class FilteredStack extends VirtualStack {
  private final FilteredPlanes planes;

  /** By plane. */
  private final String[] labels;

  /** The plane of each slice. ImageJ converts and crops a stack by deleting slice after slice. */
  private int[] order;

  private double min;
  private double max;

  FilteredStack(FilteredPlanes planes, ImagePlus source) {
    super(source.getWidth(), source.getHeight(), null, null);
    this.planes = planes;
    setBitDepth(source.getBitDepth());
    labels = ResultImages.labels(source);
    order = IntStream.range(0, labels.length).toArray();
    update(source.getProcessor());
  }

  /** The pixels of another, which stay when that one loses its slices. */
  FilteredStack(FilteredStack other) {
    super(other.getWidth(), other.getHeight(), other.getColorModel(), null);
    planes = other.planes;
    setBitDepth(other.getBitDepth());
    labels = other.labels;
    order = IntStream.rangeClosed(1, other.getSize()).map(other::planeOf).toArray();
    min = other.min;
    max = other.max;
  }

  private synchronized int planeOf(int n) {
    Checks.range("slice", n, 1, order.length);
    return order[translate(n) - 1];
  }

  /** The image calls this with its processor, whose look every plane then has. */
  @Override
  public void update(ImageProcessor shown) {
    super.update(shown);
    if (shown != null) {
      min = shown.getMin();
      max = shown.getMax();
    }
  }

  @Override
  public Object getPixels(int n) {
    return planes.copyOf(planeOf(n));
  }

  @Override
  public ImageProcessor getProcessor(int n) {
    ImageStack one = new ImageStack(getWidth(), getHeight());
    one.addSlice(null, getPixels(n));
    ImageProcessor plane = one.getProcessor(1);
    if (getBitDepth() != 24) {
      plane.setColorModel(getColorModel());
      plane.setMinAndMax(min, max);
      plane.setCalibrationTable(cTable);
    }
    plane.setSliceNumber(n);
    return plane;
  }

  @Override
  public synchronized int getSize() {
    return order.length;
  }

  @Override
  public String getSliceLabel(int n) {
    return labels[planeOf(n)];
  }

  @Override
  public void setSliceLabel(String label, int n) {
    labels[planeOf(n)] = label;
  }

  @Override
  public String getFileName(int n) {
    return null;
  }

  @Override
  public synchronized void deleteSlice(int n) {
    Checks.range("slice", n, 1, order.length);
    order = IntStream.rangeClosed(1, order.length).filter(i -> i != n).map(this::planeOf).toArray();
    // The new order includes any that a hyperstack conversion had set.
    setIndexes(null);
  }
}
