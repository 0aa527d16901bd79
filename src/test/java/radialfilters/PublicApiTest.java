package radialfilters;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scijava.command.Command;

/** What is public is promised. public-api.txt lists it, and its lines are only ever added to. */
class PublicApiTest {
  private static Stream<String> members(Class<?> type) {
    Stream<String> own =
        Stream.of(type.getConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
            .flatMap(Arrays::stream)
            .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
            .map(Object::toString);
    // A command is its parameters; its methods serve the dialogs.
    return Command.class.isAssignableFrom(type) ? Stream.of(type.toString()) : own;
  }

  @Test
  void theApiIsExactlyWhatIsListed() throws IOException {
    List<String> actual =
        new ClassFileImporter()
            .importPath("target/classes").stream()
                .map(JavaClass::reflect)
                .filter(
                    type ->
                        Modifier.isPublic(type.getModifiers())
                            && !type.getPackageName().matches(".*\\.(internal|image|menu)"))
                .sorted(Comparator.comparing(Class::getName))
                .flatMap(type -> members(type).sorted())
                .map(line -> line.replaceAll("public |java\\.(lang|util)\\.|radialfilters\\.", ""))
                .toList();
    Files.write(Path.of("target/public-api.txt"), actual);
    assertEquals(
        Files.readAllLines(Path.of("src/test/resources/public-api.txt")),
        actual,
        "The API of today is in target/public-api.txt.");
  }
}
