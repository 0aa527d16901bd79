package radialfilters.image;

import ij.IJ;
import ij.macro.Interpreter;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The plugin's lines in ImageJ's Log. */
public final class UserLog {
  private static WeakReference<Interpreter> lastMacro = new WeakReference<>(null);
  private static List<String> lastLines = Collections.emptyList();

  private UserLog() {}

  /**
   * A macro's loop would say the same a hundred times, so lines that it has just said are left out.
   */
  public static synchronized void sayOncePerMacro(List<String> lines) {
    Interpreter macro = Interpreter.getInstance();
    if (macro == null || !macro.equals(lastMacro.get()) || !lines.equals(lastLines)) {
      lines.forEach(UserLog::say);
    }
    lastMacro = new WeakReference<>(macro);
    lastLines = new ArrayList<>(lines);
  }

  public static void say(String line) {
    IJ.log("Radial Filters: " + line);
  }
}
