package radialfilters.menu;

import ij.Prefs;
import ij.gui.GUI;
import ij.gui.GenericDialog;
import java.awt.BorderLayout;
import java.awt.Rectangle;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;

/**
 * A dialog whose Help button opens a page that can stay open beside it.
 *
 * <p>ImageJ's own help window first takes the height of the whole page and then shrinks. On X11 the
 * first size sometimes stays, far higher than the screen. This one is given a size only once.
 */
final class HelpedDialog extends GenericDialog {
  private static final long serialVersionUID = 1;

  private final String html;
  private JDialog window;

  HelpedDialog(String title, String html) {
    super(title);
    this.html = html;
    addHelp(html);
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    // The buttons are OK, Cancel, No and Help.
    if (!event.getSource().equals(getButtons()[3])) {
      super.actionPerformed(event);
      return;
    }
    if (window == null) {
      window = helpWindow();
    }
    window.setVisible(true);
  }

  private JDialog helpWindow() {
    JDialog help = new JDialog(this, getTitle() + " Help");
    JEditorPane page = new JEditorPane("text/html", html);
    page.setEditable(false);
    page.setCaretPosition(0);
    help.add(new JScrollPane(page));
    JButton close = new JButton("Close");
    close.addActionListener(event -> help.setVisible(false));
    JPanel buttons = new JPanel();
    buttons.add(close);
    help.add(buttons, BorderLayout.SOUTH);
    help.getRootPane()
        .registerKeyboardAction(
            event -> help.setVisible(false),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    help.setBounds(beside(GUI.getMaxWindowBounds(this)));
    return help;
  }

  /** On the side of the dialog that has more room, and within the screen. */
  private Rectangle beside(Rectangle screen) {
    int width = (int) Math.min(460 * Prefs.getGuiScale(), screen.width);
    int height = (int) Math.min(600 * Prefs.getGuiScale(), 0.9 * screen.height);
    int x = getBounds().getCenterX() > screen.getCenterX() ? getX() - width : getX() + getWidth();
    return new Rectangle(
        Math.max(screen.x, Math.min(x, screen.x + screen.width - width)),
        screen.y + (screen.height - height) / 2,
        width,
        height);
  }
}
