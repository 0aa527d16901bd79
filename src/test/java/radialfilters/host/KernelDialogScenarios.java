package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Checkbox;
import java.awt.Component;
import java.awt.TextField;
import java.awt.image.BufferedImage;
import java.util.List;
import radialfilters.measure.SimulatedSpots;
import radialfilters.measure.SimulatedSpots.Shape;

/** The kernel's picture in dialogs, and measuring with windows. */
public final class KernelDialogScenarios {
  private KernelDialogScenarios() {}

  private static ImagePlus shown(ImagePlus image) {
    Dialogs.forget();
    image.show();
    IJ.selectWindow(image.getID());
    return image;
  }

  private static ImagePlus beads() {
    SimulatedSpots field = SimulatedSpots.row(Shape.AIRY.withFwhm(4), 4, 20_000, 1);
    return shown(MeasureScenarios.beads(field.add(Shape.AIRY.withFwhm(4), 236, 40, 5000)));
  }

  /** The green of the kernel's picture, at a share of the way from its centre to its side. */
  private static int drawn(Dialogs dialog, double share) {
    Component picture = dialog.find("picture");
    int side = picture.getHeight();
    BufferedImage copy = new BufferedImage(picture.getWidth(), side, BufferedImage.TYPE_INT_RGB);
    picture.paint(copy.getGraphics());
    return copy.getRGB((int) (side * (1 + share) / 2), side / 2) >> 8 & 255;
  }

  private static String recorded(Recorder recorder, String label) {
    String text = recorder.getText();
    recorder.close();
    return text.lines().filter(line -> line.contains(label)).findFirst().orElseThrow();
  }

  public static void thePictureFollowsTheLastThingTyped() throws Exception {
    shown(Host.impulse(41, 1));
    Dialogs dialog = new Dialogs("Custom Radial Filter");
    dialog.set("radius", "300").set("formula", "cos(r)^2/(1+r)");
    IJ.wait(150);
    dialog.set("radius", "10").set("formula", "r").awaitStatus("Kernel: 23 × 23");
    IJ.wait(300);
    assertTrue(drawn(dialog, 0) < 70 && drawn(dialog, 0.68) > 240);
    dialog.set("formula", "exp(-r").awaitStatus("'Formula in r'");
    assertEquals("No kernel", dialog.find("picture").getAccessibleContext().getAccessibleName());
    dialog.set("preset", "Laplacian of Gaussian").awaitStatus("Kernel");
    assertEquals(255, drawn(dialog, 0));
    Dialogs.photograph(dialog.dialog, "Picture");
    dialog.close("Cancel");
  }

  public static void aHardEdgeIsOneClick() {
    shown(Host.impulse(41, 1));
    Recorder recorder = new Recorder();
    Dialogs dialog =
        new Dialogs("Disc Blur").set("Hard edge", "true").awaitStatus("21 × 21 pixels; exact");
    assertFalse(dialog.find("tolerance").isEnabled() || dialog.find("components").isEnabled());
    dialog.set("Hard edge", "false").awaitStatus("error");
    assertEquals("0.2", ((TextField) dialog.find("transition")).getText());
    dialog.set("transition", "0").awaitStatus("exact");
    assertTrue(((Checkbox) dialog.find("Hard edge")).getState());
    dialog.close("OK");
    assertTrue(recorded(recorder, "Disc Blur").contains("transition=0"));
    assertEquals(1 / (100 * Math.PI), IJ.getImage().getProcessor().getf(20, 20), 1e-8);
  }

  public static void thePreviewOfAnExactKernelIsItsDefinition() {
    ImagePlus image = shown(Host.impulse(41, 1));
    Dialogs dialog = new Dialogs("Disc Blur").set("radius", "5").set("sampling", "Point");
    dialog.set("Hard edge", "true").awaitStatus("11 × 11 pixels; exact").set("Preview", "true");
    Dialogs.await(() -> image.getProcessor().getf(25, 20) > 0, "the preview");
    float[] preview = Host.values(image);
    for (int i = 0; i < preview.length; i++) {
      // 81 centres lie within 5 pixels of a centre.
      boolean inside = Math.hypot(i % 41 - 20, i / 41 - 20) <= 5;
      assertEquals(inside ? 1.0 / 81 : 0, preview[i], inside ? 1e-8 : 0);
    }
    dialog.close("OK");
    assertArrayEquals(preview, Host.values(image));
  }

  public static void beadsAreChosenFromAListAndRecorded() throws Exception {
    beads();
    shown(Host.impulse(9, 1)).setTitle("series 12 of a long experiment ".repeat(5));
    ImagePlus image = shown(Host.impulse(41, 1));
    Recorder recorder = new Recorder();
    Dialogs dialog =
        new Dialogs("Custom Radial Filter").set("psf", "my beads").awaitStatus("at points");
    assertFalse(dialog.find("formula").isEnabled() || dialog.find("file").isEnabled());
    Dialogs.photograph(dialog.dialog, "Beads as the kernel");
    assertTrue(dialog.dialog.getWidth() <= 1024);
    Component formula = dialog.find("formula");
    assertTrue(
        formula.getLocationOnScreen().x + formula.getWidth()
            < dialog.find("picture").getLocationOnScreen().x);
    dialog.close("OK");
    String line = recorded(recorder, "Custom Radial Filter");
    ImagePlus again = shown(Host.impulse(41, 1));
    IJ.runMacro(line);
    assertArrayEquals(Host.values(image), Host.values(again), line);
  }

  public static void measuringShowsTheTableThePlotsAndTheSpots() throws Exception {
    ImagePlus beads = beads();
    Dialogs dialog =
        new Dialogs("Measure Radial Profile").set("show", "true").awaitStatus("3 spots");
    Dialogs.photograph(dialog.dialog, "Measuring");
    dialog.close("OK");
    assertEquals(1, ResultsTable.getResultsTable("Radial Profile").getValue("encircled", 80));
    assertTrue(IJ.getLog().contains("Spot 4 at x=22"), IJ.getLog());
    Overlay marks = WindowManager.getImage("Radial Profile Spots").getOverlay();
    assertEquals(
        List.of("1 used", "4 has neighbour"),
        List.of(marks.get(0).getName(), marks.get(6).getName()));
    assertTrue(
        WindowManager.getImage("Radial Profile Plot") != null
            && WindowManager.getImage("Radial Profile Wings") != null);
    assertSame(beads, WindowManager.getCurrentImage());
    assertFalse(beads.changes || beads.isLocked() || beads.getOverlay() != null);
  }
}
