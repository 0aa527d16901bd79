package radialfilters.image;

import ij.gui.Plot;
import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import radialfilters.internal.Numbers;

/** Plots of a kernel's curve against its target. */
public final class KernelPlots {
  private static final int POINTS = 1600;

  /** The logarithmic axis spans at most this factor. */
  private static final double DEPTH = 1e-9;

  private final DoubleUnaryOperator target;
  private final DoubleUnaryOperator curve;
  private final double support;
  private final double[] bands;
  private final String unit;

  /** The bands are pairs of radii between which the curve is free. */
  public KernelPlots(
      DoubleUnaryOperator target,
      DoubleUnaryOperator curve,
      double support,
      double[] bands,
      String unit) {
    this.target = target;
    this.curve = curve;
    this.support = Math.max(support, Double.MIN_NORMAL);
    this.bands = bands.clone();
    this.unit = unit;
  }

  /** Closer together near the centre, where a profile may have a narrow core. */
  private static double[] radii(double end) {
    return IntStream.rangeClosed(0, POINTS)
        .mapToDouble(i -> end * i / POINTS * (0.2 + 0.8 * i / POINTS))
        .toArray();
  }

  private static double[] values(DoubleUnaryOperator function, double[] radii) {
    return Arrays.stream(radii).map(function).toArray();
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }

  private Plot titled(String title, String quantity) {
    return new Plot(title, "Radius (" + unit + ")", quantity);
  }

  private static void addBoth(Plot plot, double[] r, double[] wanted, double[] fit) {
    plot.setLineWidth(4);
    plot.setColor(new Color(0xa0a0a0));
    plot.add("line", r, wanted);
    plot.setLineWidth(1);
    plot.setColor(new Color(0x0050b0));
    plot.add("line", r, fit);
    plot.setColor(Color.BLACK);
  }

  /**
   * With the error, which is magnified to be seen and left out in the bands. The rows of a table,
   * if there are any, lie under the curves as points.
   */
  public Plot linear(double[] rowRadii, double[] rowValues) {
    double end = 1.3 * support;
    double[] r = radii(end);
    double[] wanted = values(target, r);
    double[] fit = values(curve, r);
    double[] error = new double[r.length];
    Arrays.setAll(error, i -> isInBand(r[i]) ? Double.NaN : fit[i] - wanted[i]);
    double peak = largest(fit);
    double decades = Math.floor(Math.log10(0.4 * peak / (largest(error) + Double.MIN_NORMAL)));
    double gain = Math.pow(10, Math.max(0, Math.min(6, decades)));
    Plot plot = titled("Radial Kernel Profile", "Kernel value (not normalised)");
    if (rowRadii.length > 0) {
      // A wider line makes larger points, which show beside the target's.
      plot.setLineWidth(2);
      plot.setColor(new Color(0x009e73));
      plot.add("circle", rowRadii, rowValues);
    }
    addBoth(plot, r, wanted, fit);
    plot.setColor(new Color(0xd55e00));
    plot.add("line", r, Arrays.stream(error).map(e -> e * gain).toArray());
    plot.setColor(Color.BLACK);
    String rows = rowRadii.length > 0 ? "Rows\n" : "";
    plot.setLegend(rows + "Target\nFit\nError x " + Numbers.exact(gain), Plot.TOP_RIGHT);
    double low = Math.min(Arrays.stream(fit).min().orElse(0), -gain * largest(error));
    double high = Math.max(Arrays.stream(fit).max().orElse(0), gain * largest(error));
    for (int i = 0; i < rowRadii.length; i++) {
      low = rowRadii[i] <= end ? Math.min(low, rowValues[i]) : low;
      high = rowRadii[i] <= end ? Math.max(high, rowValues[i]) : high;
    }
    plot.setLimits(0, end, low - 0.05 * peak, high + 0.05 * peak);
    return plot;
  }

  private boolean isInBand(double r) {
    return IntStream.range(0, bands.length / 2)
        .anyMatch(b -> r > bands[2 * b] && r < bands[2 * b + 1]);
  }

  /** The magnitudes, down to a hundredth of most of the faintest wing. */
  public Plot logarithmic() {
    double[] r = radii(support);
    double[] wanted = values(x -> Math.abs(target.applyAsDouble(x)), r);
    double peak = largest(wanted);
    double[] sorted = Arrays.stream(wanted).filter(v -> v > 0).sorted().toArray();
    double low = Math.max(DEPTH * peak, sorted[sorted.length / 5] / 100);
    Plot plot = titled("Radial Kernel Wings", "Magnitude (not normalised)");
    Arrays.setAll(wanted, i -> Math.max(low, wanted[i]));
    addBoth(plot, r, wanted, values(x -> Math.max(low, Math.abs(curve.applyAsDouble(x))), r));
    plot.setLegend("Target\nFit", Plot.TOP_RIGHT);
    plot.setAxisYLog(true);
    plot.setLimits(0, support, low, 2 * peak);
    return plot;
  }

  /** The weight within each radius, over the target's summed magnitude. */
  public Plot encircled(int dimensions) {
    double[] r = radii(support);
    double total = within(x -> Math.abs(target.applyAsDouble(x)), r, dimensions, 1)[POINTS];
    Plot plot = titled("Radial Kernel Encircled Weight", "Weight within the radius");
    double[] wanted = within(target, r, dimensions, total);
    double[] fit = within(curve, r, dimensions, total);
    addBoth(plot, r, wanted, fit);
    plot.setLegend("Target\nFit", Plot.BOTTOM_RIGHT);
    DoubleSummaryStatistics both =
        DoubleStream.concat(Arrays.stream(wanted), Arrays.stream(fit)).summaryStatistics();
    double margin = 0.05 * (both.getMax() - both.getMin());
    plot.setLimits(0, support, both.getMin() - margin, both.getMax() + margin);
    return plot;
  }

  private double[] within(DoubleUnaryOperator function, double[] r, int dimensions, double total) {
    double[] sums = new double[r.length];
    for (int i = 1; i < r.length; i++) {
      double shell =
          Math.pow(r[i] / support, dimensions) - Math.pow(r[i - 1] / support, dimensions);
      sums[i] = sums[i - 1] + shell * function.applyAsDouble((r[i - 1] + r[i]) / 2) / total;
    }
    return sums;
  }
}
