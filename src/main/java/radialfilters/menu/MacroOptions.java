package radialfilters.menu;

import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import radialfilters.command.internal.RadialCommand;
import radialfilters.internal.Checks;

/**
 * The options of a macro call, read and recorded. {@code GenericDialog} is not used for this: it
 * takes a bad value as the default, and does not notice an unknown key.
 */
final class MacroOptions {
  private final String text;
  private int at;

  private MacroOptions(String text) {
    this.text = text;
  }

  static Map<MacroKey, String> parse(String options, CommandKeys form) {
    MacroOptions reader = new MacroOptions(options);
    Map<MacroKey, String> values = new LinkedHashMap<>();
    for (reader.skip(Character::isWhitespace);
        reader.at < options.length();
        reader.skip(Character::isWhitespace)) {
      MacroKey key = form.key(reader.skip(c -> c != '=' && !Character.isWhitespace(c)));
      String value = "true";
      if (options.startsWith("=", reader.at)) {
        reader.at++;
        value = resolved(key, reader.value(key));
      } else {
        Checks.require(
            key.isSwitch(),
            "'%s' needs a value, written as %s=value with no spaces.",
            key.name(),
            key.name());
      }
      Checks.require(
          values.put(key, value) == null, "'%s' is given twice: give each key once.", key.name());
    }
    return values;
  }

  private String skip(IntPredicate test) {
    int from = at;
    while (at < text.length() && test.test(text.charAt(at))) {
      at++;
    }
    return text.substring(from, at);
  }

  /** As in ImageJ: a word, or anything between balanced brackets or single quotes. */
  private String value(MacroKey key) {
    boolean quoted = text.startsWith("'", at);
    if (!quoted && !text.startsWith("[", at)) {
      return skip(c -> !Character.isWhitespace(c));
    }
    at++;
    int[] depth = {1};
    String value =
        skip(
            c -> {
              depth[0] += quoted ? (c == '\'' ? -1 : 0) : c == '[' ? 1 : c == ']' ? -1 : 0;
              return depth[0] > 0;
            });
    Checks.require(
        at++ < text.length(),
        "The value of '%s' lacks its closing %s.",
        key.name(),
        quoted ? "quote" : "bracket");
    return value;
  }

  private static String resolved(MacroKey key, String value) {
    if (!value.startsWith("&")) {
      return value;
    }
    Interpreter macro = Interpreter.getInstance();
    String variable = macro == null ? null : macro.getVariableAsString(value.substring(1));
    Checks.require(
        variable != null,
        "'%s' refers to %s, but the macro has no number or text in a variable of that name.",
        key.name(),
        value);
    return variable;
  }

  /** Records the common keys, and the expert ones that differ from their defaults. */
  static void record(Map<MacroKey, String> values) {
    values.forEach(
        (key, raw) -> {
          String value = raw.trim();
          if (key.isSwitch()) {
            if (Boolean.parseBoolean(value)) {
              Recorder.recordOption(key.name());
            }
          } else if (!value.isEmpty()
              && !(key.hasStyle(RadialCommand.EXPERT) && value.equals(key.defaultText()))) {
            Recorder.recordOption(
                key.name(), key.isFile() ? path(value) : value.replaceAll("\\s", " "));
          }
        });
    // Without any option, the line would open the dialog again.
    if (Recorder.getCommandOptions() == null) {
      Recorder.recordOption(" ");
    }
  }

  private static String path(String value) {
    return Recorder.fixString(Recorder.fixPath(new File(value).getAbsolutePath()));
  }
}
