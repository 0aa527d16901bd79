package radialfilters.menu;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import java.awt.Dialog.ModalExclusionType;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.awt.event.MouseMotionListener;
import java.awt.event.WindowListener;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Lets clicks on an image through a modal dialog. Meanwhile ImageJ's tools do not get them, so the
 * selection stays, and the window cannot be closed.
 */
final class ImageClicks {
  private ImageClicks() {}

  /** Tells the listener of each clicked pixel, until the result is run. */
  static Runnable take(ImagePlus image, BiConsumer<Integer, Integer> listener) {
    ImageWindow window = image.getWindow();
    ImageCanvas canvas = image.getCanvas();
    if (window == null || canvas == null) {
      return () -> {};
    }
    MouseListener own =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            int x = canvas.offScreenX(event.getX());
            int y = canvas.offScreenY(event.getY());
            if (x >= 0 && y >= 0 && x < image.getWidth() && y < image.getHeight()) {
              listener.accept(x, y);
            }
          }
        };
    List<MouseListener> pressing = Arrays.asList(canvas.getMouseListeners());
    List<MouseMotionListener> dragging = Arrays.asList(canvas.getMouseMotionListeners());
    List<WindowListener> closing = Arrays.asList(window.getWindowListeners());
    ModalExclusionType exclusion = window.getModalExclusionType();
    pressing.forEach(canvas::removeMouseListener);
    dragging.forEach(canvas::removeMouseMotionListener);
    closing.forEach(window::removeWindowListener);
    canvas.addMouseListener(own);
    window.setModalExclusionType(ModalExclusionType.APPLICATION_EXCLUDE);
    return () -> {
      window.setModalExclusionType(exclusion);
      canvas.removeMouseListener(own);
      pressing.forEach(canvas::addMouseListener);
      dragging.forEach(canvas::addMouseMotionListener);
      closing.forEach(window::addWindowListener);
    };
  }
}
