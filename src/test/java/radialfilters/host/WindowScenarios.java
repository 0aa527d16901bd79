package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import ij.gui.PlotWindow;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.FileDialog;
import java.awt.TextField;
import java.awt.Window;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;

/** Dialogs, preview, Undo and the Recorder, in an ImageJ with windows. */
public final class WindowScenarios {
  private WindowScenarios() {}

  private static ImagePlus shown(ImagePlus image) {
    Dialogs.forget();
    image.show();
    IJ.selectWindow(image.getID());
    return image;
  }

  private static ImagePlus calibratedStack() {
    ImagePlus image = Host.noise(32, 64, 64, 1, 8, 1);
    image.getCalibration().setUnit("um");
    image.getCalibration().pixelWidth = 0.1;
    image.getCalibration().pixelHeight = 0.1;
    image.getCalibration().pixelDepth = 0.5;
    return shown(image);
  }

  public static void previewThenCancelRestoresThePixels() {
    for (ImagePlus each :
        List.of(
            Host.noise(24, 80, 80, 1, 1, 1),
            new CompositeImage(Host.noise(16, 80, 80, 2, 2, 1), IJ.COMPOSITE))) {
      ImagePlus image = shown(each);
      int before = Host.checksum(image);
      Dialogs dialog = new Dialogs("Disc Blur").set("Preview", "true");
      Dialogs.await(() -> Host.checksum(image) != before, "the preview");
      dialog.set("Preview", "false");
      Dialogs.await(() -> Host.checksum(image) == before, "the preview to go");
      dialog.set("radius", "3").set("Preview", "true");
      Dialogs.await(() -> Host.checksum(image) != before, "the preview");
      dialog.close("Cancel");
      assertEquals(before, Host.checksum(image));
      assertFalse(image.changes || image.isLocked());
    }
  }

  public static void thePreviewIsTheCurrentSliceOfThe3dResult() {
    ImagePlus image = calibratedStack();
    image.setSlice(4);
    ImagePlus expected = image.duplicate();
    IJ.run(expected, "Disc Blur...", "radius=1 scaled dims=3D");
    Dialogs dialog =
        new Dialogs("Disc Blur")
            .set("Preview", "true")
            .set("radius", "1")
            .set("scaled", "true")
            .set("dims", "3D")
            .awaitStatus("23 × 23 × 5 pixels");
    assertTrue(dialog.find(IJ.micronSymbol + "m").isShowing());
    Dialogs.await(
        () ->
            Arrays.equals(
                (float[]) expected.getStack().getPixels(4),
                (float[]) image.getProcessor().getPixels()),
        "the preview");
    dialog.close("OK");
    assertArrayEquals(Host.values(expected), Host.values(image));
  }

  public static void undoTakesTheFilterBack() {
    for (int bits : new int[] {8, 16, 24, 32}) {
      ImagePlus image = shown(Host.noise(bits, 50, 50, 1, bits == 16 ? 3 : 1, 1));
      int before = Host.checksum(image);
      new Dialogs("Radial Gaussian").set("Preview", "true").close("OK");
      assertNotEquals(before, Host.checksum(image));
      assertTrue(image.changes);
      IJ.run("Undo");
      assertEquals(before, Host.checksum(image));
      IJ.run("Disc Blur...", "radius=2");
      int once = Host.checksum(image);
      IJ.run("Disc Blur...", "radius=3");
      assertNotEquals(once, Host.checksum(image));
      IJ.run("Undo");
      assertEquals(once, Host.checksum(image));
    }
  }

