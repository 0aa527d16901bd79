package radialfilters.image;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import java.awt.GraphicsEnvironment;
import java.util.stream.IntStream;

/** Shows results, with or without a display. */
public final class ResultWindows {
  private ResultWindows() {}

  /** In a window, or without a display in the Log. */
  public static void show(ResultsTable table, String title) {
    if (GraphicsEnvironment.isHeadless()) {
      IJ.log(table.getColumnHeadings());
      IntStream.range(0, table.size()).mapToObj(table::getRowAsString).forEach(IJ::log);
    } else {
      table.show(title);
    }
  }

  /** Whether an image can be shown: in a window, or in the list of a macro in batch mode. */
  public static boolean canShow() {
    return !GraphicsEnvironment.isHeadless()
        || Interpreter.isBatchMode()
        || (IJ.isMacro() && IJ.getInstance() == null);
  }

  /** Makes an image that is already open the active one. */
  public static void activate(ImagePlus image) {
    if (WindowManager.getImage(image.getID()) != null) {
      IJ.selectWindow(image.getID());
    } else {
      WindowManager.setTempCurrentImage(image);
    }
  }
}
