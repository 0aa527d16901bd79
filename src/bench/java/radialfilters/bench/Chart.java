package radialfilters.bench;

import ij.gui.Plot;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import radialfilters.tools.Montage;

/** Times against radius, for us (the first series) and the peers. */
final class Chart {
  private static final int[] COLOURS = {0x0050b0, 0xd55e00, 0x009e73, 0xcc79a7, 0x777777, 0xe69f00};

  private final String title;
  private final String axis;
  private final int[] sizes;
  private final Map<String, double[]> series = new LinkedHashMap<>();

  Chart(String title, String axis, int[] sizes) {
    this.title = title;
    this.axis = axis;
    this.sizes = sizes.clone();
  }

  /** A series that is added again keeps its best times. */
  void add(String name, IntToDoubleFunction time) {
    series.merge(
        name,
        Arrays.stream(sizes).mapToDouble(time).toArray(),
        (a, b) -> IntStream.range(0, a.length).mapToDouble(i -> Math.min(a[i], b[i])).toArray());
  }

  /** A Markdown table of milliseconds, with our speed-up beside each peer's. */
  void print() {
    System.out.printf(
        "%n%s%n%n| %s | %s |%n|%s%n",
        title, axis, String.join(" | ", series.keySet()), "---|".repeat(series.size() + 1));
    double[] ours = series.values().iterator().next();
    for (int i = 0; i < sizes.length; i++) {
      StringBuilder row = new StringBuilder("| " + sizes[i] + " |");
      for (double[] times : series.values()) {
        String ratio =
            times == ours ? "" : String.format(Locale.ROOT, " (%.1f×)", times[i] / ours[i]);
        row.append(
            Double.isNaN(times[i])
                ? " |"
                : String.format(Locale.ROOT, " %.0f%s |", times[i], ratio));
      }
      System.out.println(row);
    }
  }

  private ImageProcessor draw() {
    Plot plot = new Plot(title, axis + " (pixels)", "Time (ms)");
    plot.setFrameSize(400, 360);
    plot.setLogScaleX();
    plot.setLogScaleY();
    plot.setLineWidth(2);
    int index = 0;
    for (double[] times : series.values()) {
      plot.setColor(new Color(COLOURS[index++]));
      plot.add("line", Arrays.stream(sizes).asDoubleStream().toArray(), times);
    }
    plot.setLimits(sizes[0], sizes[sizes.length - 1], 2, 1e5);
    plot.setColor(Color.BLACK);
    plot.setLineWidth(1);
    plot.addLabel(0, 0, title);
    plot.setLegend(String.join("\n", series.keySet()), Plot.TOP_RIGHT);
    return plot.getProcessor();
  }

  static void save(List<Chart> charts, Path file) {
    Montage.save(charts.stream().map(Chart::draw).toList(), charts.size(), file);
  }
}
