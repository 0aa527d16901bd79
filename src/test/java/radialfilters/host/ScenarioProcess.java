package radialfilters.host;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import radialfilters.tools.Installation;

/** A real ImageJ in another JVM, which runs one class of scenarios after another. */
final class ScenarioProcess {
  private final Installation imagej = new Installation();
  private final Process process;
  private final PrintStream requests;
  private final BufferedReader printed;

  ScenarioProcess(boolean window, List<String> jvmOptions) throws IOException {
    List<String> arguments = new ArrayList<>(jvmOptions);
    arguments.add("-Dscreenshots=" + Path.of("target/screenshots").toAbsolutePath());
    // A native file chooser cannot be worked from Java.
    arguments.add("-Dsun.awt.disableGtkFileDialogs=true");
    arguments.add(FrozenCase.FOLDER_OPTION);
    arguments.add(Scenarios.class.getName());
    process =
        imagej.java(window, Scenarios.classPath(), arguments).redirectErrorStream(true).start();
    requests = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8);
    printed =
        new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8));
  }

  /** All that was printed until the class was done, or the JVM ended. */
  String run(Class<?> scenarios) throws IOException {
    CompletableFuture<Void> done = new CompletableFuture<>();
    done.orTimeout(20, TimeUnit.MINUTES).exceptionally(late -> kill());
    requests.println(scenarios.getName());
    StringBuilder output = new StringBuilder();
    for (String line; (line = printed.readLine()) != null && !line.endsWith(Scenarios.DONE); ) {
      output.append(line).append('\n');
    }
    done.complete(null);
    return output.toString();
  }

  private Void kill() {
    process.destroyForcibly();
    return null;
  }

  void close() throws IOException, InterruptedException {
    kill();
    process.waitFor();
    imagej.close();
  }
}
