package radialfilters.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;
import org.scijava.module.Module;
import org.scijava.module.ModuleException;
import org.scijava.module.ModuleItem;
import org.scijava.plugin.Plugin;
import org.scijava.util.Types;

/** The parameters of the commands of release 1.0.0, as a script sees them. */
public final class CommandParameters {
  private static final List<Class<? extends Command>> COMMANDS =
      List.of(
          RadialGaussian.class,
          DiscBlur.class,
          RingFilter.class,
          CustomRadialFilter.class,
          LensBlur.class,
          DesignRadialKernel.class);

  private CommandParameters() {}

  /** For each: class | label | name | role and type | default | choices. A dash is none. */
  public static List<String> lines() throws ModuleException {
    List<String> lines = new ArrayList<>();
    for (Class<? extends Command> type : COMMANDS) {
      CommandInfo info = new CommandInfo(type, type.getAnnotation(Plugin.class));
      Module module = info.createModule();
      List<ModuleItem<?>> items = new ArrayList<>();
      Stream.of(info.inputs(), info.outputs()).forEach(some -> some.forEach(items::add));
      for (ModuleItem<?> item : items) {
        Object value = item.isInput() ? module.getInput(item.getName()) : null;
        List<?> choices = item.getChoices();
        lines.add(
            String.join(
                " | ",
                type.getName(),
                info.getLabel(),
                item.getName(),
                (item.isOutput() ? "output " : item.isRequired() ? "required " : "optional ")
                    + Types.box(item.getType()).getName(),
                value == null || value.equals("") || value.equals(Double.NaN)
                    ? "-"
                    : value.toString(),
                choices == null || choices.isEmpty()
                    ? "-"
                    : String.join(",", choices.stream().map(Object::toString).toList())));
      }
    }
    return lines.stream().sorted().toList();
  }
}
