package radialfilters.command.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import radialfilters.internal.Checks;

/**
 * The options of a macro call. {@code GenericDialog} is not used to read them: it takes a bad value
 * as the default, and does not notice an unknown key.
 */
public final class MacroOptions {
  private final String text;
  private int at;

  private MacroOptions(String text) {
    this.text = text;
  }

  /** The variables give the text of {@code &name}, or null. */
  public static Map<MacroKey, String> parse(
      String options, CommandKeys keys, UnaryOperator<String> variables) {
    MacroOptions reader = new MacroOptions(options);
    Map<MacroKey, String> values = new LinkedHashMap<>();
    for (reader.skip(Character::isWhitespace);
        reader.at < options.length();
        reader.skip(Character::isWhitespace)) {
      MacroKey key = keys.key(reader.skip(c -> c != '=' && !Character.isWhitespace(c)));
      String value = "true";
      if (options.startsWith("=", reader.at)) {
        reader.at++;
        value = resolved(key, reader.value(key), variables);
      } else {
        Checks.require(
            key.isSwitch(),
            "'%s' needs a value, written as %s=value with no spaces.",
            key.name,
            key.name);
      }
      Checks.require(
          values.put(key, value) == null, "'%s' is given twice: give each key once.", key.name);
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
        key.name,
        quoted ? "quote" : "bracket");
    return value;
  }

  private static String resolved(MacroKey key, String value, UnaryOperator<String> variables) {
    if (!value.startsWith("&")) {
      return value;
    }
    String variable = variables.apply(value.substring(1));
    Checks.require(
        variable != null,
        "'%s' refers to %s, but the macro has no number or text in a variable of that name.",
        key.name,
        value);
    return variable;
  }
}
