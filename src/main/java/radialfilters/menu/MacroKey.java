package radialfilters.menu;

import java.io.File;
import java.lang.reflect.Field;
import java.util.Objects;
import org.scijava.plugin.Parameter;
import org.scijava.util.ClassUtils;
import radialfilters.command.internal.RadialCommand;
import radialfilters.internal.Checks;
import radialfilters.internal.Numbers;

/** One parameter of a command, whose value comes and goes as text. */
final class MacroKey {
  private final Field field;
  private final Parameter parameter;
  private final Object initial;

  MacroKey(Field field, Object initial) {
    this.field = field;
    parameter = field.getAnnotation(Parameter.class);
    this.initial = initial;
  }

  String name() {
    return field.getName();
  }

  String label() {
    return parameter.label();
  }

  String description() {
    return parameter.description();
  }

  String[] choices() {
    return parameter.choices();
  }

  boolean hasStyle(String style) {
    return parameter.style().equals(style);
  }

  boolean isSwitch() {
    return field.getType() == boolean.class;
  }

  boolean isNumber() {
    return field.getType() == double.class || field.getType() == int.class;
  }

  boolean isFile() {
    return field.getType() == File.class;
  }

  /** Empty if the key has no default. */
  String defaultText() {
    if (isNumber()) {
      double value = ((Number) initial).doubleValue();
      return Double.isNaN(value) ? "" : Numbers.exact(value);
    }
    return Objects.toString(initial, "");
  }

  void set(Object command, String text) {
    ClassUtils.setValue(field, command, parse(text));
  }

  boolean accepts(String text) {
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
      return number == 1
          || (number != 0 && RadialCommand.choice(name(), text, "true", "false") == 0);
    } else if (field.getType() == int.class) {
      Checks.require(
          number == Math.rint(number), "'%s' must be a whole number, not '%s'.", name(), text);
      return (int) number;
    } else if (isNumber()) {
      Checks.require(
          !Double.isNaN(number), "'%s' must be a number, such as 2.5, not '%s'.", name(), text);
      return number;
    } else if (choices().length > 0) {
      return choices()[RadialCommand.choice(name(), text, choices())];
    }
    return isFile() ? new File(text) : text;
  }
}
