package radialfilters.host;

import ij.ImagePlus;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import radialfilters.command.CommandParameters;
import radialfilters.internal.Numbers;
import radialfilters.tools.Installation;

/** Has release 1.0.0 write the frozen files and results that are missing. It overwrites none. */
public final class WriteFrozenFiles {
  private static final String DONE = "The frozen files are complete.";

  private WriteFrozenFiles() {}

  /** With no argument, starts an ImageJ that has that release, and in it itself with one. */
  public static void main(String[] args) throws Exception {
    if (args.length > 0) {
      PrintStream report = System.out;
      Host.start();
      try {
        write();
        report.println(DONE);
      } catch (Exception | AssertionError e) {
        report.println(Host.printed());
        e.printStackTrace(report);
      }
      Runtime.getRuntime().halt(0);
    }
    Path release = Path.of("target/baseline/target").toAbsolutePath();
    if (!Files.isDirectory(release)) {
      throw new IOException("Release 1.0.0 is not built: run .ci/baseline first.");
    }
    List<String> arguments =
        List.of(FrozenCase.FOLDER_OPTION, WriteFrozenFiles.class.getName(), "inside");
    try (Installation imagej = Installation.ofBuild(release)) {
      String printed = imagej.output(imagej.java(false, Scenarios.classPath(), arguments));
      if (!printed.contains(DONE)) {
        throw new IOException(printed);
      }
      System.out.println(DONE);
    }
  }

  private static void write() throws Exception {
    Path parameters = FrozenCase.FOLDER.resolve("parameters.txt");
    if (!Files.exists(parameters)) {
      Files.write(parameters, CommandParameters.lines());
    }
    FrozenCase.TABLES.forEach(
        (name, options) -> {
          if (!Files.exists(FrozenCase.FOLDER.resolve(name))) {
            String save = FrozenCase.inFolder(" save=[FROZEN/" + name + "]");
            Host.run(null, "Design Radial Kernel", options + save);
          }
        });
    Path results = FrozenCase.FOLDER.resolve("results.txt");
    Map<String, String> kept = new HashMap<>();
    if (Files.exists(results)) {
      FrozenCase.rows("results.txt").forEach(row -> kept.put(row[0], String.join(" | ", row)));
    }
    List<String> lines = new ArrayList<>();
    for (FrozenCase frozen : FrozenCase.all()) {
      lines.add(kept.computeIfAbsent(frozen.name(), name -> line(name, frozen.run())));
    }
    Files.write(results, lines);
  }

  private static String line(String name, ImagePlus result) {
    return Arrays.stream(FrozenCase.samples(result))
        .mapToObj(value -> Numbers.rounded(value, 6))
        .collect(Collectors.joining(" ", name + " | " + FrozenCase.kind(result) + " | ", ""));
  }
}