  public static void theRecordedLineReplaysWithAndWithoutADisplay() throws Exception {
    Path table =
        Files.writeString(
            Path.of("my [1] profile.csv").toAbsolutePath(), "0,1\n2,0.7\n4,0.2\n6,0\n");
    String[][] cases = {
      {"Radial Gaussian", "sigma", "1.2345678", "stack", "true"},
      {
        "Disc Blur",
        "radius",
        "0.35",
        "scaled",
        "true",
        "dims",
        "3D",
        "z_ratio",
        "2",
        "edge",
        "Mirror"
      },
      {"Ring Filter", "tolerance", "0.01"},
      {"Custom Radial Filter", "preset", "Laplacian of Gaussian"},
      {"Custom Radial Filter", "formula", "1 - r / 4", "radius", "4"},
      {"Custom Radial Filter", "file", table.toString()},
      {"Lens Blur", "highlights", "2"}
    };
    Recorder recorder = new Recorder();
    String file = Path.of("source.tif").toAbsolutePath().toString();
    List<String> lines = new ArrayList<>();
    List<float[]> results = new ArrayList<>();
    for (String[] steps : cases) {
      ImagePlus image = calibratedStack();
      IJ.saveAsTiff(image.duplicate(), file);
      Dialogs dialog = new Dialogs(steps[0]);
      for (int i = 1; i < steps.length; i += 2) {
        dialog.set(steps[i], steps[i + 1]);
      }
      dialog.awaitStatus("Kernel").close("OK");
      String line =
          recorder
              .getText()
              .lines()
              .filter(text -> text.startsWith("run(\"" + steps[0]))
              .reduce((a, b) -> b)
              .orElseThrow();
      ImagePlus again = shown(IJ.openImage(file));
      IJ.runMacro(line);
      assertArrayEquals(Host.values(image), Host.values(again), line);
      lines.add(line);
      results.add(Host.values(image));
    }
    recorder.close();
    List<ImagePlus> headless = Headless.replay(file, lines);
    for (int i = 0; i < cases.length; i++) {
      assertArrayEquals(results.get(i), Host.values(headless.get(i)), lines.get(i));
    }
  }

  public static void dialogsRememberButMacrosDoNot() {
    ImagePlus image = shown(Host.impulse(41, 1));
    new Dialogs("Radial Gaussian").set("sigma", "3.5").set("output", "New").close("OK");
    assertEquals("impulse-filtered", IJ.getImage().getTitle());
    Dialogs dialog = new Dialogs("Radial Gaussian");
    assertEquals("3.5", ((TextField) dialog.find("sigma")).getText());
    dialog.close("Cancel");
    IJ.run(image, "Radial Gaussian...", "edge=Zero");
    assertEquals(1 / (8 * Math.PI), image.getProcessor().getf(20, 20), 1e-5);
  }

  public static void badValuesAreExplainedInTheDialog() throws Exception {
    shown(Host.noise(8, 50, 50, 1, 1, 1));
    Dialogs dialog = new Dialogs("Ring Filter").set("Preview", "true");
    for (String[] fault :
        new String[][] {
          {"x", "'Inner radius' must be a number"}, {"30", "'Outer radius' must be larger"}
        }) {
      dialog.set("inner", fault[0]).awaitStatus(fault[1]);
      assertFalse(dialog.find("OK").isEnabled());
      assertEquals(
          1,
          Arrays.stream(Window.getWindows())
              .filter(w -> w instanceof Dialog && w.isShowing())
              .count());
    }
    Dialogs.photograph(dialog.dialog, "Bad value");
    dialog.set("inner", "12").awaitStatus("pixels; error 0.");
    assertTrue(dialog.find("OK").isEnabled());
    for (String key : List.of("dims", "z_ratio", "stack", "scaled", "nan")) {
      assertFalse(dialog.find(key).isEnabled(), key);
    }
    dialog.close("Cancel");
  }

