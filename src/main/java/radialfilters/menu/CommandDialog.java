package radialfilters.menu;

import ij.ImagePlus;
import ij.Prefs;
import ij.gui.GUI;
import ij.gui.GenericDialog;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Panel;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import radialfilters.command.internal.CommandKeys;
import radialfilters.command.internal.FilterCommand;
import radialfilters.command.internal.ImageCommand;
import radialfilters.command.internal.MacroKey;
import radialfilters.command.internal.RadialCommand;

/**
 * A command's dialog: the common keys, the expert ones or those of a table on request, and a
 * running account of the kernel.
 */
final class CommandDialog {
  private static final String NO_PRESET = "(choose)";

  private final CommandKeys keys;
  private final ImagePlus image;
  private final GenericDialog dialog;
  private final Map<MacroKey, KeyWidgets> inputs = new LinkedHashMap<>();
  private final KernelPanel kernel = new KernelPanel();
  private final DialogWorker updater;
  private final Map<String, Map<String, String>> presets;

  /** By style: the box that shows such keys. A small screen has room for one set at a time. */
  private final Map<String, Checkbox> folds = new LinkedHashMap<>();

  private Checkbox preview;

  /** Null if the command has no edge that can be hard. */
  private HardEdgeBox hardEdge;

  /** The file whose headings were last asked for. */
  private String listedFile = "";

  CommandDialog(CommandKeys keys, ImagePlus image) {
    this.keys = keys;
    this.image = image;
    dialog = new HelpedDialog(keys.title(), HelpPage.html(keys));
    updater = new DialogWorker(image, this::report, kernel.picture::display);
    presets = MenuRunner.create(keys, image, Collections.emptyMap()).presets();
  }

  /** The values that apply, or null if the user cancels. */
  Map<MacroKey, String> ask() {
    if (image != null) {
      ImageCommand.claim(image);
    }
    Runnable release = keys.has("depth") ? ImageClicks.take(image, this::clicked) : () -> {};
    try {
      build();
      dialog.showDialog();
    } finally {
      release.run();
      updater.close();
      if (image != null) {
        image.unlock();
      }
    }
    if (!dialog.wasOKed()) {
      return null;
    }
    inputs.forEach((key, input) -> Prefs.set(preference(key), input.text()));
    return named(applicable());
  }

  /** A folded key that is at its default counts as left out. */
  private static Map<MacroKey, String> named(Map<MacroKey, String> values) {
    Map<MacroKey, String> named = new LinkedHashMap<>(values);
    named
        .keySet()
        .removeIf(
            key -> !foldOf(key).isEmpty() && values.get(key).trim().equals(key.defaultText()));
    return named;
  }

  private void clicked(int x, int y) {
    try {
      lenient(applicable())
          .clicked(x, y)
          .forEach((name, text) -> inputs.get(keys.key(name)).setText(text));
      changed();
    } catch (IllegalArgumentException e) {
      report(e.getMessage(), true);
    }
  }

  private String preference(MacroKey key) {
    return "radialfilters." + keys.type.getSimpleName() + "." + key.name;
  }

