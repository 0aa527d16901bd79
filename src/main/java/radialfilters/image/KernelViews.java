package radialfilters.image;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Plot;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import java.awt.Color;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import radialfilters.internal.Numbers;
import radialfilters.kernel.Component;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.internal.Taps;

/** A kernel as an image, and as a plot against its target. */
public final class KernelViews {
  private static final int POINTS = 800;
  private static final long MOST_VOXELS = 1 << 24;

  private KernelViews() {}

  /** The normalised weights. A huge kernel is shown at every n-th pixel, as its title says. */
  public static ImagePlus image(Kernel kernel, PixelGrid grid, double zRatio) {
    double[] spacing = grid.spacing();
    Taps taps = new Taps(kernel, spacing);
    int[] half = new int[3];
    int step = 0;
    do {
      step++;
      for (int d = 0; d < spacing.length; d++) {
        half[d] = taps.halfWidth(d) / step;
      }
    } while (Arrays.stream(half).asLongStream().reduce(1, (product, h) -> product * (2 * h + 1))
        > Math.min(MOST_VOXELS, Runtime.getRuntime().maxMemory() / 64));
    ImageStack stack = ImageStack.create(2 * half[0] + 1, 2 * half[1] + 1, 2 * half[2] + 1, 32);
    for (int z = 0; z <= half[2]; z++) {
      for (int y = 0; y <= half[1]; y++) {
        for (int x = 0; x <= half[0]; x++) {
          double weight = taps.at(x * step, y * step, z * step);
          for (int octant = 0; octant < 8; octant++) {
            stack.setVoxel(
                half[0] + ((octant & 1) == 0 ? x : -x),
                half[1] + ((octant & 2) == 0 ? y : -y),
                half[2] + ((octant & 4) == 0 ? z : -z),
                weight);
          }
        }
      }
    }
    ImagePlus image =
        new ImagePlus(
            step == 1 ? "Radial Kernel" : "Radial Kernel (1 pixel in " + step + ")", stack);
    Calibration cal = image.getCalibration();
    cal.pixelWidth = step * spacing[0];
    cal.pixelHeight = step * spacing[1];
    cal.pixelDepth = spacing.length == 3 ? step * spacing[2] * zRatio : 1;
    cal.setUnit(grid.unit().equals("pixels") ? "pixel" : grid.unit());
    cal.xOrigin = half[0];
    cal.yOrigin = half[1];
    cal.zOrigin = half[2];
    image.setSlice(half[2] + 1);
    image.resetDisplayRange();
    return image;
  }

  /**
   * The error is magnified to be seen, and left out in the bands, given as pairs of radii. The rows
   * of a table, if there are any, lie under the curves as points.
   */
  public static Plot plot(
      Kernel kernel,
      DoubleUnaryOperator target,
      double[] bands,
      double[] rowRadii,
      double[] rowValues,
      String unit) {
    double end = 1.3 * Math.max(kernel.support(), Double.MIN_NORMAL);
    double[] r = IntStream.rangeClosed(0, POINTS).mapToDouble(i -> end * i / POINTS).toArray();
    double[] wanted = Arrays.stream(r).map(target).toArray();
    double[] fit = Arrays.stream(r).map(kernel::valueAt).toArray();
    double[] error = new double[r.length];
    Arrays.setAll(
        error,
        i ->
            IntStream.range(0, bands.length / 2)
                    .anyMatch(b -> r[i] > bands[2 * b] && r[i] < bands[2 * b + 1])
                ? Double.NaN
                : fit[i] - wanted[i]);
    double peak = largest(fit);
    double gain =
        Math.pow(
            10,
            Math.max(
                0,
                Math.min(
                    6, Math.floor(Math.log10(0.4 * peak / (largest(error) + Double.MIN_NORMAL))))));
    Plot plot =
        new Plot("Radial Kernel Profile", "Radius (" + unit + ")", "Kernel value (not normalised)");
    if (rowRadii.length > 0) {
      // A wider line makes larger points, which show beside the target's.
      plot.setLineWidth(2);
      plot.setColor(new Color(0x009e73));
      plot.add("circle", rowRadii, rowValues);
    }
    plot.setLineWidth(4);
    plot.setColor(new Color(0xa0a0a0));
    plot.add("line", r, wanted);
    plot.setLineWidth(1);
    plot.setColor(new Color(0x0050b0));
    plot.add("line", r, fit);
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

  private static double largest(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }

  /** The components, in the columns of a components table. */
  public static ResultsTable table(Kernel kernel) {
    ResultsTable table = new ResultsTable();
    for (Component c : kernel.components()) {
      table.incrementCounter();
      table.addValue("a", c.a());
      table.addValue("b", c.b());
      table.addValue("A", c.cosine());
      table.addValue("B", c.sine());
      table.addValue("support", kernel.support());
    }
    // Scientific notation: the weights cancel, so a table saved from the window needs its digits.
    table.setPrecision(-9);
    table.showRowNumbers(false);
    return table;
  }
}
