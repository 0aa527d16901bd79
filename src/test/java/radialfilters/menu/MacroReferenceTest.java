package radialfilters.menu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import radialfilters.command.internal.CommandKeys;
import radialfilters.command.internal.FilterCommand;

/** The macro reference lists exactly the commands' keys, defaults and choices. */
class MacroReferenceTest {
  private static final Pattern COMMAND = Pattern.compile("\"(.*)\\.\\.\\.\".*\\(\"(.*)\"\\)");
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| `(\\w+)` \\| `?([^|`]*?)`? ?\\|(.*)$");

  private static boolean covers(String heading, CommandKeys keys) {
    if (heading.startsWith("Keys of every filter")) {
      return FilterCommand.class.isAssignableFrom(keys.type) && !heading.contains(keys.title());
    }
    return heading.contains(keys.title());
  }

  @Test
  void everyKeyIsListedWithItsDefaultAndChoices() throws IOException {
    List<MatchResult> commands =
        COMMAND.matcher(Files.readString(Path.of("plugins.config"))).results().toList();
    assertEquals(8, commands.size());
    for (var command : commands) {
      CommandKeys keys = MenuRunner.keysOf(command.group(2));
      assertEquals(command.group(1), keys.title());
      Map<String, String> listed = new TreeMap<>();
      for (String section : Files.readString(Path.of("docs/macros.md")).split("(?m)^#+ ")) {
        if (covers(section.lines().findFirst().orElse(""), keys)) {
          ROW.matcher(section)
              .results()
              .forEach(
                  row -> {
                    listed.put(row.group(1), row.group(2));
                    for (String choice : keys.key(row.group(1)).declared.choices()) {
                      assertTrue(row.group().contains("`" + choice + "`"), row.group());
                    }
                  });
        }
      }
      assertEquals(
          new TreeMap<>(
              keys.all().stream()
                  .collect(
                      Collectors.toMap(
                          key -> key.name, key -> key.isSwitch() ? "off" : key.defaultText()))),
          listed,
          keys.title());
    }
  }
}
