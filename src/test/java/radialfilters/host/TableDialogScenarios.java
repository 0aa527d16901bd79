package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static radialfilters.host.TableKeyScenarios.gaussian;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import ij.gui.PlotWindow;
import ij.plugin.frame.Recorder;
import java.awt.Choice;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Profile tables in dialogs, recordings and plots. */
public final class TableDialogScenarios {
  private static final String CUSTOM = "Custom Radial Filter";
  private static final List<String> HEADINGS = List.of("Radius (\u00b5m)", "Red", "Green [a.u.]");

  private TableDialogScenarios() {}

  private static ImagePlus shownImpulse() {
    ImagePlus image = Host.impulse(31, 1);
    image.show();
    WindowManager.setCurrentWindow(image.getWindow());
    return image;
  }

  private static String channels() throws IOException {
    return TableKeyScenarios.write(
            "channels.csv",
            String.join(",", HEADINGS),
            14,
            r -> r + "," + gaussian(r, 2) + "," + gaussian(r, 3))
        .toString();
  }

  private static void awaitHeadings(Dialogs dialog, List<String> headings) {
    for (String key : List.of("radius_column", "column")) {
      Choice choice = (Choice) dialog.find(key);
      Dialogs.await(
          () -> {
            Dialogs.settle();
            synchronized (choice) {
              return IntStream.range(1, choice.getItemCount())
                  .mapToObj(choice::getItem)
                  .toList()
                  .equals(headings);
            }
          },
          "the headings " + headings);
    }
    Dialogs.settle();
  }

  public static void theDialogListsTheHeadingsOfEachFile() throws Exception {
    String other =
        TableKeyScenarios.write("other.csv", "r,mean", 9, r -> r + "," + gaussian(r, 2)).toString();
    for (String label : List.of(CUSTOM, "Design Radial Kernel")) {
      Dialogs.forget();
      shownImpulse();
      Dialogs dialog = new Dialogs(label);
      assertFalse(dialog.find("column").isShowing());
      if (!label.equals(CUSTOM)) {
        dialog.set("shape", "Custom");
      }
      awaitHeadings(dialog.set("file", channels()), HEADINGS);
      dialog.awaitStatus("'Value column'");
      assertTrue(dialog.find("column").isShowing());
      assertFalse(dialog.find("OK").isEnabled());
      dialog.set("column", "Red").awaitStatus("57 rows");
      assertTrue(dialog.find("OK").isEnabled());
      Dialogs.photograph(dialog.dialog, label + " table");
      assertTrue(dialog.dialog.getHeight() <= 728);
      dialog.set("More options", "true");
      assertTrue(dialog.find("tolerance").isShowing() && dialog.dialog.getHeight() <= 728);
      // The other file has no such column, so the choice is the reader's again.
      awaitHeadings(dialog.set("file", other), List.of("r", "mean"));
      dialog.awaitStatus("37 rows").close("Cancel");
    }
  }

  public static void chosenColumnsAreRecordedAndRemembered() throws IOException {
    Dialogs.forget();
    Recorder recorder = new Recorder();
    ImagePlus image = shownImpulse();
    Dialogs dialog = new Dialogs(CUSTOM);
    awaitHeadings(dialog.set("file", channels()), HEADINGS);
    dialog.set("radius_column", HEADINGS.get(0)).set("column", HEADINGS.get(2));
    dialog.awaitStatus("57 rows").close("OK");
    // Averaging over a pixel adds 1/12 to the variance.
    assertEquals(1 / (2 * Math.PI * (9 + 1 / 12.0)), image.getProcessor().getf(15, 15), 1e-4);
    String line =
        recorder.getText().lines().filter(text -> text.contains(CUSTOM)).findFirst().orElseThrow();
    recorder.close();
    assertTrue(line.contains(" radius_column=") && !line.contains("smooth="), line);
    ImagePlus again = shownImpulse();
    IJ.runMacro(line);
    assertArrayEquals(Host.values(image), Host.values(again), line);

    dialog = new Dialogs(CUSTOM);
    awaitHeadings(dialog, HEADINGS);
    assertEquals(HEADINGS.get(2), ((Choice) dialog.find("column")).getSelectedItem());
    dialog.close("Cancel");
  }

  public static void thePlotHasTheRowsAsPointsUnderTheCurve() throws Exception {
    for (String label : List.of(CUSTOM, "Design Radial Kernel")) {
      Host.reset();
      shownImpulse();
      String shape = label.equals(CUSTOM) ? "" : "shape=Custom ";
      IJ.runMacro(Host.call(label, shape + "file=[" + channels() + "] column=Red stretch=2 show"));
      PlotWindow window = (PlotWindow) WindowManager.getImage("Radial Kernel Profile").getWindow();
      Plot plot = window.getPlot();
      assertEquals("Rows", plot.getPlotObjectLabel(0));
      assertTrue(plot.getPlotObjectStyle(0).contains("Circle"), plot.getPlotObjectStyle(0));
      float[][] rows = plot.getDataObjectArrays(0);
      assertEquals(57, rows[0].length);
      for (int i = 0; i < 57; i++) {
        assertEquals(i / 2.0, rows[0][i]);
        assertEquals(gaussian(i / 2.0, 4), rows[1][i], 1e-6);
      }
      float[][] target = plot.getDataObjectArrays(1);
      assertEquals(gaussian(target[0][100], 4), target[1][100], 1e-3);
      window.toFront();
      Dialogs.photograph(window, "Plot of a table");
    }
  }
}
