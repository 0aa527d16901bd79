package radialfilters.image;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import radialfilters.Monitor;

/** Shows a filter's result in the planes on display, and puts their own pixels back. */
public final class Preview {
  private final ImagePlus image;
  private final Planes planes;

  /** By plane: the array that is displayed. */
  private final Map<Integer, Object> displayed = new TreeMap<>();

  private boolean showing;
  private boolean closed;

  public Preview(ImagePlus image) {
    this.image = image;
    planes = new Planes(image);
    int current = image.getCurrentSlice() - 1;
    int firstChannel = current - current % planes.channels;
    for (int index = firstChannel; index < firstChannel + planes.channels; index++) {
      boolean blended = image.getCompositeMode() == IJ.COMPOSITE;
      if (index == current || blended) {
        ImageProcessor shown =
            blended
                ? ((CompositeImage) image).getProcessor(index - firstChannel + 1)
                : image.getProcessor();
        displayed.put(
            index, planes.isVirtual() && shown != null ? shown.getPixels() : planes.get(index));
        planes.substitute(index, Planes.copyOf(displayed.get(index)));
      }
    }
  }

  /** Computes aside, so a cancelled or late result never reaches the image. */
  public void show(Filtering filtering, Monitor monitor) {
    Renderer renderer = filtering.renderer(planes);
    Map<Integer, Object> results = new HashMap<>();
    for (int index : displayed.keySet()) {
      results.put(index, Threads.call(() -> renderer.render(index, 1, false, monitor))[0][0]);
    }
    synchronized (this) {
      if (closed || monitor.isCancelled()) {
        return;
      }
      displayed.forEach((index, pixels) -> planes.copy(results.get(index), pixels));
      showing = true;
    }
    redraw(image);
  }

  public void hide() {
    synchronized (this) {
      if (!showing) {
        return;
      }
      displayed.forEach((index, pixels) -> planes.copy(planes.get(index), pixels));
      showing = false;
    }
    redraw(image);
  }

  /** Hides the preview for good. */
  public void close() {
    synchronized (this) {
      closed = true;
    }
    hide();
  }

  static void redraw(ImagePlus image) {
    if (image.getWindow() != null && image.isComposite()) {
      ((CompositeImage) image).setChannelsUpdated();
    }
    image.updateAndDraw();
  }
}
