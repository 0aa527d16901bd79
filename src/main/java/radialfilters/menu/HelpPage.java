package radialfilters.menu;

/** A command's help page, made from its declarations so that it needs no network and cannot age. */
final class HelpPage {
  private HelpPage() {}

  static String html(CommandKeys form) {
    StringBuilder page =
        new StringBuilder("<html><body style='font-family: sans-serif; margin: 8px'><h2>")
            .append(form.title())
            .append("</h2><p>")
            .append(escaped(form.description()))
            .append("</p><dl>");
    for (MacroKey key : form.keys()) {
      String option = key.isSwitch() ? key.name() : key.name() + "=" + key.defaultText();
      page.append("<dt><b>")
          .append(escaped(key.label()))
          .append("</b> &nbsp; <tt>")
          .append(option)
          .append("</tt></dt><dd>")
          .append(escaped(key.description()))
          .append("</dd>");
    }
    return page.append(
            "</dl><p>Beside each name stand its macro key and default. The kernel is a sum of"
                + " separable complex Gaussians, after Olli Niemitalo, <i>Circularly symmetric"
                + " convolution and lens blur</i> (2010).</p></body></html>")
        .toString();
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
