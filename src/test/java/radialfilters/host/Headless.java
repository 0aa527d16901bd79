package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import radialfilters.tools.Installation;

/** A second ImageJ, without a display, started from within the one that has windows. */
final class Headless {
  private Headless() {}

  /** The result of each line, on a fresh copy of the file's image. */
  static List<ImagePlus> replay(String file, List<String> lines)
      throws IOException, InterruptedException {
    Installation imagej = Installation.at(Path.of(System.getProperty("plugins.dir")));
    Path folder = Files.createTempDirectory(imagej.folder, "replayed");
    StringBuilder macro = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String result = Installation.quoted(folder.resolve(i + ".tif"));
      macro.append(
          "open(%s); %s saveAs('Tiff', %s); close(); print('saved');%n"
              .formatted(Installation.quoted(Path.of(file)), lines.get(i), result));
      // A table gets its one line, and nothing else is printed.
      expected.append(lines.get(i).contains("file=") ? "Radial Filters: .* rows, .*\\R" : "");
      expected.append("saved\\R");
    }
    String printed = imagej.batch(macro.toString());
    assertTrue(printed.matches(expected.toString()), printed);
    return IntStream.range(0, lines.size())
        .mapToObj(i -> IJ.openImage(folder.resolve(i + ".tif").toString()))
        .toList();
  }
}
