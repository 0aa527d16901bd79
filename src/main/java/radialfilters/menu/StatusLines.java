package radialfilters.menu;

import java.awt.Canvas;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.List;

/** A few lines of text of a fixed size, so that the dialog keeps still while they change. */
final class StatusLines extends Canvas {
  private static final long serialVersionUID = 1;
  private static final int LINES = 5;
  private static final int COLUMNS = 62;

  private volatile String text = "";
  private volatile boolean problem;

  StatusLines() {
    setName("status");
  }

  void say(String message, boolean isProblem) {
    text = message;
    problem = isProblem;
    getAccessibleContext().setAccessibleName(message);
    repaint();
  }

  /** Breaks text at spaces into lines of about so many characters. */
  static List<String> wrap(String text, int columns) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.split("\n", -1)) {
      String rest = paragraph;
      while (rest.length() > columns) {
        int space = rest.lastIndexOf(' ', columns);
        lines.add(rest.substring(0, space > 0 ? space : columns));
        rest = rest.substring(space > 0 ? space + 1 : columns);
      }
      lines.add(rest);
    }
    return lines;
  }

  @Override
  public Dimension getPreferredSize() {
    FontMetrics metrics = getFontMetrics(getFont());
    return new Dimension(
        metrics.charWidth('n') * COLUMNS * 9 / 10, metrics.getHeight() * LINES + 2);
  }

  @Override
  public void paint(Graphics g) {
    ((Graphics2D) g)
        .setRenderingHint(
            RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setColor(problem ? new Color(0xb00020) : Color.DARK_GRAY);
    FontMetrics metrics = g.getFontMetrics();
    int y = metrics.getAscent();
    for (String line : wrap(text, COLUMNS)) {
      g.drawString(line, 0, y);
      y += metrics.getHeight();
    }
  }
}
