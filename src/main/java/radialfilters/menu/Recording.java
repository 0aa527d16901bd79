package radialfilters.menu;

import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.io.File;
import java.util.Map;
import radialfilters.command.internal.MacroKey;
import radialfilters.command.internal.RadialCommand;

/** Tells ImageJ's Recorder what a dialog has done. */
final class Recording {
  private Recording() {}

  /** Records the common keys, and the expert ones that differ from their defaults. */
  static void record(Map<MacroKey, String> values) {
    values.forEach(
        (key, raw) -> {
          String value = raw.trim();
          if (key.isSwitch()) {
            if (Boolean.parseBoolean(value)) {
              Recorder.recordOption(key.name);
            }
          } else if (!value.isEmpty()
              && !(key.hasStyle(RadialCommand.EXPERT) && value.equals(key.defaultText()))) {
            Recorder.recordOption(
                key.name, key.isFile() ? path(value) : value.replaceAll("\\s", " "));
          }
        });
    // Without any option, the line would open the dialog again.
    if (Recorder.getCommandOptions() == null) {
      Recorder.recordOption(" ");
    }
  }

  private static String path(String value) {
    return Recorder.fixString(Recorder.fixPath(new File(value).getAbsolutePath()));
  }

  /** A macro goes on with the active image by itself, but a script with the one in its variable. */
  static void follow(ImagePlus activeBefore) {
    if (Recorder.scriptMode() && WindowManager.getCurrentImage() != activeBefore) {
      // ImageJ would write the command's own line only when it has returned.
      Recorder.saveCommand();
      Recorder.recordCall("imp = IJ.getImage();");
    }
  }
}
