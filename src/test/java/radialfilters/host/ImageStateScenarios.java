package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ColorProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What a filter leaves of an image beside its pixels, in an ImageJ with windows. */
public final class ImageStateScenarios {
  private ImageStateScenarios() {}

  private static Dialogs open(String label) {
    Dialogs.forget();
    Dialogs dialog = new Dialogs(label);
    return label.startsWith("Custom")
        ? dialog.set("formula", "exp(-r^2/8)").set("radius", "8").awaitStatus("Kernel")
        : dialog;
  }

  private static int[] picture(ImagePlus image) {
    Dialogs.settle();
    int[] picture = (int[]) new ColorProcessor(image.getImage()).getPixels();
    // With channel 1 switched off, ImageJ never clears the first pixel of a blend.
    return Arrays.copyOfRange(picture, 1, picture.length);
  }

  public static void aCompositeKeepsItsColoursAndShowsItsNewPixels() {
    for (DressedImages kind :
        List.of(DressedImages.COMPOSITE, DressedImages.COLOR, DressedImages.WRAPPED_COMPOSITE)) {
      Host.reset();
      ImagePlus image = kind.show();
      int[] before = picture(image);
      IJ.runMacro(Host.call("Disc Blur", "output=New"));
      int[] expected = picture(IJ.getImage());
      assertFalse(Arrays.equals(before, expected));
      IJ.selectWindow(image.getID());
      Dialogs dialog = open("Disc Blur").set("Preview", "true");
      Dialogs.await(() -> Arrays.equals(expected, picture(image)), "the preview of " + kind);
      dialog.close("Cancel");
      assertArrayEquals(before, picture(image), kind.name());
      IJ.runMacro(Host.call("Disc Blur", "slice") + "run('Undo');");
      assertArrayEquals(before, picture(image), kind.name());
      IJ.runMacro(Host.call("Disc Blur", " "));
      assertArrayEquals(expected, picture(image), kind.name());
      LUT second = image.getLuts()[1];
      assertEquals(
          List.of(Color.MAGENTA.getRGB(), 20.0, 40000.0),
          List.of(second.getRGB(255), second.min, second.max));
    }
  }

  public static void aMacrosUndoKeepsTheDisplayRange() {
    for (DressedImages kind :
        List.of(DressedImages.CALIBRATED_STACK, DressedImages.WRAPPED_OWN_ARRAYS)) {
      ImagePlus image = kind.show();
      Map<String, String> before = ImageState.look(image);
      IJ.runMacro(Host.call("Disc Blur", " ") + "run('Undo');");
      assertEquals(before, ImageState.look(image));
    }
  }

  public static void aNewImageLooksLikeItsSource() {
    for (DressedImages kind : DressedImages.values()) {
      Host.reset();
      ImagePlus source = kind.show();
      for (String output : List.of("New", "Virtual", "Float")) {
        // These two change type or scale in 32 bits.
        if (output.equals("Float")
            && (source.getBitDepth() == 24 || source.getCalibration().calibrated())) {
          continue;
        }
        IJ.selectWindow(source.getID());
        IJ.runMacro(Host.call("Disc Blur", "output=" + output));
        Dialogs.settle();
        assertNotEquals(source.getID(), IJ.getImage().getID());
        Map<String, String> expected = ImageState.look(source);
        ImageState.look(IJ.getImage())
            .forEach(
                (name, text) ->
                    assertEquals(expected.get(name), text, kind + " " + output + " " + name));
      }
    }
  }

  public static void aFloatingPasteIsFilteredAndStaysSo() {
    for (String output : List.of("Replace", "New")) {
      ImagePlus spot = IJ.createImage("spot", "32-bit black", 21, 21, 1);
      spot.getProcessor().setf(10, 10, 1);
      spot.copy();
      ImagePlus image = IJ.createImage("ground", "32-bit black", 41, 41, 1);
      image.show();
      IJ.selectWindow(image.getID());
      image.paste();
      assertNotEquals(Roi.NOT_PASTING, image.getRoi().getPasteMode());
      IJ.run(image, "Radial Gaussian...", "sigma=2 output=" + output);
      ImagePlus result = IJ.getImage();
      image.deleteRoi();
      assertEquals(1 / (8 * Math.PI), result.getProcessor().getf(20, 20), 1e-5);
    }
  }
}
