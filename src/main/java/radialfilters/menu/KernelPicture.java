package radialfilters.menu;

import ij.Prefs;
import java.awt.BasicStroke;
import java.awt.Canvas;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.util.Arrays;
import radialfilters.image.KernelSketch;

/** A dialog's picture of the kernel, beside its profile. */
final class KernelPicture extends Canvas {
  private static final long serialVersionUID = 1;
  private static final int SIDE = 120;
  private static final int GAP = 8;

  /** Null while there is no kernel. */
  private transient volatile KernelSketch sketch;

  KernelPicture() {
    setName("picture");
    setFocusable(false);
  }

  void display(KernelSketch newSketch) {
    sketch = newSketch;
    getAccessibleContext()
        .setAccessibleName(
            newSketch == null ? "No kernel" : "The kernel out to " + newSketch.reach);
    repaint();
  }

  @Override
  public Dimension getPreferredSize() {
    int side = (int) (SIDE * Prefs.getGuiScale());
    return new Dimension(3 * side, side);
  }

  @Override
  public void paint(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics;
    KernelSketch shown = sketch;
    int side = getHeight();
    g.setColor(Color.LIGHT_GRAY);
    g.fillRect(0, 0, side, side);
    g.setColor(Color.WHITE);
    g.fillRect(side + GAP, 0, getWidth(), side);
    if (shown != null) {
      g.drawImage(shown.picture, 0, 0, side, side, null);
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      plot(g, shown, side + 2 * GAP, getWidth() - GAP);
    }
  }

  private void plot(Graphics2D g, KernelSketch shown, int left, int right) {
    FontMetrics metrics = g.getFontMetrics();
    double[] profile = shown.profile;
    double low = Math.min(0, Arrays.stream(profile).min().orElse(0));
    double high = Math.max(low + 1, Arrays.stream(profile).max().orElse(0));
    double scale = (getHeight() - metrics.getHeight() - GAP - 4) / (high - low);
    int zero = (int) Math.round(GAP + high * scale);
    g.setColor(Color.GRAY);
    g.drawLine(left, zero, right, zero);
    g.drawLine(left, GAP, left, (int) (zero - low * scale));
    g.setColor(Color.DARK_GRAY);
    int baseline = getHeight() - metrics.getDescent() - 1;
    g.drawString("Centre", left, baseline);
    g.drawString(shown.reach, right - metrics.stringWidth(shown.reach), baseline);
    Path2D curve = new Path2D.Double();
    curve.moveTo(left, zero - scale * profile[0]);
    for (int i = 1; i < profile.length; i++) {
      curve.lineTo(left + (double) (right - left) * i / profile.length, zero - scale * profile[i]);
    }
    g.setColor(new Color(0x0050b0));
    g.setStroke(new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    g.draw(curve);
  }
}
