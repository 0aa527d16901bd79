package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.util.List;
import java.util.concurrent.Future;

/** Scripts that the Recorder writes, and scripts that go through SciJava, with windows. */
public final class ScriptScenarios {
  private ScriptScenarios() {}

  public static void aRecordedScriptGoesOnWithTheNewImage() {
    Prefs.set("recorder.mode", "JavaScript");
    for (String output : List.of("Replace", "New", "Float", "Virtual", "of a read-only stack")) {
      Dialogs.forget();
      ImagePlus image = Host.noise(8, 20, 20, 1, 2, 1);
      boolean readOnly = output.contains("read-only");
      image = readOnly ? Host.onDisk(image) : image;
      image.show();
      IJ.selectWindow(image.getID());
      Recorder recorder = new Recorder();
      String choice = readOnly ? "Replace" : output;
      new Dialogs("Lens Blur").set("output", choice).close("OK");
      String call =
          "IJ.run(imp, \"Lens Blur...\", \"radius=10 highlights=1 output=" + choice + "\");";
      assertEquals(
          output.equals("Replace") ? List.of(call) : List.of(call, "imp = IJ.getImage();"),
          recorder.getText().lines().filter(line -> line.matches(".*(IJ.run|imp =).*")).toList());
      recorder.close();
    }
  }

  /** SciJava is in the plugins folder, so only ImageJ's class loader has it. */
  private static void runInSciJava(String command, boolean process, Object... inputs)
      throws Exception {
    ClassLoader loader = IJ.getClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    Class<?> service = loader.loadClass("org.scijava.command.CommandService");
    Object context = loader.loadClass("org.scijava.Context").getConstructor().newInstance();
    Object commands = context.getClass().getMethod("service", Class.class).invoke(context, service);
    ((Future<?>)
            service
                .getMethod("run", String.class, boolean.class, Object[].class)
                .invoke(commands, command, process, inputs))
        .get();
  }

  public static void aDesignThatSciJavaPresentsShowsItsTable() throws Exception {
    String design = "radialfilters.command.DesignRadialKernel";
    runInSciJava(design, false, "components", 2);
    assertEquals(null, ResultsTable.getResultsTable("Radial Kernel Components"));
    runInSciJava(design, true, "components", 3);
    assertEquals(3, ResultsTable.getResultsTable("Radial Kernel Components").size());
  }
}
