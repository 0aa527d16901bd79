package radialfilters.host;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A macro whose result under release 1.0.0 is kept. */
record FrozenCase(String name, String image, String macro) {
  static final Path FOLDER =
      Path.of(System.getProperty("frozen", "src/test/resources/frozen")).toAbsolutePath();

  /** Tells another JVM where the folder is. */
  static final String FOLDER_OPTION = "-Dfrozen=" + FOLDER;

  /** The tables that 1.0.0 wrote, each with the options of Design Radial Kernel. */
  static final Map<String, String> TABLES =
      Map.of(
          "disc.csv", "radius=7",
          "ring.csv", "shape=Ring inner=5 outer=11",
          "moffat.csv", "shape=Custom formula=[(1+(r/3)^2)^-2.5] radius=16");

  /** The cells of a file's lines. */
  static List<String[]> rows(String file) throws IOException {
    return Files.readAllLines(FOLDER.resolve(file)).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.split(" \\| ", -1))
        .toList();
  }

  static List<FrozenCase> all() throws IOException {
    return rows("cases.txt").stream().map(row -> new FrozenCase(row[0], row[1], row[2])).toList();
  }

  static String inFolder(String macro) {
    return macro.replace("FROZEN", FOLDER.toString().replace('\\', '/'));
  }

  ImagePlus run() {
    return Host.macro(FrozenImages.named(image), inFolder(macro));
  }

  /** All that a result must keep exactly. */
  static String kind(ImagePlus result) {
    return Arrays.stream(result.getDimensions())
            .mapToObj(String::valueOf)
            .collect(Collectors.joining("x", result.getTitle() + " ", " "))
        + result.getBitDepth()
        + (result.getStack().isVirtual() ? "-bit virtual" : "-bit");
  }

  /** The raw values of all planes, with RGB as three each. */
  static double[] samples(ImagePlus image) {
    float[] values = Host.values(image);
    return image.getBitDepth() == 24
        ? IntStream.range(0, 3 * values.length)
            .mapToDouble(i -> (int) values[i / 3] >> (16 - 8 * (i % 3)) & 255)
            .toArray()
        : IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
  }
}
