package radialfilters.menu;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.util.Map;
import java.util.concurrent.CancellationException;
import radialfilters.command.MeasureRadialProfile;
import radialfilters.command.internal.CommandKeys;
import radialfilters.command.internal.ImageCommand;
import radialfilters.command.internal.MacroKey;
import radialfilters.command.internal.MacroOptions;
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

  static CommandKeys keysOf(String className) {
    try {
      return new CommandKeys(Class.forName(className).asSubclass(RadialCommand.class));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("plugins.config names no command: " + className, e);
    }
  }

  static RadialCommand create(CommandKeys keys, ImagePlus image, Map<MacroKey, String> values) {
    RadialCommand command = keys.create(values);
    if (image != null) {
      ((ImageCommand) command).image = image;
    }
    return command;
  }

  static void run(String className) {
    CommandKeys keys = keysOf(className);
    String options = Macro.getOptions();
    boolean interactive = options == null && !GraphicsEnvironment.isHeadless();
    try {
      ImagePlus active = WindowManager.getCurrentImage();
      ImagePlus image = keys.needsImage() ? active : null;
      Checks.require(
          image != null || !keys.needsImage(),
          "There is no image to %s: open one first.",
          keys.type == MeasureRadialProfile.class ? "measure" : "filter");
      Map<MacroKey, String> values =
          interactive
              ? new CommandDialog(keys, image).ask()
              : MacroOptions.parse(options == null ? "" : options, keys, MenuRunner::variable);
      if (values == null) {
        // As in ImageJ's own dialogs, Cancel also ends a macro that opened the dialog.
        Recorder.setCommand(null);
        Macro.abort();
        return;
      }
      RadialCommand command = create(keys, image, values);
      command.runForUser();
      boolean recording = interactive && Recorder.record;
      if (recording) {
        Recording.record(values);
      }
      if (image != null) {
        display(((ImageCommand) command).result, image);
      }
      if (recording) {
        Recording.follow(active);
      }
    } catch (PartlyFilteredException e) {
      UserLog.say(e.getMessage());
      stop(keys, e.getMessage());
    } catch (CancellationException e) {
      Recorder.setCommand(null);
      IJ.showStatus(StopReason.CANCELLED_UNTOUCHED);
      if (!interactive) {
        stop(keys, StopReason.CANCELLED_UNTOUCHED);
      }
    } catch (IllegalArgumentException | OutOfMemoryError e) {
      stop(keys, StopReason.of(e));
    } catch (RuntimeException e) {
      if (Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
      // A fault of ours: show it in full, and do not let a macro go on with an unfiltered image.
      IJ.handleException(e);
      stop(keys, StopReason.of(e));
    }
  }

  private static String variable(String name) {
    Interpreter macro = Interpreter.getInstance();
    return macro == null ? null : macro.getVariableAsString(name);
  }

  private static void display(ImagePlus result, ImagePlus source) {
    if (!ResultWindows.canShow()) {
      WindowManager.setTempCurrentImage(result);
    } else if (result != source) {
      result.show();
      ResultWindows.activate(result);
    }
  }

  /** Only {@code IJ.error} stops a macro. Its window does not wrap, but a log needs one line. */
  private static void stop(CommandKeys keys, String message) {
    if (Macro.getOptions() == null) {
      Recorder.setCommand(null);
    }
    IJ.error(
        keys.title(),
        IJ.getInstance() == null || GraphicsEnvironment.isHeadless()
            ? message
            : String.join("\n", StatusLines.wrap(message, 110)));
  }
}
