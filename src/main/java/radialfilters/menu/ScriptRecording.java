package radialfilters.menu;

import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.Recorder;

/** Keeps a recorded script on the image that the user is working on. */
final class ScriptRecording {
  private ScriptRecording() {}

  /** A macro goes on with the active image by itself, but a script with the one in its variable. */
  static void follow(ImagePlus activeBefore) {
    if (Recorder.scriptMode() && WindowManager.getCurrentImage() != activeBefore) {
      // ImageJ would write the command's own line only when it has returned.
      Recorder.saveCommand();
      Recorder.recordCall("imp = IJ.getImage();");
    }
  }
}
