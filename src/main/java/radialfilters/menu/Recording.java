package radialfilters.menu;

import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.io.File;
import java.util.Comparator;
import java.util.Map;
import radialfilters.command.internal.MacroKey;
import radialfilters.command.internal.RadialCommand;

/** Tells ImageJ's Recorder what a dialog has done. */
final class Recording {
  private Recording() {}

  /** Records the common keys, and the others where they differ from their defaults. */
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
    boolean common = !key.hasStyle(RadialCommand.EXPERT) && !key.hasStyle(RadialCommand.TABLE);
    if (key.isSwitch()) {
      if (Boolean.parseBoolean(value)) {
        Recorder.recordOption(key.name);
      }
    } else if (!value.isEmpty() && (common || !value.equals(key.defaultText()))) {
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
