package radialfilters.menu;

import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.io.File;
import java.util.Comparator;
import java.util.Map;
import radialfilters.command.internal.MacroKey;

/** Tells ImageJ's Recorder what a dialog has done. */
final class Recording {
  private Recording() {}

  /** Records the values that were named. */
  static void record(Map<MacroKey, String> values) {
    // The Recorder would take a "column" that follows "radius_column" for a duplicate.
    values.keySet().stream()
        .sorted(Comparator.comparing(key -> key.name.equals("radius_column")))
        .forEachOrdered(key -> record(key, values.get(key).trim()));
    // Without any option, the line would open the dialog again.
    if (Recorder.getCommandOptions() == null) {
      Recorder.recordOption(" ");
    }
  }

  private static void record(MacroKey key, String value) {
    if (key.isSwitch()) {
      if (Boolean.parseBoolean(value)) {
        Recorder.recordOption(key.name);
      }
    } else if (!value.isEmpty()) {
      String text =
          key.isFile()
              ? Recorder.fixPath(new File(value).getAbsolutePath())
              : value.replaceAll("\\s", " ");
      Recorder.recordOption(key.name, Recorder.fixString(text));
    }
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
