package radialfilters.menu;

import ij.IJ;
import ij.WindowManager;
import ij.plugin.PlugIn;
import java.util.StringJoiner;

/**
 * What {@code plugins.config} starts. It needs only ImageJ, so it can say which libraries are
 * missing, where ImageJ itself would do nothing.
 */
public final class Launcher implements PlugIn {
  private static final String[][] LIBRARIES = {
    {"imglib2", "net.imglib2.blocks.PrimitiveBlocks"},
    {"scijava-common", "org.scijava.command.Command"},
    {"parsington", "org.scijava.parsington.ParseOperation"},
    {"commons-math3", "org.apache.commons.math3.complex.Complex"}
  };

  /** Runs the command class of this name. */
  @Override
  public void run(String className) {
    StringJoiner missing = new StringJoiner(", ");
    for (String[] library : LIBRARIES) {
      try {
        Class.forName(library[1], false, Launcher.class.getClassLoader());
      } catch (ClassNotFoundException | LinkageError e) {
        missing.add(library[0]);
      }
    }
    if (missing.length() > 0) {
      IJ.error(
          "Radial Filters",
          "Radial Filters needs libraries that are missing here ("
              + missing
              + "):\n"
              + "install them by unpacking the Radial_Filters ImageJ zip into the ImageJ folder,\n"
              + "which puts them in plugins/jars, or use an up-to-date Fiji.");
    } else {
      FirstCall.prepare(className.endsWith("Gaussian"), WindowManager.getCurrentImage());
      MenuRunner.run(className);
    }
  }
}
