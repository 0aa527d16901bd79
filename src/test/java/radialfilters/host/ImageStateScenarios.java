package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.process.ColorProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntSupplier;

/** What a filter leaves of an image beside its pixels, in an ImageJ with windows. */
public final class ImageStateScenarios {
  private static final String PEER = "Gaussian Blur";
  private static final List<String> FILTERS =
      List.of("Radial Gaussian", "Disc Blur", "Ring Filter", "Custom Radial Filter", "Lens Blur");

  private ImageStateScenarios() {}

  private static Dialogs open(String label) {
    Dialogs.forget();
    Dialogs dialog = new Dialogs(label);
    return label.startsWith("Custom")
        ? dialog.set("formula", "exp(-r^2/8)").set("radius", "8").awaitStatus("Kernel")
        : dialog;
  }

  /** The state after Preview, Cancel, OK and Undo, by "step: name". */
  private static Map<String, String> statesUnder(DressedImages kind, String label) {
    Host.reset();
    ImagePlus image = kind.show();
    IntSupplier pixels = () -> Arrays.deepHashCode(image.getProcessor().getIntArray());
    Dialogs dialog = open(label);
    int before = pixels.getAsInt();
    Map<String, String> states = new TreeMap<>();
    BiConsumer<String, Object> note =
        (step, filtered) -> {
          Dialogs.settle();
          ImageState.of(image).forEach((name, text) -> states.put(step + ": " + name, text));
          states.put(step + ": filtered", filtered.toString());
          states.put(step + ": windows", "" + WindowManager.getImageCount());
        };
    if (!label.equals(PEER) || dialog.dialog.getPreviewCheckbox() != null) {
      dialog.set("Preview", "true");
      Dialogs.await(() -> pixels.getAsInt() != before && dialog.isPreviewDone(), "the preview");
    }
    note.accept("Preview", pixels.getAsInt() != before);
    dialog.close("Cancel");
    note.accept("Cancel", pixels.getAsInt() != before);
    open(label).close("OK");
    note.accept("OK", pixels.getAsInt() != before);
    WindowManager.setCurrentWindow(image.getWindow());
    IJ.run("Undo");
    note.accept("Undo", pixels.getAsInt() != before);
    return states;
  }

  /** Turns what Gaussian Blur left into what we mean to leave. */
  private static void applyDeliberateDifferences(DressedImages kind, Map<String, String> states) {
    switch (kind) {
      // It has no preview of a blend.
      case COMPOSITE -> states.put("Preview: filtered", "true");
      // Nor does its result reach a blend of a wrapped image.
      case WRAPPED_COMPOSITE ->
          List.of("Preview", "OK", "Undo").forEach(step -> states.put(step + ": filtered", "true"));
      // It drops a threshold, even on Cancel.
      case THRESHOLDED ->
          states.replaceAll((name, text) -> name.endsWith("threshold") ? "[0.4, 0.9]" : text);
      // It changes a copy of the plane, which is lost on the next scroll. We open a virtual result.
      case ON_DISK -> {
        for (String step : List.of("OK", "Undo")) {
          states.put(step + ": filtered", "false");
          states.put(step + ": changes", "false");
          states.put(step + ": windows", "2");
        }
      }
      default -> {}
    }
  }

  public static void everyFilterLeavesWhatGaussianBlurLeaves() {
    List<String> differences = new ArrayList<>();
    for (DressedImages kind : DressedImages.values()) {
      Map<String, String> expected = statesUnder(kind, PEER);
      applyDeliberateDifferences(kind, expected);
      for (String label : FILTERS) {
        statesUnder(kind, label)
            .forEach(
                (name, ours) -> {
                  if (!ours.equals(expected.get(name))) {
                    differences.add(
                        "%s, %s, %s is %s, not %s"
                            .formatted(kind, label, name, ours, expected.get(name)));
                  }
                });
      }
    }
    assertTrue(differences.isEmpty(), String.join("\n", differences));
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
      WindowManager.setCurrentWindow(image.getWindow());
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
        WindowManager.setCurrentWindow(source.getWindow());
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
      WindowManager.setCurrentWindow(image.getWindow());
      image.paste();
      assertNotEquals(Roi.NOT_PASTING, image.getRoi().getPasteMode());
      IJ.run(image, "Radial Gaussian...", "sigma=2 output=" + output);
      ImagePlus result = IJ.getImage();
      image.deleteRoi();
      assertEquals(1 / (8 * Math.PI), result.getProcessor().getf(20, 20), 1e-5);
    }
  }
}
