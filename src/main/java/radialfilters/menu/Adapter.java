package radialfilters.menu;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import radialfilters.command.internal.RadialCommand;
import radialfilters.command.internal.Recipe;
import radialfilters.image.Results;
import radialfilters.image.Unfinished;
import radialfilters.internal.Checks;

/**
 * Runs a command from the menu or a macro, on the calling thread: only there are the macro's
 * options and its active image known.
 */
final class Adapter {
  private Adapter() {}

  static void run(String className) {
    Form form = new Form(className);
    String options = Macro.getOptions();
    boolean interactive = options == null && !GraphicsEnvironment.isHeadless();
    try {
      ImagePlus image = form.needsImage() ? WindowManager.getCurrentImage() : null;
      Checks.require(
          image != null || !form.needsImage(), "There is no image to filter: open one first.");
      Map<Key, String> values =
          interactive
              ? new CommandDialog(form, image).ask()
              : MacroOptions.parse(options == null ? "" : options, form);
      if (values == null) {
        // As in ImageJ's own dialogs, Cancel also ends a macro that opened the dialog.
        Recorder.setCommand(null);
        Macro.abort();
        return;
      }
      RadialCommand command = form.create(image, values);
      command.run();
      if (interactive && Recorder.record) {
        MacroOptions.record(values);
      }
      form.outputs(command).forEach((label, output) -> display(label, output, image));
    } catch (Unfinished e) {
      Recipe.log(e.getMessage());
      stop(form, e.getMessage());
    } catch (CancellationException e) {
      Recorder.setCommand(null);
      IJ.showStatus("Cancelled; no pixel was changed.");
      if (!interactive) {
        stop(form, "Cancelled; no pixel was changed.");
      }
    } catch (IllegalArgumentException | OutOfMemoryError e) {
      stop(form, Unfinished.reason(e));
    } catch (RuntimeException e) {
      if (Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
      // A fault of ours: show it in full, and do not let a macro go on with an unfiltered image.
      IJ.handleException(e);
      stop(form, Unfinished.reason(e));
    }
  }

  private static void display(String label, Object output, ImagePlus source) {
    if (output instanceof ResultsTable) {
      ResultsTable table = (ResultsTable) output;
      if (GraphicsEnvironment.isHeadless()) {
        IJ.log(table.getColumnHeadings());
        IntStream.range(0, table.size()).mapToObj(table::getRowAsString).forEach(IJ::log);
      } else {
        table.show(label);
      }
    } else if (!Results.canShow()) {
      WindowManager.setTempCurrentImage((ImagePlus) output);
    } else if (output != source) {
      ((ImagePlus) output).show();
      Results.activate((ImagePlus) output);
    }
  }

  /** Only {@code IJ.error} stops a macro. Its window does not wrap, but a log needs one line. */
  private static void stop(Form form, String message) {
    if (Macro.getOptions() == null) {
      Recorder.setCommand(null);
    }
    IJ.error(
        form.title(),
        IJ.getInstance() == null || GraphicsEnvironment.isHeadless()
            ? message
            : String.join("\n", StatusLines.wrap(message, 110)));
  }
}
