package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.TextField;
import java.awt.event.InputEvent;
import java.util.Arrays;

/** The dialogs of the filters that take a map, and of slow jobs. */
public final class MapDialogScenarios {
  private MapDialogScenarios() {}

  private static ImagePlus shown(String title, String code) {
    ImagePlus image = IJ.createImage(title, "32-bit black", 120, 90, 1);
    IJ.run(image, "Macro...", "code=[" + code + "]");
    image.show();
    IJ.selectWindow(image.getID());
    return image;
  }

  public static void aClickOnTheImageFocusesThere() throws Exception {
    Dialogs.forget();
    shown("depths", "v = floor(x / 10) / 10");
    ImagePlus image = shown("photo", "v = (x + y) % 2");

    image.setRoi(5, 5, 100, 50);
    Dialogs dialog = new Dialogs("Lens Blur").set("depth", "depths").awaitStatus("Kernel");
    ImageCanvas canvas = image.getCanvas();
    Robot robot = new Robot();
    // With no window manager, a window may come to rest late, and under the dialog.
    Dialogs.await(
        () -> {
          dialog.dialog.setLocation(300, 0);
          image.getWindow().setLocation(0, 300);
          robot.waitForIdle();
          Point corner = canvas.getLocationOnScreen();
          robot.mouseMove(corner.x + canvas.screenX(35), corner.y + canvas.screenY(70));
          robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
          robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
          robot.waitForIdle();
          return ((TextField) dialog.find("focus")).getText().equals("0.3");
        },
        "the focus");
    dialog.awaitStatus("Kernel");
    Dialogs.photograph(dialog.dialog, "depth-of-field");
    dialog.close("OK");
    assertEquals(new Rectangle(5, 5, 100, 50), image.getRoi().getBounds());
    assertEquals(1, image.getProcessor().getf(35, 20), 0.01);
    assertEquals(0.5, image.getProcessor().getf(95, 20), 0.02);
    assertTrue(Arrays.asList(canvas.getMouseListeners()).contains(canvas));
  }

  public static void aPreviewOfAnImageThatIsItsOwnMapIsTheResult() throws Exception {
    Dialogs.forget();
    String code = "v = (x * 7 + y * y) % 5";
    ImagePlus expected = shown("expected", code);
    IJ.run(expected, "Variable Blur...", "map=expected gain=2");
    ImagePlus image = shown("own", code);
    int before = Host.checksum(image);
    Dialogs dialog = new Dialogs("Variable Blur").set("map", "own").set("Preview", "true");
    Dialogs.await(() -> Host.checksum(image) != before, "the first preview");
    dialog.set("gain", "2");
    Dialogs.await(() -> Host.checksum(image) == Host.checksum(expected), "the second preview");
    Dialogs.photograph(dialog.dialog, "variable-blur");
    dialog.close("OK");
    assertArrayEquals(Host.values(expected), Host.values(image));
  }

  public static void aDialogSaysWhenAJobIsSlow() {
    Dialogs.forget();
    IJ.createImage("large", "8-bit black", 3000, 3000, 1).show();
    Dialogs dialog = new Dialogs("Disc Blur").set("tolerance", "0").set("radius", "400");
    dialog.awaitStatus("Esc ends it").close("Cancel");
  }
}
