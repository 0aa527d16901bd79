package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import radialfilters.tools.Installation;

/**
 * Runs the public static methods of a class inside a real ImageJ, in another JVM, and reports each
 * as a test. That JVM sees the product only as the jar that was installed from the zip.
 *
 * <p>Starting ImageJ and warming it up takes seconds, so classes that need the same kind of JVM
 * share one, for as long as all of their scenarios pass.
 */
public final class Scenarios {
  static final String DONE = "<class done>";

  private static final Map<List<Object>, ScenarioProcess> RUNNING = new HashMap<>();

  private Scenarios() {}

  private static List<Method> methods(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods())
        .filter(m -> Modifier.isPublic(m.getModifiers()) && m.getParameterCount() == 0)
        .sorted(Comparator.comparing(Method::getName))
        .toList();
  }

  /** The tests and JUnit, but not the product. */
  static List<Path> classPath() {
    List<Path> classPath = new ArrayList<>(List.of(Installation.ownClasses()));
    Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .filter(jar -> jar.getFileName().toString().matches("(junit|opentest4j).*\\.jar"))
        .forEach(classPath::add);
    return classPath;
  }

  static Stream<DynamicTest> run(Class<?> type, boolean window, String... jvmOptions)
      throws IOException, InterruptedException {
    if (window && GraphicsEnvironment.isHeadless()) {
      return methods(type).stream()
          .map(
              method ->
                  DynamicTest.dynamicTest(
                      method.getName(), () -> Assumptions.abort("There is no display.")));
    }
    List<Object> kind = List.of(window, List.of(jvmOptions));
    if (!RUNNING.containsKey(kind)) {
      RUNNING.put(kind, new ScenarioProcess(window, List.of(jvmOptions)));
    }
    String output = RUNNING.get(kind).run(type);
    if (!methods(type).stream().allMatch(method -> output.contains(passed(method)))) {
      RUNNING.remove(kind).close();
    }
    return methods(type).stream()
        .map(
            method ->
                DynamicTest.dynamicTest(
                    method.getName(),
                    () ->
                        assertTrue(
                            output.contains(passed(method)),
                            () ->
                                output.replaceFirst(
                                    "(?s).*(<begin " + method.getName() + ">.*?)(<begin.*|$)",
                                    "$1"))));
  }

  private static String passed(Method method) {
    return "<passed " + method.getName() + ">";
  }

  static void stop() throws IOException, InterruptedException {
    for (ScenarioProcess process : RUNNING.values()) {
      process.close();
    }
    RUNNING.clear();
  }

  /** The other JVM's side. It reads a class's name from each line of its input. */
  public static void main(String[] args) throws ClassNotFoundException, InterruptedException {
    PrintStream report = System.out;
    Host.start();
    for (Scanner names = new Scanner(System.in, StandardCharsets.UTF_8); names.hasNextLine(); ) {
      runHere(Class.forName(names.nextLine()), report);
      report.println(DONE);
    }
    Runtime.getRuntime().halt(0);
  }

  private static void runHere(Class<?> type, PrintStream report) throws InterruptedException {
    for (Method method : methods(type)) {
      report.println("<begin " + method.getName() + ">");
      Thread thread =
          new Thread(
              () -> {
                try {
                  Host.reset();
                  method.invoke(null);
                  report.println(passed(method));
                } catch (ReflectiveOperationException e) {
                  report.println(Host.printed());
                  e.getCause().printStackTrace(report);
                }
              });
      thread.start();
      thread.join(TimeUnit.MINUTES.toMillis(Long.getLong("patience", 5)));
      if (thread.isAlive()) {
        report.println(Host.printed() + " It hangs at " + Arrays.toString(thread.getStackTrace()));
        break;
      }
    }
  }
}
