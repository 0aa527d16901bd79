package radialfilters.menu;

import java.util.stream.Collectors;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import radialfilters.command.internal.CommandKeys;
import radialfilters.command.internal.MacroKey;

/** A command's help page, made from its declarations so that it needs no network and cannot age. */
final class HelpPage {
  private HelpPage() {}

  static String html(CommandKeys keys) {
    return String.format(
        "<html><body style='font-family: sans-serif; margin: 8px'><h2>%s</h2><p>%s</p><dl>%s</dl>"
            + "<p>Beside each name stand its macro key and default. The kernel is a sum of"
            + " separable complex Gaussians, after Olli Niemitalo, <i>Circularly symmetric"
            + " convolution and lens blur</i> (2010).</p></body></html>",
        keys.title(),
        escaped(keys.type.getAnnotation(Plugin.class).description()),
        keys.all().stream().map(HelpPage::entry).collect(Collectors.joining()));
  }

  private static String entry(MacroKey key) {
    Parameter declared = key.declared;
    return String.format(
        "<dt><b>%s</b> &nbsp; <tt>%s</tt></dt><dd>%s%s</dd>",
        escaped(declared.label()),
        key.isSwitch() ? key.name : key.name + "=" + key.defaultText(),
        escaped(declared.description()),
        declared.max().isEmpty() ? "" : " From " + declared.min() + " to " + declared.max() + ".");
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
