package radialfilters.menu;

import ij.gui.GenericDialog;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Panel;

/** The picture of the kernel, with the lines about it below. */
final class KernelPanel {
  final KernelPicture picture = new KernelPicture();
  final StatusLines status = new StatusLines();

  /**
   * To the right of all that the dialog has so far, where it adds nothing to a long one's height.
   */
  void addTo(GenericDialog dialog) {
    GridBagLayout layout = (GridBagLayout) dialog.getLayout();
    int lastRow = 0;
    for (Component each : dialog.getComponents()) {
      GridBagConstraints place = layout.getConstraints(each);
      place.gridwidth = place.gridwidth == 1 || place.gridx != 0 ? 1 : 2;
      layout.setConstraints(each, place);
      lastRow = Math.max(lastRow, place.gridy);
    }
    Panel panel = new Panel(new BorderLayout(0, 4));
    panel.add(picture, BorderLayout.NORTH);
    panel.add(status, BorderLayout.CENTER);
    // An empty row of its own takes up whatever height the fields lack.
    dialog.addPanel(new Panel(null), GridBagConstraints.WEST, new Insets(0, 0, 0, 0));
    GridBagConstraints place = new GridBagConstraints();
    place.gridx = 2;
    place.gridy = 0;
    place.gridheight = lastRow + 2;
    place.anchor = GridBagConstraints.NORTH;
    place.fill = GridBagConstraints.VERTICAL;
    place.insets = new Insets(5, 16, 0, 4);
    dialog.add(panel, place);
  }
}
