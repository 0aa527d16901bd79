package radialfilters.menu;

import ij.gui.GenericDialog;
import java.awt.Checkbox;
import java.awt.event.ItemEvent;
import java.util.Arrays;
import radialfilters.internal.Numbers;

/** A plain switch among the common options for what macros write as {@code transition=0}. */
final class HardEdgeBox {
  private final Checkbox box;
  private KeyWidgets transition;

  /** What the field goes back to. */
  private String soft;

  HardEdgeBox(GenericDialog dialog, String usualTransition) {
    soft = usualTransition;
    dialog.addCheckbox("Hard edge", false);
    box = (Checkbox) dialog.getCheckboxes().lastElement();
  }

  /** The switch sets this field, and then the dialog is told. */
  void control(KeyWidgets field, Runnable changed) {
    transition = field;
    // The dialog's own listener would put the switch back before the field is set.
    Arrays.stream(box.getItemListeners()).forEach(box::removeItemListener);
    box.addItemListener(
        event -> {
          transition.setText(event.getStateChange() == ItemEvent.SELECTED ? "0" : soft);
          changed.run();
        });
  }

  static boolean isHard(String transition) {
    return Numbers.parse(transition.trim()) == 0;
  }

  /** Follows the field. */
  void update(boolean enabled) {
    String text = transition.text();
    soft = Numbers.parse(text.trim()) > 0 ? text : soft;
    box.setState(enabled && isHard(text));
    box.setEnabled(enabled);
  }
}
