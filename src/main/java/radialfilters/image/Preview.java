package radialfilters.image;

import ij.ImagePlus;
import java.util.HashMap;
import java.util.Map;
import radialfilters.Monitor;

/** Shows a filter's result in the planes on display, and puts their own pixels back. */
public final class Preview {
  private final ImagePlus image;
  private final ImagePlanes planes;

  /** By plane: the array that is displayed. */
  private final Map<Integer, Object> displayed;

  private boolean showing;
  private boolean closed;

  public Preview(ImagePlus image) {
    this.image = image;
    planes = new ImagePlanes(image, false);
    displayed = ShownPlanes.of(image);
    displayed.forEach((index, pixels) -> planes.substitute(index, ImagePlanes.copyOf(pixels)));
  }

  /** Computes aside, so a cancelled or late result never reaches the image. */
  public void show(ImageFiltering filtering, Monitor monitor) {
    PlaneRenderer renderer = new PlaneRenderer(planes, filtering);
    Map<Integer, Object> results = new HashMap<>();
    for (int index : displayed.keySet()) {
      results.put(index, ImageJThreads.call(() -> renderer.render(index, 1, false, monitor))[0][0]);
    }
    synchronized (this) {
      if (closed || monitor.isCancelled()) {
        return;
      }
      displayed.forEach((index, pixels) -> planes.copy(results.get(index), pixels));
      showing = true;
    }
    image.updateAndDraw();
  }

  public void hide() {
    synchronized (this) {
      if (!showing) {
        return;
      }
      displayed.forEach((index, pixels) -> planes.copy(planes.get(index), pixels));
      showing = false;
    }
    image.updateAndDraw();
  }

  /** Hides the preview for good. */
  public void close() {
    synchronized (this) {
      closed = true;
    }
    hide();
  }
}
