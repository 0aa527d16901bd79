package radialfilters.command.internal;

import java.io.File;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Objects;
import org.scijava.plugin.Parameter;
import org.scijava.util.ClassUtils;
import radialfilters.internal.Checks;
import radialfilters.internal.Numbers;

/** One parameter of a command, whose value comes and goes as text. */
public final class MacroKey {
  public final String name;
  public final Parameter declared;
  private final Field field;
  private final Object initial;

  /** The declaration is the field's own, or that of the key which it borrows. */
  MacroKey(Field field, Field declaration, Object initial) {
    name = field.getName();
    declared = declaration.getAnnotation(Parameter.class);
    this.field = field;
    this.initial = initial;
  }

  /** A borrowed key may have a style of its own. */
  public boolean hasStyle(String style) {
    String own = field.getAnnotation(Parameter.class).style();
    return (own.isEmpty() ? declared.style() : own).contains(style);
  }

  public boolean isSwitch() {
    return field.getType() == boolean.class;
  }

  public boolean isNumber() {
    return field.getType() == double.class || field.getType() == int.class;
  }

  public boolean isFile() {
    return field.getType() == File.class;
  }

  /** Empty if the key has no default. */
  public String defaultText() {
    return text(initial);
  }

  private String text(Object value) {
    if (isNumber()) {
      double number = ((Number) value).doubleValue();
      return Double.isNaN(number) ? "" : Numbers.exact(number);
    }
    return Objects.toString(value, "").trim();
  }

  /** Whether a command has another value than the default. */
  public boolean isGiven(RadialCommand command) {
    return !text(get(command)).equals(defaultText());
  }

  Object get(RadialCommand command) {
    return ClassUtils.getValue(field, command);
  }

  void set(RadialCommand command, Object value) {
    set(field, command, value);
  }

  /** SciJava's own setter first loads its converters, which takes 40 ms. */
  static void set(Field field, RadialCommand command, Object value) {
    try {
      field.setAccessible(true);
      field.set(command, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Holds a command's value to the limits, and spells a choice as it is declared. */
  void check(RadialCommand command) {
    Object value = get(command);
    if (declared.choices().length > 0) {
      String spelt = choice((String) value, declared.choices());
      // A default that is spelt right stays the same object, so a command can tell it was left out.
      set(command, spelt.equals(value) ? value : spelt);
    } else if (isNumber() && !value.equals(initial)) {
      double number = ((Number) value).doubleValue();
      if (hasStyle(RadialCommand.POSITIVE)) {
        Checks.positive(name, number);
      } else if (hasStyle(RadialCommand.LENGTH)) {
        Checks.notNegative(name, number);
      } else if (hasStyle(RadialCommand.EXACT_AT_ZERO)) {
        set(
            command,
            name.equals("tolerance") ? Checks.tolerance(number) : Checks.transition(number));
      } else if (!declared.max().isEmpty()) {
        Checks.range(name, number, Numbers.parse(declared.min()), Numbers.parse(declared.max()));
      }
    }
  }

  public boolean accepts(String text) {
    try {
      parse(text);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** Throws, in words for the user, if the text is no value of this key. */
  Object parse(String raw) {
    String text = raw.trim();
    if (text.isEmpty() && defaultText().isEmpty()) {
      return initial;
    }
    double number = Numbers.parse(text);
    if (isSwitch()) {
      // A macro's own true and false arrive as 1 and 0.
      return number == 1 || (number != 0 && choice(text, "true", "false").equals("true"));
    } else if (field.getType() == int.class) {
      Checks.require(
          number == Math.rint(number), "'%s' must be a whole number, not '%s'.", name, text);
      return (int) number;
    } else if (isNumber()) {
      Checks.require(
          !Double.isNaN(number), "'%s' must be a number, such as 2.5, not '%s'.", name, text);
      return number;
    } else if (declared.choices().length > 0) {
      return choice(text, declared.choices());
    }
    return isFile() ? new File(text) : text;
  }

  private String choice(String text, String... choices) {
    return Arrays.stream(choices)
        .filter(choice -> choice.equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                Checks.refusal(
                    "'%s' must be one of %s, not '%s'.", name, String.join(", ", choices), text));
  }
}
