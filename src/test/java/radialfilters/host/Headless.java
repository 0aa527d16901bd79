package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertEquals;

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
    assertEquals(
        "",
        imagej.batch(
            "open("
                + Installation.quoted(Path.of(file))
                + ");"
                + line
                + "saveAs('Tiff', "
                + Installation.quoted(result)
                + ");"));
    return IJ.openImage(result.toString());
  }
}
