package radialfilters.tools;

import java.io.IOException;
import java.util.List;

/** Opens the window of a temporary ImageJ that has the plugin installed. */
public final class OpenImageJ {
  private OpenImageJ() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    try (Installation imagej = new Installation()) {
      // The real home folder, so that files which the user saves there outlive the installation.
      ProcessBuilder builder =
          imagej.java(
              true,
              List.of(),
              List.of("-Duser.home=" + System.getProperty("user.home"), "ij.ImageJ", "-port0"));
      builder.directory(null).inheritIO().start().waitFor();
    }
  }
}
