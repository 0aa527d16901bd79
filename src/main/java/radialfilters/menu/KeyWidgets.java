package radialfilters.menu;

import ij.gui.GenericDialog;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Component;
import java.awt.FileDialog;
import java.awt.FlowLayout;
import java.awt.FontMetrics;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Label;
import java.awt.Panel;
import java.awt.TextField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import radialfilters.command.internal.MacroKey;
import radialfilters.command.internal.RadialCommand;
import radialfilters.image.OpenImages;

/** The widgets for one key in a dialog. */
final class KeyWidgets {
  private static final String NO_COLUMN = "(automatic)";

  private static final String NO_IMAGE = "(none)";

  private final MacroKey key;
  private final Component widget;

  /** All that is enabled or hidden together. */
  private final List<Component> parts = new ArrayList<>();

  private Label unit;

  KeyWidgets(MacroKey key, GenericDialog dialog) {
    this.key = key;
    int before = dialog.getComponentCount();
    String label = key.declared.label() + ":";
    if (key.isSwitch()) {
      dialog.addCheckbox(key.declared.label(), false);
      widget = last(dialog.getCheckboxes());
    } else if (key.declared.choices().length > 0) {
      dialog.addChoice(label, key.declared.choices(), key.defaultText());
      widget = last(dialog.getChoices());
    } else if (key.hasStyle(RadialCommand.COLUMN) || key.hasStyle(RadialCommand.IMAGE_TITLE)) {
      dialog.addChoice(label, new String[] {nothing()}, nothing());
      widget = last(dialog.getChoices());
      GridBagLayout layout = (GridBagLayout) dialog.getLayout();
      GridBagConstraints place = layout.getConstraints(widget);
      place.fill = GridBagConstraints.HORIZONTAL;
      if (key.hasStyle(RadialCommand.IMAGE_TITLE)) {
        list(OpenImages.titles(), "");
        // A long title must not widen the dialog.
        FontMetrics metrics = dialog.getFontMetrics(dialog.getFont());
        int widest = OpenImages.titles().stream().mapToInt(metrics::stringWidth).max().orElse(0);
        place.ipadx = Math.min(0, 28 * metrics.charWidth('n') - widest);
      }
      layout.setConstraints(widget, place);
    } else if (key.isNumber()) {
      // The unit's label keeps the width that it starts with.
      dialog.addNumericField(
          label, 0, 0, 8, key.hasStyle(RadialCommand.LENGTH) ? "micrometres" : fixedUnit());
      widget = last(dialog.getNumericFields());
      unit = key.hasStyle(RadialCommand.LENGTH) ? (Label) widget.getParent().getComponent(1) : null;
    } else {
      dialog.addStringField(label, "", key.isFile() ? 22 : 32);
      widget = last(dialog.getStringFields());
      if (key.isFile()) {
        addBrowseButton(dialog);
      }
    }
    widget.setName(key.name);
    parts.addAll(Arrays.asList(dialog.getComponents()).subList(before, dialog.getComponentCount()));
  }

  /** What a number that is no length is measured in, or null. */
  private String fixedUnit() {
    if (key.hasStyle(RadialCommand.EXACT_AT_ZERO)) {
      return key.name.equals("tolerance") ? "× the peak" : "× the radius";
    }
    return key.hasStyle(RadialCommand.POSITIVE) ? "times" : null;
  }

  /** The item that stands for a key that is left out. */
  private String nothing() {
    return key.hasStyle(RadialCommand.COLUMN) ? NO_COLUMN : NO_IMAGE;
  }

  private static Component last(List<?> widgets) {
    return (Component) widgets.get(widgets.size() - 1);
  }

  /**
   * ImageJ's own file field can only open files, and records the choice as an option of its own.
   */
  private void addBrowseButton(GenericDialog dialog) {
    Button browse = new Button("Browse");
    browse.addActionListener(
        event -> {
          FileDialog chooser =
              new FileDialog(
                  dialog,
                  key.declared.label(),
                  key.hasStyle("save") ? FileDialog.SAVE : FileDialog.LOAD);
          chooser.setVisible(true);
          if (chooser.getFile() != null) {
            setText(chooser.getDirectory() + chooser.getFile());
          }
        });
    GridBagConstraints place = ((GridBagLayout) dialog.getLayout()).getConstraints(widget);
    Panel panel = new Panel(new FlowLayout(FlowLayout.LEFT, 0, 0));
    panel.add(widget);
    panel.add(browse);
    dialog.add(panel, place);
  }

  String text() {
    if (widget instanceof Checkbox) {
      return String.valueOf(((Checkbox) widget).getState());
    }
    if (widget instanceof Choice) {
      String item = ((Choice) widget).getSelectedItem();
      return item == null || item.equals(nothing()) ? "" : item;
    }
    return ((TextField) widget).getText();
  }

  void setText(String text) {
    if (widget instanceof Checkbox) {
      ((Checkbox) widget).setState(Boolean.parseBoolean(text));
    } else if (key.hasStyle(RadialCommand.COLUMN)) {
      // A remembered heading stands alone until the file has been read.
      list(text.isEmpty() ? Collections.emptyList() : Collections.singletonList(text), text);
    } else if (widget instanceof Choice) {
      ((Choice) widget).select(text.isEmpty() ? nothing() : text);
    } else {
      ((TextField) widget).setText(text);
    }
  }

  /** Gives the choice of a column these items, and keeps what was chosen if that is among them. */
  void offer(List<String> headings) {
    if (key.hasStyle(RadialCommand.COLUMN)) {
      list(headings, text());
    }
  }

  private void list(List<String> headings, String chosen) {
    Choice choice = (Choice) widget;
    choice.removeAll();
    choice.add(nothing());
    headings.forEach(choice::add);
    choice.select(chosen);
  }

  void update(boolean enabled, String unitName) {
    for (Component part : parts) {
      for (Component each :
          part instanceof Panel ? ((Panel) part).getComponents() : new Component[] {part}) {
        if (each.isEnabled() != enabled) {
          each.setEnabled(enabled);
        }
      }
    }
    if (unit != null && unit.isDisplayable()) {
      unit.setText(" " + unitName);
    }
  }

  void setVisible(boolean visible) {
    parts.forEach(part -> part.setVisible(visible));
  }
}
