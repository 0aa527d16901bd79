package radialfilters.cluster.zarr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import radialfilters.tools.Installation;

/** The independent readers and writers of Zarr, which .ci/run installs. */
public enum Peer {
  ZARR_PYTHON(System.getProperty("python", "/usr/bin/python3"), "version2.py"),
  ZARRITA("node", "version3.mjs");

  private final List<String> command;

  Peer(String program, String script) {
    command = List.of(program, "src/cluster/test/peers/" + script);
  }

  /** Has it write arrays of every kind, and returns them. */
  List<Path> writeArrays(Path folder) throws Exception {
    run("write", List.of(folder));
    return Installation.list(folder).stream().filter(Files::isDirectory).toList();
  }

  /** Has it read arrays, whose {@link #valuesOf values} are then known. */
  public void read(List<Path> arrays) throws Exception {
    run("read", arrays);
  }

  /** What a peer found in an array, in C order. */
  public static float[] valuesOf(Path array) throws IOException {
    ByteBuffer raw = ByteBuffer.wrap(Files.readAllBytes(Path.of(array + ".raw")));
    float[] values = new float[raw.capacity() / 8];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) raw.getDouble();
    }
    return values;
  }

  private void run(String verb, List<Path> paths) throws Exception {
    List<String> line = new ArrayList<>(command);
    line.add(verb);
    paths.forEach(path -> line.add(path.toString()));
    Process process = new ProcessBuilder(line).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(
        0, process.waitFor(), () -> this + " failed. Has .ci/run installed it?\n" + output);
  }
}
