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
  private static final int LINES = 7;
  private static final int COLUMNS = 56;

  private volatile String text = "";
  private volatile boolean problem;

  StatusLines() {
    setName("status");
    setFocusable(false);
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
    return new Dimension(metrics.charWidth('n') * COLUMNS, metrics.getHeight() * LINES + 2);
  }

  /** Each paragraph in lines as long as the width allows. */
  private List<String> fitted(FontMetrics metrics) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.split("\n", -1)) {
      int columns = 2 * COLUMNS;
      while (columns > 10
          && wrap(paragraph, columns).stream()
              .anyMatch(line -> metrics.stringWidth(line) > getWidth())) {
        columns -= 2;
      }
      lines.addAll(wrap(paragraph, columns));
    }
    return lines;
  }

  @Override
  public void paint(Graphics g) {
    ((Graphics2D) g)
        .setRenderingHint(
            RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setColor(problem ? new Color(0xb00020) : Color.DARK_GRAY);
    FontMetrics metrics = g.getFontMetrics();
    int y = metrics.getAscent();
    List<String> lines = fitted(metrics);
    int room = Math.max(1, getHeight() / metrics.getHeight());
    for (int i = 0; i < Math.min(room, lines.size()); i++) {
      g.drawString(
          i == room - 1 && lines.size() > room ? "... and more, in the Log." : lines.get(i), 0, y);
      y += metrics.getHeight();
    }
  }
}
