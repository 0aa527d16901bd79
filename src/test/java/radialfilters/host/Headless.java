package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import radialfilters.tools.Installation;

/** A second ImageJ, without a display, started from within the one that has windows. */
final class Headless {
  private Headless() {}

  static ImagePlus replay(String file, String line) throws IOException, InterruptedException {
    Installation imagej = Installation.at(Path.of(System.getProperty("plugins.dir")));
    Path result = imagej.folder.resolve("replayed.tif");
    Files.deleteIfExists(result);
    String printed =
        imagej.batch(
            "open("
                + Installation.quoted(Path.of(file))
                + ");"
                + line
                + "saveAs('Tiff', "
                + Installation.quoted(result)
                + ");");
    // A table gets its one line, and nothing else is printed.
    assertTrue(
        printed.matches(line.contains("file=") ? "Radial Filters: .* rows, .*\\R" : ""), printed);
    return IJ.openImage(result.toString());
  }
}
