package radialfilters.menu;

import ij.ImagePlus;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.util.ClassUtils;
import radialfilters.command.internal.RadialCommand;
import radialfilters.internal.Checks;

/** What a command class declares: its title, its keys, and whether it takes an image. */
final class CommandKeys {
  private final Class<? extends RadialCommand> type;
  private final List<MacroKey> keys = new ArrayList<>();
  private final List<Field> outputs = new ArrayList<>();
  private Field image;

  CommandKeys(String className) {
    try {
      type = Class.forName(className).asSubclass(RadialCommand.class);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("plugins.config names no command: " + className, e);
    }
    RadialCommand defaults = blank();
    // A command's own keys come before those that it inherits.
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        Parameter parameter = field.getAnnotation(Parameter.class);
        if (parameter == null) {
          continue;
        }
        field.setAccessible(true);
        if (parameter.type() == ItemIO.OUTPUT) {
          outputs.add(field);
        } else if (field.getType() == ImagePlus.class) {
          image = field;
        } else {
          keys.add(new MacroKey(field, ClassUtils.getValue(field, defaults)));
        }
      }
    }
  }

  private RadialCommand blank() {
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot create " + type, e);
    }
  }

  String id() {
    return type.getSimpleName();
  }

  String title() {
    return type.getAnnotation(Plugin.class).label().replace("...", "");
  }

  String description() {
    return type.getAnnotation(Plugin.class).description();
  }

  boolean needsImage() {
    return image != null;
  }

  List<MacroKey> keys() {
    return Collections.unmodifiableList(keys);
  }

  MacroKey key(String name) {
    return keys.stream()
        .filter(key -> key.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                Checks.refusal(
                    "%s has no key '%s': its keys are %s (a value with spaces needs [brackets]).",
                    title(),
                    name,
                    keys.stream().map(MacroKey::name).collect(Collectors.joining(", "))));
  }

  /** A new command, with its defaults wherever there is no value. */
  RadialCommand create(ImagePlus input, Map<MacroKey, String> values) {
    RadialCommand command = blank();
    if (image != null) {
      ClassUtils.setValue(image, command, input);
    }
    values.forEach((key, text) -> key.set(command, text));
    return command;
  }

  /** By label. */
  Map<String, Object> outputs(RadialCommand command) {
    return outputs.stream()
        .collect(
            Collectors.toMap(
                field -> field.getAnnotation(Parameter.class).label(),
                field -> ClassUtils.getValue(field, command)));
  }
}
