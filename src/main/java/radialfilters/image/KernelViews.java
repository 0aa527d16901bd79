package radialfilters.image;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import java.util.Arrays;
import radialfilters.kernel.Component;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.internal.GridWeights;

/** A kernel as an image, and as a table. */
public final class KernelViews {

  private static final long MOST_VOXELS = 1 << 24;

  private KernelViews() {}

  /** The normalised weights. A huge kernel is shown at every n-th pixel, as its title says. */
  public static ImagePlus image(GridWeights weights, PixelGrid grid, double zRatio) {
    double[] spacing = grid.spacing();

    int[] half = new int[3];
    int step = 0;
    do {
      step++;
      for (int d = 0; d < spacing.length; d++) {
        half[d] = weights.halfWidth(d) / step;
      }
    } while (Arrays.stream(half).asLongStream().reduce(1, (product, h) -> product * (2 * h + 1))
        > Math.min(MOST_VOXELS, Runtime.getRuntime().maxMemory() / 64));
    ImageStack stack = ImageStack.create(2 * half[0] + 1, 2 * half[1] + 1, 2 * half[2] + 1, 32);
    for (int z = 0; z <= half[2]; z++) {
      for (int y = 0; y <= half[1]; y++) {
        for (int x = 0; x <= half[0]; x++) {
          double weight = weights.at(x * step, y * step, z * step);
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
