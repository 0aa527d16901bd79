package radialfilters.command.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.scijava.command.CommandInfo;
import org.scijava.module.ModuleItem;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.util.ClassUtils;

/** Each macro key is declared once, and whoever borrows it agrees with that declaration. */
class KeyDeclarationTest {
  /** Names that mean different things in different commands, and how many things. */
  private static final Map<String, Integer> MEANINGS =
      Map.of("radius", 4, "focus", 2, "shape", 2, "save", 2, "show", 2);

  private static final List<CommandKeys> COMMANDS = new ArrayList<>();

  @BeforeAll
  static void readTheMenu() throws Exception {
    String menu = Files.readString(Path.of("plugins.config"));
    for (MatchResult line : Pattern.compile("\\(\"(.*)\"\\)").matcher(menu).results().toList()) {
      COMMANDS.add(new CommandKeys(Class.forName(line.group(1)).asSubclass(RadialCommand.class)));
    }
    assertEquals(8, COMMANDS.size());
  }

  @Test
  void aNameHasOneDeclarationForEachMeaning() {
    Map<String, Map<Class<?>, Parameter>> declarations = new TreeMap<>();
    for (CommandKeys keys : COMMANDS) {
      for (var field : ClassUtils.getAnnotatedFields(keys.type, Parameter.class)) {
        Parameter own = field.getAnnotation(Parameter.class);
        if (keys.has(field.getName()) && !own.label().isEmpty()) {
          declarations
              .computeIfAbsent(field.getName(), name -> new HashMap<>())
              .put(field.getDeclaringClass(), own);
        } else if (keys.has(field.getName())) {
          assertEquals("", own.description() + own.min() + own.max(), field.toString());
        }
      }
    }
    declarations.forEach(
        (name, places) -> {
          assertEquals(MEANINGS.getOrDefault(name, 1), places.size(), name + places.keySet());
          Set<String> words = new HashSet<>();
          for (Parameter key : places.values()) {
            words.add(key.label() + List.of(key.choices()));
            words.add(key.description());
          }
          assertEquals(2 * places.size(), words.size(), name + " repeats a label or a help");
        });
  }

  /** SciJava reads choices from the field itself, so a borrower has to list them. */
  @Test
  void sciJavaSeesTheDeclaredChoices() {
    for (CommandKeys keys : COMMANDS) {
      CommandInfo info = new CommandInfo(keys.type, keys.type.getAnnotation(Plugin.class));
      for (MacroKey key : keys.all()) {
        ModuleItem<?> input = info.getInput(key.name);
        Object[] choices =
            input.getChoices() == null ? new Object[0] : input.getChoices().toArray();
        assertArrayEquals(key.declared.choices(), choices, keys.title() + " " + key.name);
      }
    }
  }

  @Test
  void theDeclaredLimitsAreThoseThatHold() {
    for (CommandKeys keys : COMMANDS) {
      for (MacroKey key : keys.all()) {
        if (!key.declared.max().isEmpty()) {
          key.check(keys.create(Map.of(key, key.declared.min())));
          key.check(keys.create(Map.of(key, key.declared.max())));
          String above = String.valueOf(Double.parseDouble(key.declared.max()) * 1.125);
          assertThrows(
              IllegalArgumentException.class, () -> key.check(keys.create(Map.of(key, above))));
        }
      }
    }
  }
}
