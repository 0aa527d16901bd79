package radialfilters.image;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.gui.Plot;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plots show all of their curves. */
class KernelPlotsTest {
  @ParameterizedTest
  @ValueSource(doubles = {1.4, 0.6, -0.5})
  void theEncircledWeightHasRoomForAFitOfAnyWeight(double weight) {
    Plot plot = new KernelPlots(r -> 1, r -> weight, 10, new double[0], "pixels").encircled(2);
    plot.draw();
    double[] limits = plot.getLimits();
    assertTrue(
        limits[2] <= Math.min(0, weight) && limits[3] >= Math.max(1, weight),
        Arrays.toString(limits));
  }
}
