package radialfilters.image;

import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Plot;
import ij.gui.Roi;
import ij.gui.TextRoi;
import ij.measure.ResultsTable;
import ij.process.Blitter;
import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.Locale;
import radialfilters.internal.Numbers;
import radialfilters.measure.RadialProfile;
import radialfilters.measure.Spot;

/** A measured profile as a table, as text, as plots, and as marks on its image. */
public final class ProfileViews {
  private static final String[] HEADINGS = {"radius", "value", "spread", "encircled"};
  private static final Color SAMPLES = new Color(0x5fb89c);
  private static final Color CURVE = new Color(0x0050b0);
  private static final Color ENCIRCLED = new Color(0xd55e00);
  private static final Color USED = new Color(0x00e0a0);
  private static final Color LEFT_OUT = new Color(0xff8000);

  /** Among more spots than this, written reasons would hide the image. */
  private static final int MOST_REASONS = 50;

  private final RadialProfile profile;
  private final double[][] columns;

  public ProfileViews(RadialProfile profile) {
    this.profile = profile;
    columns =
        new double[][] {profile.radii(), profile.values(), profile.spreads(), profile.encircled()};
  }

  public ResultsTable table() {
    ResultsTable table = new ResultsTable();
    for (int c = 0; c < columns.length; c++) {
      table.setValues(HEADINGS[c], columns[c]);
    }
    // Scientific notation: a table saved from the window must keep its faint wings.
    table.setPrecision(-6);
    table.setDecimalPlaces(0, columns[0][1] < 0.01 ? -6 : 6);
    table.setDecimalPlaces(3, 6);
    table.showRowNumbers(false);
    return table;
  }

  /** As ImageJ saves tables: with commas if the name ends in .csv, and else with tabs. */
  public String text(String fileName) {
    String separator = fileName.toLowerCase(Locale.ROOT).endsWith(".csv") ? "," : "\t";
    StringBuilder text = new StringBuilder(String.join(separator, HEADINGS));
    for (int row = 0; row < columns[0].length; row++) {
      for (int c = 0; c < columns.length; c++) {
        text.append(c == 0 ? "\n" : separator).append(Numbers.rounded(columns[c][row], 9));
      }
    }
    return text.append('\n').toString();
  }

  /** The pixels as points, the profile and the encircled flux. */
  public Plot linear(String unit) {
    Plot plot = plot("Radial Profile Plot", unit, Double.NEGATIVE_INFINITY);
    plot.setColor(ENCIRCLED);
    plot.add("line", columns[0], columns[3]);
    plot.setLineWidth(1);
    plot.setColor(Color.BLACK);
    plot.setLegend("Pixels\nProfile\nEncircled flux", Plot.TOP_RIGHT);
    double top = Math.max(1, Arrays.stream(columns[1]).max().orElse(1));
    plot.setLimits(
        0, profile.radius(), Arrays.stream(columns[1]).min().orElse(0) - 0.05 * top, 1.35 * top);
    return plot;
  }

  /** The same down to well below the noise of a pixel. */
  public Plot logarithmic(String unit) {
    double low = Math.max(1e-7, Math.min(1e-2, columns[2][columns[2].length - 1] / 30));
    Plot plot = plot("Radial Profile Wings", unit, low);
    plot.setLineWidth(1);
    plot.setColor(Color.BLACK);
    plot.setLegend("Pixels\nProfile", Plot.TOP_RIGHT);
    plot.setAxisYLog(true);
    plot.setLimits(0, profile.radius(), low, 2 * Arrays.stream(columns[1]).max().orElse(1));
    return plot;
  }

  private Plot plot(String title, String unit, double low) {
    Plot plot = new Plot(title, "Radius (" + unit + ")", "Relative value");
    plot.setColor(SAMPLES);
    plot.setLineWidth(2);
    plot.add(
        "circle",
        profile.sampleRadii(),
        Arrays.stream(profile.sampleValues()).map(v -> v < low ? Double.NaN : v).toArray());
    plot.setColor(CURVE);
    plot.add("line", columns[0], Arrays.stream(columns[1]).map(v -> Math.max(low, v)).toArray());
    return plot;
  }

  /** A copy of what was measured, in 3D its brightest values along z, with each spot circled. */
  public ImagePlus marked(ImagePlus source, double[] spacing) {
    ImagePlus copy = new ImagePlus("Radial Profile Spots", source.getProcessor().duplicate());
    copy.setCalibration(source.getCalibration());
    if (spacing.length == 3) {
      project(source, copy);
    }
    Overlay overlay = new Overlay();
    double width = profile.radius() / spacing[0];
    double height = profile.radius() / spacing[1];
    int number = 0;
    for (Spot spot : profile.spots()) {
      double x = spot.center()[0] + 0.5;
      double y = spot.center()[1] + 0.5;
      boolean used = spot.status() == Spot.Status.USED;
      String status = spot.status().name().toLowerCase(Locale.ROOT).replace('_', ' ');
      Roi circle = new OvalRoi(x - width, y - height, 2 * width, 2 * height);
      circle.setName(++number + " " + status);
      Roi label =
          new TextRoi(
              x - width,
              y + height,
              used || profile.spots().size() > MOST_REASONS ? "" + number : circle.getName(),
              new Font(Font.SANS_SERIF, Font.PLAIN, 11));
      for (Roi mark : new Roi[] {circle, label}) {
        mark.setStrokeColor(used ? USED : LEFT_OUT);
        overlay.add(mark);
      }
    }
    copy.setOverlay(overlay);
    return copy;
  }

  private static void project(ImagePlus source, ImagePlus copy) {
    for (int z = 1; z <= source.getNSlices(); z++) {
      int index = source.getStackIndex(source.getC(), z, source.getT());
      copy.getProcessor().copyBits(source.getStack().getProcessor(index), 0, 0, Blitter.MAX);
    }
    copy.resetDisplayRange();
  }
}
