package radialfilters.image;

import ij.IJ;

/** The plugin's lines in ImageJ's Log. */
public final class UserLog {
  private UserLog() {}

  public static void say(String line) {
    IJ.log("Radial Filters: " + line);
  }
}
