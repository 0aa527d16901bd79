package radialfilters;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Data flows one way, and each library stays in its layer. */
class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "kernel", "profile", "design", "convolve", "vary", "measure", "image", "command", "menu");
  private static final JavaClasses CLASSES = ownClasses();

  /** The rules need only the names of the libraries' classes, and reading them takes seconds. */
  private static JavaClasses ownClasses() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter().importPath("target/classes");
  }

  private static String[] layers(int from, int to) {
    return LAYERS.subList(from, to).stream()
        .map(layer -> "radialfilters." + layer + "..")
        .toArray(String[]::new);
  }

  @Test
  void aPackageUsesOnlyThoseBeforeIt() {
    noClasses()
        .that()
        .resideInAnyPackage("radialfilters", "radialfilters.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(layers(0, LAYERS.size()))
        .check(CLASSES);
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(layers(0, i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(layers(i, LAYERS.size()))
          .check(CLASSES);
    }
  }

  @Test
  void aRoomOfTheEngineUsesOnlyThoseBeforeIt() {
    List<String> rooms =
        Stream.of("rows", "form", "plan", "stream")
            .map(room -> "radialfilters.convolve.internal." + room)
            .toList();
    for (int i = 1; i < rooms.size(); i++) {
      keepApart(rooms.subList(0, i), rooms.subList(i, rooms.size()));
    }
    keepApart(rooms.subList(0, 1), List.of("radialfilters.kernel.."));
    keepApart(
        rooms.subList(0, 3),
        List.of("net.imglib2..", "radialfilters.convolve", "radialfilters.internal.raster"));
    keepApart(rooms.subList(2, 3), rooms.subList(0, 1));
  }

  @Test
  void nothingOutsideTheOperatorReachesIntoItsEngine() {
    keepApart(List.of(layers(5, LAYERS.size())), List.of("radialfilters.convolve.internal.."));
    keepApart(
        List.of("radialfilters.vary.."),
        List.of("radialfilters.convolve.internal.plan", "radialfilters.convolve.internal.stream"));
  }

  @Test
  void theRulesSeeTheLibrariesThatAreUsed() {
    for (String library : List.of("ij..", "java.awt..", "net.imglib2..")) {
      assertThrows(
          AssertionError.class, () -> keepApart(List.of("radialfilters.image"), List.of(library)));
    }
  }

  private static void keepApart(List<String> users, List<String> forbidden) {
    noClasses()
        .that()
        .resideInAnyPackage(users.toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden.toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  void theOperatorKnowsNothingOfImageJ() {
    noClasses()
        .that()
        .resideInAnyPackage(layers(0, 6))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ij..", "java.awt..", "org.scijava.command..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAnyPackage(layers(0, 3))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("net.imglib2..")
        .check(CLASSES);
  }
}
