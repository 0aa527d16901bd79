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
import radialfilters.command.internal.RadialCommand;
import radialfilters.image.PartlyFilteredException;
import radialfilters.image.ResultWindows;
import radialfilters.image.StopReason;
import radialfilters.image.UserLog;
import radialfilters.internal.Checks;

/**
 * Runs a command from the menu or a macro, on the calling thread: only there are the macro's
 * options and its active image known.
 */
final class MenuRunner {
  private MenuRunner() {}

  static void run(String className) {
    CommandKeys form = new CommandKeys(className);
    String options = Macro.getOptions();
    boolean interactive = options == null && !GraphicsEnvironment.isHeadless();
    try {
      ImagePlus active = WindowManager.getCurrentImage();
      ImagePlus image = form.needsImage() ? active : null;
      Checks.require(
          image != null || !form.needsImage(), "There is no image to filter: open one first.");
      Map<MacroKey, String> values =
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
      command.runOrThrow();
      boolean recording = interactive && Recorder.record;
      if (recording) {
        MacroOptions.record(values);
      }
      form.outputs(command).forEach((label, output) -> display(label, output, image));
      if (recording) {
        ScriptRecording.follow(active);
      }
    } catch (PartlyFilteredException e) {
      UserLog.say(e.getMessage());
      stop(form, e.getMessage());
    } catch (CancellationException e) {
      Recorder.setCommand(null);
      IJ.showStatus(StopReason.CANCELLED_UNTOUCHED);
      if (!interactive) {
        stop(form, StopReason.CANCELLED_UNTOUCHED);
      }
    } catch (IllegalArgumentException | OutOfMemoryError e) {
      stop(form, StopReason.of(e));
    } catch (RuntimeException e) {
      if (Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
      // A fault of ours: show it in full, and do not let a macro go on with an unfiltered image.
      IJ.handleException(e);
      stop(form, StopReason.of(e));
    }
  }

  private static void display(String label, Object output, ImagePlus source) {
    if (output instanceof ResultsTable) {
      ResultWindows.show((ResultsTable) output, label);
    } else if (!ResultWindows.canShow()) {
      WindowManager.setTempCurrentImage((ImagePlus) output);
    } else if (output != source) {
      ((ImagePlus) output).show();
      ResultWindows.activate((ImagePlus) output);
    }
  }

  /** Only {@code IJ.error} stops a macro. Its window does not wrap, but a log needs one line. */
  private static void stop(CommandKeys form, String message) {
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
