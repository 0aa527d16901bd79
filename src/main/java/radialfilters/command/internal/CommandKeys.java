package radialfilters.command.internal;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.util.ClassUtils;
import radialfilters.internal.Checks;

/** What a command class declares, or {@link Borrows}: its title and its keys. */
public final class CommandKeys {
  public final Class<? extends RadialCommand> type;
  private final Map<String, MacroKey> keys = new LinkedHashMap<>();

  public CommandKeys(Class<? extends RadialCommand> type) {
    this.type = type;
    RadialCommand defaults = instance(type);
    Map<String, Field> lent = new HashMap<>();
    for (Class<?> lender : lenders(type)) {
      lent.putAll(fields(lender));
    }
    for (Field field : fields(type).values()) {
      Field declaration = isBorrowed(field) ? lent.get(field.getName()) : field;
      keys.put(
          field.getName(), new MacroKey(field, declaration, ClassUtils.getValue(field, defaults)));
    }
  }

  public static List<Class<? extends RadialCommand>> lenders(Class<?> type) {
    // Reading a class's annotations is slow the first time, so only a borrower does.
    Borrows borrows = null;
    for (Field field : fields(type).values()) {
      borrows = isBorrowed(field) ? type.getAnnotation(Borrows.class) : borrows;
    }
    return borrows == null ? Collections.emptyList() : Arrays.asList(borrows.value());
  }

  private static boolean isBorrowed(Field field) {
    return field.getAnnotation(Parameter.class).label().isEmpty();
  }

  /** By name. A command's own keys come before those that it inherits. */
  private static Map<String, Field> fields(Class<?> type) {
    Map<String, Field> fields = new LinkedHashMap<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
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

  static void borrowDefaults(RadialCommand command) {
    for (Class<? extends RadialCommand> lender : lenders(command.getClass())) {
      copy(instance(lender), command, CommandKeys::isBorrowed);
    }
  }

  /** A new command with another's values of the keys that both have, but for a number left out. */
  public RadialCommand createLike(RadialCommand other) {
    RadialCommand command = instance(type);
    copy(other, command, field -> true);
    return command;
  }

  private static void copy(RadialCommand from, RadialCommand to, Predicate<Field> wanted) {
    Map<String, Field> targets = fields(to.getClass());
    for (Field field : fields(from.getClass()).values()) {
      Field target = targets.get(field.getName());
      Object value = ClassUtils.getValue(field, from);
      if (target != null && wanted.test(target) && !Double.valueOf(Double.NaN).equals(value)) {
        MacroKey.set(target, to, value);
      }
    }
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
    RadialCommand command = instance(type);
    values.forEach((key, text) -> key.set(command, key.parse(text)));
    return command;
  }

  private static RadialCommand instance(Class<? extends RadialCommand> type) {
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot create " + type, e);
    }
  }
}
