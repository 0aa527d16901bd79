package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import radialfilters.tools.Installation;

/**
 * Runs the public static methods of a class inside a real ImageJ, in another JVM, and reports each
 * as a test. That JVM sees the product only as the jar that was installed from the zip.
 */
public final class Scenarios {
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
    List<String> arguments = new ArrayList<>(List.of(jvmOptions));
    arguments.addAll(
        List.of(
            "-Dscreenshots=" + Path.of("target/screenshots").toAbsolutePath(),
            Scenarios.class.getName(),
            type.getName()));
    String output;
    try (Installation imagej = new Installation()) {
      output = imagej.output(imagej.java(window, classPath(), arguments));
    }
    return methods(type).stream()
        .map(
            method ->
                DynamicTest.dynamicTest(
                    method.getName(),
                    () ->
                        assertTrue(
                            output.contains("<passed " + method.getName() + ">"),
                            () ->
                                output.replaceFirst(
                                    "(?s).*(<begin " + method.getName() + ">.*?)(<begin.*|$)",
                                    "$1"))));
  }

  /** The other JVM's side. A second argument picks scenarios by a part of their name. */
  public static void main(String[] args) throws ClassNotFoundException, InterruptedException {
    PrintStream report = System.out;
    Host.start();
    for (Method method : methods(Class.forName(args[0]))) {
      if (args.length > 1 && !method.getName().contains(args[1])) {
        continue;
      }
      report.println("<begin " + method.getName() + ">");
      Thread thread =
          new Thread(
              () -> {
                try {
                  Host.reset();
                  method.invoke(null);
                  report.println("<passed " + method.getName() + ">");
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
    Runtime.getRuntime().halt(0);
  }
}
