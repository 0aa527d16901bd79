package radialfilters.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Commands keep the parameters of release 1.0.0. They may gain choices and optional ones. */
class FrozenParametersTest {
  private static final Path FROZEN = Path.of("src/test/resources/frozen/parameters.txt");

  /** One for each choice of each line. */
  private static List<String> promises(List<String> lines) {
    return lines.stream()
        .flatMap(
            line -> {
              int choices = line.lastIndexOf(" | ") + 3;
              return Stream.of(line.substring(choices).split(","))
                  .map(choice -> line.substring(0, choices) + choice);
            })
        .toList();
  }

  @Test
  void namesTypesDefaultsAndChoicesAreKept() throws Exception {
    List<String> frozen = promises(Files.readAllLines(FROZEN));
    List<String> today = promises(CommandParameters.lines());
    assertFalse(frozen.isEmpty());
    assertEquals(List.of(), frozen.stream().filter(line -> !today.contains(line)).toList());
    assertEquals(
        List.of(),
        today.stream().filter(l -> l.contains("| required ") && !frozen.contains(l)).toList());
  }
}