  private void build() {
    if (!presets.isEmpty()) {
      addPresets();
    }
    addInputs("");
    boolean filters = FilterCommand.class.isAssignableFrom(keys.type);
    if (filters && keys.has("transition")) {
      hardEdge = new HardEdgeBox(dialog, keys.key("transition").defaultText());
    }
    addFolds();
    folds.keySet().forEach(this::addInputs);
    if (filters) {
      dialog.setInsets(8, 20, 0);
      dialog.addCheckbox("Preview", false);
      preview = (Checkbox) dialog.getCheckboxes().lastElement();
    }
    kernel.addTo(dialog);
    if (hardEdge != null) {
      hardEdge.control(
          inputs.get(keys.key("transition")), () -> dialog.getButtons()[0].setEnabled(changed()));
    }

    recall();

    dialog.addDialogListener((source, event) -> event == null || changed());
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowOpened(WindowEvent event) {
            changed();
          }
        });
  }

  private void addFolds() {
    folds.put(RadialCommand.EXPERT, new Checkbox("More options"));
    if (keys.all().stream().anyMatch(key -> key.hasStyle(RadialCommand.TABLE))) {
      folds.put(RadialCommand.TABLE, new Checkbox("Table options"));
    }
    Panel row = new Panel(new GridLayout(1, 0, 20, 0));
    for (Checkbox box : folds.values()) {
      row.add(box);
      box.addKeyListener(dialog);
      box.addItemListener(
          event -> {
            folds.values().forEach(other -> other.setState(other.equals(box) && box.getState()));
            resize();
          });
    }
    dialog.addPanel(row, GridBagConstraints.WEST, new Insets(0, 20, 0, 0));
  }

  /** Empty for a common key. */
  private static String foldOf(MacroKey key) {
    return Stream.of(RadialCommand.EXPERT, RadialCommand.TABLE)
        .filter(key::hasStyle)
        .findFirst()
        .orElse("");
  }

  /** Fields come before switches, which keeps the column of labels unbroken. */
  private void addInputs(String fold) {
    keys.all().stream()
        .filter(key -> foldOf(key).equals(fold))
        .sorted(Comparator.comparing(MacroKey::isSwitch))
        .forEachOrdered(key -> inputs.put(key, new KeyWidgets(key, dialog)));
  }

  private void addPresets() {
    dialog.addChoice(
        "Preset:",
        Stream.concat(Stream.of(NO_PRESET), presets.keySet().stream()).toArray(String[]::new),
        NO_PRESET);
    Choice choice = (Choice) dialog.getChoices().lastElement();
    choice.setName("preset");
    choice.addItemListener(
        event -> {
          presets
              .getOrDefault(choice.getSelectedItem(), Collections.emptyMap())
              .forEach((name, text) -> inputs.get(keys.key(name)).setText(text));
          changed();
        });
  }

  /** Fills in the last values, and opens the expert part if one there is not its default. */
  private void recall() {
    inputs.forEach((key, input) -> input.setText(Prefs.get(preference(key), key.defaultText())));
    Map<MacroKey, String> values = applicable();
    inputs.forEach((key, input) -> input.setText(values.getOrDefault(key, key.defaultText())));
    Map<MacroKey, String> unusual = named(values);
    unusual
        .keySet()
        .removeIf(key -> key.name.equals("transition") && HardEdgeBox.isHard(values.get(key)));
    boolean expert = unusual.keySet().stream().anyMatch(key -> key.hasStyle(RadialCommand.EXPERT));
    folds.get(RadialCommand.EXPERT).setState(expert);
    showFolds();
  }

  /** Growing downward must not push the buttons off a small screen. */
  private void resize() {
    showFolds();
    Dimension size = dialog.getPreferredSize();
    Rectangle screen = GUI.getMaxWindowBounds(dialog);
    int y = Math.max(screen.y, Math.min(dialog.getY(), screen.y + screen.height - size.height));
    // In one step: of two changes in quick succession, X11 may keep the first.
    dialog.setBounds(dialog.getX(), y, size.width, size.height);
    dialog.validate();
  }

  private void showFolds() {
    inputs.forEach(
        (key, input) ->
            input.setVisible(foldOf(key).isEmpty() || folds.get(foldOf(key)).getState()));
  }

  /** Lists the headings of a file that is new. One that has some opens the table's keys. */
  private void followFile(Map<MacroKey, String> values) {
    String file = keys.has("file") ? values.getOrDefault(keys.key("file"), "") : "";
    if (file.equals(listedFile)) {
      return;
    }
    listedFile = file;
    updater.readHeadings(
        lenient(values),
        headings -> {
          if (file.equals(listedFile) && dialog.isShowing()) {
            inputs.values().forEach(input -> input.offer(headings));
            if (!headings.isEmpty() && !folds.get(RadialCommand.EXPERT).getState()) {
              folds.get(RadialCommand.TABLE).setState(true);
              resize();
            }
            dialog.getButtons()[0].setEnabled(changed());
          }
        });
  }

  /** The values of the keys that have an effect. Dropping one key can free another, so twice. */
  private Map<MacroKey, String> applicable() {
    Map<MacroKey, String> values = new LinkedHashMap<>();
    inputs.forEach((key, input) -> values.put(key, input.text()));
    Map<MacroKey, String> first = keep(values, lenient(values));
    return keep(values, lenient(first));
  }

  private static Map<MacroKey, String> keep(Map<MacroKey, String> values, RadialCommand command) {
    Map<MacroKey, String> kept = new LinkedHashMap<>(values);
    kept.keySet().removeIf(key -> !command.applies(key.name));
    return kept;
  }

  /** A command with the default wherever the text is no value yet. */
  private RadialCommand lenient(Map<MacroKey, String> values) {
    Map<MacroKey, String> readable = new LinkedHashMap<>(values);
    readable.keySet().removeIf(key -> !key.accepts(values.get(key)));
    return MenuRunner.create(keys, image, readable);
  }

  /** Does only what is instant. Returns whether OK may be pressed, as far as that shows. */
  private boolean changed() {
    Map<MacroKey, String> values = applicable();
    followFile(values);
    String unit = lenient(values).unit();
    inputs.forEach((key, input) -> input.update(values.containsKey(key), unit));
    if (hardEdge != null) {
      hardEdge.update(values.containsKey(keys.key("transition")));
    }
    try {
      updater.request(
          MenuRunner.create(keys, image, named(values)), preview != null && preview.getState());
      return true;
    } catch (IllegalArgumentException e) {
      updater.request(null, false);
      report(e.getMessage(), true);
      return false;
    }
  }

  /** Messages name macro keys, and here the user sees labels. */
  private void report(String message, boolean problem) {
    String text = message;
    for (MacroKey key : keys.all()) {
      text =
          text.replace(
              "'" + key.name + "'",
              "'" + key.declared.label().replaceFirst("^or | \\(.*", "") + "'");
    }
    kernel.status.say(text, problem);
    if (problem) {
      kernel.picture.display(null);
    }
    dialog.getButtons()[0].setEnabled(!problem);
  }
}