  public static void everyDialogFitsASmallScreenAndHasHelp() throws Exception {
    for (String label :
        List.of(
            "Radial Gaussian",
            "Disc Blur",
            "Ring Filter",
            "Custom Radial Filter",
            "Lens Blur",
            "Design Radial Kernel",
            "Measure Radial Profile")) {
      calibratedStack();
      Dialogs dialog = new Dialogs(label);
      Dialogs.photograph(dialog.dialog, label);
      int compact = dialog.dialog.getHeight();
      dialog.set("More options", "true");
      Dialogs.photograph(dialog.dialog, label + " more");
      assertTrue(dialog.dialog.getWidth() <= 1024, label + " is too wide");
      assertTrue(
          compact < dialog.dialog.getHeight() && dialog.dialog.getHeight() <= 728,
          label + " is " + dialog.dialog.getHeight());
      dialog.click("Help");
      JDialog help = Dialogs.showing(JDialog.class);
      Dialogs.photograph(help, label + " help");
      assertTrue(help.getHeight() <= 728, label + "'s help is " + help.getHeight());
      JScrollPane page = (JScrollPane) help.getContentPane().getComponent(0);
      assertTrue(((JEditorPane) page.getViewport().getView()).getText().contains(label));
      assertEquals(0, page.getViewport().getViewPosition().y);
      assertFalse(page.getHorizontalScrollBar().isShowing());
      dialog.close("Cancel");
      Dialogs.await(() -> !help.isShowing(), "the help to close with its dialog");
    }
  }

  public static void browseFillsInTheChosenFile() throws Exception {
    Path table = Files.writeString(Path.of("cone.csv").toAbsolutePath(), "0,1\n3,0.5\n6,0\n");
    shown(Host.impulse(41, 1));
    Dialogs dialog = new Dialogs("Custom Radial Filter");
    dialog.click("Browse");
    Dialogs.await(() -> Dialogs.showing(FileDialog.class) != null, "the file chooser");
    FileDialog chooser = Dialogs.showing(FileDialog.class);
    EventQueue.invokeAndWait(
        () -> {
          chooser.setDirectory(table.getParent() + File.separator);
          chooser.setFile("cone.csv");
          chooser.setVisible(false);
        });
    dialog.awaitStatus("Kernel: 13 × 13");
    assertEquals(table.toString(), ((TextField) dialog.find("file")).getText());
    dialog.close("Cancel");
  }

  public static void thePlotShowsTargetFitAndErrorInTheImagesUnit() {
    calibratedStack();
    IJ.runMacro("run('Custom Radial Filter...', 'formula=1-r/2 radius=2 scaled show');");
    Plot plot =
        ((PlotWindow) WindowManager.getImage("Radial Kernel Profile").getWindow()).getPlot();
    assertEquals("Radius (" + IJ.micronSymbol + "m)", plot.getLabel('x'));
    float[] radii = plot.getDataObjectArrays(0)[0];
    float[] target = plot.getDataObjectArrays(0)[1];
    float[] fit = plot.getDataObjectArrays(1)[1];
    float[] error = plot.getDataObjectArrays(2)[1];
    assertTrue(radii[radii.length - 1] > 2);
    double gain = Double.parseDouble(plot.getPlotObjectLabel(2).replace("Error x ", ""));
    for (int i = 0; i < radii.length; i++) {
      assertEquals(Math.max(0, 1 - radii[i] / 2), target[i], 1e-5);
      assertEquals(target[i], fit[i], 0.004);
      assertEquals(fit[i] - target[i], error[i] / gain, 1e-6);
    }
  }

  public static void inBatchModeTheDuplicateIsFiltered() {
    ImagePlus image = shown(Host.impulse(41, 1));
    String centre =
        IJ.runMacro(
            "setBatchMode(true); run('Duplicate...', 'title=copy'); run('Radial Gaussian...',"
                + " 'sigma=2'); return '' + round(1 / getPixel(20, 20));");
    assertEquals("25", centre);
    assertEquals(1, image.getProcessor().getf(20, 20));
  }

  public static void showLeavesTheFilteredImageActive() throws Exception {
    ImagePlus image = calibratedStack();
    IJ.runMacro("run('Ring Filter...', 'inner=1 outer=2 scaled show');");
    IJ.wait(300);
    assertSame(image, WindowManager.getCurrentImage());
    Window plot = WindowManager.getImage("Radial Kernel Profile").getWindow();
    plot.toFront();
    Dialogs.photograph(plot, "Plot");
    IJ.runMacro("run('Design Radial Kernel...', 'components=3');");
    assertEquals(3, ResultsTable.getResultsTable("Radial Kernel Components").size());
  }
}
