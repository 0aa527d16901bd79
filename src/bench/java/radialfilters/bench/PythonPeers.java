package radialfilters.bench;

import ij.ImagePlus;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** SciPy and OpenCV, where a Python has them. */
final class PythonPeers {
  static final String SCIPY = "SciPy fftconvolve";
  static final String OPENCV = "OpenCV filter2D";

  private PythonPeers() {}

  /** A peer's milliseconds for kernels of these half-widths: NaN if it is not installed. */
  static double[] times(String peer, Path project, ImagePlus image, int... halfWidths)
      throws IOException, InterruptedException {
    Path data = Files.createTempFile(Path.of(""), "noise", ".raw").toAbsolutePath();
    if (image.getStackSize() > 1) {
      new FileSaver(image).saveAsRawStack(data.toString());
    } else {
      new FileSaver(image).saveAsRaw(data.toString());
    }
    List<String> arguments =
        new ArrayList<>(
            List.of(
                project.resolve("src/bench/python/peers.py").toString(),
                peer,
                data.toString(),
                image.getStackSize() + "," + image.getHeight() + "," + image.getWidth()));
    Arrays.stream(halfWidths).forEach(half -> arguments.add(String.valueOf(half)));
    List<String> times = run(arguments);
    if (times.size() != halfWidths.length) {
      System.out.println(peer + " is not installed, and is left out.");
      return Arrays.stream(halfWidths).mapToDouble(half -> Double.NaN).toArray();
    }
    return times.stream().mapToDouble(Double::parseDouble).toArray();
  }

  /** Debian's packages serve its own Python, which need not be the first on the path. */
  private static List<String> run(List<String> arguments) throws InterruptedException {
    for (String python : List.of("python3", "/usr/bin/python3")) {
      try {
        Process process =
            new ProcessBuilder(Stream.concat(Stream.of(python), arguments.stream()).toList())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<String> lines = process.inputReader().lines().toList();
        if (process.waitFor() == 0) {
          return lines;
        }
      } catch (IOException e) {
        System.out.println(python + " is not installed.");
      }
    }
    return List.of();
  }
}
