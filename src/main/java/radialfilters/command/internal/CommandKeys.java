package radialfilters.command.internal;

import java.lang.reflect.Field;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.util.ClassUtils;
import radialfilters.internal.Checks;

/**
 * What a command class declares: its title and its keys. A parameter with no label borrows its
 * declaration from the key of that name among the command's {@link RadialCommand#lenders}.
 */
public final class CommandKeys {
  private final Class<? extends RadialCommand> type;
  private final Map<String, MacroKey> keys = new LinkedHashMap<>();

  public CommandKeys(Class<? extends RadialCommand> type) {
    this.type = type;
    RadialCommand defaults = create(Collections.emptyMap());
    Map<String, Field> lent = new HashMap<>();
    defaults.lenders().forEach(lender -> lent.putAll(fields(lender)));
    for (Field field : fields(defaults).values()) {
      boolean borrowed = field.getAnnotation(Parameter.class).label().isEmpty();
      Field declaration = borrowed ? lent.get(field.getName()) : field;
      keys.put(
          field.getName(), new MacroKey(field, declaration, ClassUtils.getValue(field, defaults)));
    }
  }

  /** By name. A command's own keys come before those that it inherits. */
  private static Map<String, Field> fields(RadialCommand command) {
    Map<String, Field> fields = new LinkedHashMap<>();
    for (Class<?> owner = command.getClass(); owner != null; owner = owner.getSuperclass()) {
      // Merely listing that class's fields would load ImagePlus, and AWT with it.
      for (Field field : owner == ImageCommand.class ? new Field[0] : owner.getDeclaredFields()) {
        Parameter parameter = field.getAnnotation(Parameter.class);
        if (parameter != null && parameter.type() == ItemIO.INPUT) {
          fields.put(field.getName(), field);
        }
      }
    }
    return fields;
  }

  /** Hands over the values of the keys that both commands have, but for a number left out. */
  public static void copy(RadialCommand from, RadialCommand to) {
    Map<String, Field> targets = fields(to);
    for (Field field : fields(from).values()) {
      Object value = ClassUtils.getValue(field, from);
      if (targets.containsKey(field.getName()) && !Double.valueOf(Double.NaN).equals(value)) {
        ClassUtils.setValue(targets.get(field.getName()), to, value);
      }
    }
  }

  public Class<? extends RadialCommand> type() {
    return type;
  }

  public String title() {
    return type.getAnnotation(Plugin.class).label().replace("...", "");
  }

  public boolean needsImage() {
    return ImageCommand.class.isAssignableFrom(type);
  }

  public Collection<MacroKey> all() {
    return Collections.unmodifiableCollection(keys.values());
  }

  public boolean has(String name) {
    return keys.containsKey(name);
  }

  /** In any letter case. */
  public MacroKey key(String name) {
    MacroKey key = keys.get(name.toLowerCase(Locale.ROOT));
    Checks.require(
        key != null,
        "%s has no key '%s': its keys are %s (a value with spaces needs [brackets]).",
        title(),
        name,
        String.join(", ", keys.keySet()));
    return key;
  }

  /** A new command, with its defaults wherever there is no value. */
  public RadialCommand create(Map<MacroKey, String> values) {
    try {
      RadialCommand command = type.getConstructor().newInstance();
      values.forEach((key, text) -> key.set(command, key.parse(text)));
      return command;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot create " + type, e);
    }
  }
}
