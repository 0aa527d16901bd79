package radialfilters.tools;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A plain ImageJ in a folder of its own, into which the packaged zip is unpacked as a user would.
 */
public final class Installation implements AutoCloseable {
  private static final Path TARGET = Path.of("target").toAbsolutePath();

  public final Path folder;

  private Installation(Path folder) {
    this.folder = folder;
  }

  /** A new one, of what a build has left in this directory. */
  public static Installation ofBuild(Path target) throws IOException {
    Installation imagej = new Installation(Files.createTempDirectory("imagej"));
    imagej.unpack(target);
    return imagej;
  }

  /** One that has been installed already. */
  public static Installation at(Path folder) {
    return new Installation(folder);
  }

  public Installation() throws IOException {
    this(Files.createTempDirectory("imagej"));
    unpack(TARGET);
  }

  private void unpack(Path target) throws IOException {
    Path zipFile =
        list(target).stream()
            .filter(path -> path.toString().endsWith("-imagej.zip"))
            .max(Comparator.comparingLong(path -> path.toFile().lastModified()))
            .orElseThrow(
                () -> new IOException("There is no zip in " + target + ": run mvn package first."));
    try (ZipFile zip = new ZipFile(zipFile.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory()) {
          Files.createDirectories(folder.resolve(entry.getName()).getParent());
          Files.copy(zip.getInputStream(entry), folder.resolve(entry.getName()));
        }
      }
    }
    for (Path jar : list(target.resolve("host"))) {
      Files.copy(jar, folder.resolve(jar.getFileName()));
    }
  }

  public static List<Path> list(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.sorted().toList();
    }
  }

  /** The plugin's jar and its libraries. */
  public List<Path> jars() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("plugins"))) {
      return files.filter(path -> path.toString().endsWith(".jar")).sorted().toList();
    }
  }

  /**
   * A JVM on this ImageJ. Without a window it runs in Fiji's headless mode, which needs the plugin
   * on the class path too. With one, ImageJ finds the plugin by itself.
   *
   * @param arguments JVM options, then the main class and its arguments
   */
  public ProcessBuilder java(boolean window, List<Path> extraClassPath, List<String> arguments)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dplugins.dir=" + folder,
                "-Duser.home=" + folder));
    List<Path> classPath = new ArrayList<>(List.of(folder.resolve("ij.jar")));
    if (!window) {
      command.addAll(
          List.of(
              "-Djava.awt.headless=true",
              "--add-opens=java.base/java.lang=ALL-UNNAMED",
              "-javaagent:" + folder.resolve("ij1-patcher.jar") + "=init"));
      classPath.addAll(List.of(folder.resolve("ij1-patcher.jar"), folder.resolve("javassist.jar")));
      classPath.addAll(jars());
    }
    classPath.addAll(extraClassPath);
    command.addAll(
        List.of(
            "-cp",
            classPath.stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator))));
    command.addAll(arguments);
    return new ProcessBuilder(command).directory(folder.toFile());
  }

  /** Runs a macro with {@code ImageJ -batch} and no display, and returns all that it printed. */
  public String batch(String macro, String... jvmOptions) throws IOException, InterruptedException {
    Path file = Files.writeString(Files.createTempFile(folder, "macro", ".ijm"), macro);
    List<String> arguments = new ArrayList<>(List.of(jvmOptions));
    arguments.addAll(List.of("ij.ImageJ", "-batch", file.toString()));
    return output(java(false, List.of(), arguments));
  }

  /** Waits for a process to end by itself, and returns all that it printed. */
  public String output(ProcessBuilder builder) throws IOException, InterruptedException {
    Path log = Files.createTempFile(folder, "output", ".txt");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    boolean ended = process.waitFor(20, TimeUnit.MINUTES);
    process.destroyForcibly();
    String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    if (!ended) {
      throw new IOException("ImageJ did not exit. It printed:\n" + output);
    }
    return output;
  }

  /** A path as a string literal of the macro language. */
  public static String quoted(Path path) {
    return '"' + path.toAbsolutePath().toString().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** The compiled tests and tools. */
  public static Path ownClasses() {
    return TARGET.resolve("test-classes");
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path path : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
