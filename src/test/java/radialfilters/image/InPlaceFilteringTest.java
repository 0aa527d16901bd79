package radialfilters.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import radialfilters.Monitor;
import radialfilters.Samples;
import radialfilters.convolve.Edge;
import radialfilters.internal.Monitors;
import radialfilters.kernel.Kernel;

class InPlaceFilteringTest {
  /** Such a job writes into the array of the last Undo, which must then not be offered. */
  @Test
  void aQuickJobThatIsStoppedLeavesThePixelsAndNoMixedUndo() {
    ImagePlus image =
        new ImagePlus("noise", new FloatProcessor(600, 600, Samples.noise(1, 600, 600)));
    float[] original = (float[]) image.getProcessor().getPixelsCopy();
    ImageFiltering filtering =
        new ImageFiltering(
            image,
            ChannelFilter.mean(Kernel.gaussian(1), PixelGrid.NO_IMAGE, Edge.NEAREST),
            false,
            false);
    filtering.replace(Monitor.NONE);
    assertArrayEquals(original, (float[]) image.getProcessor().getSnapshotPixels());

    float[] filtered = (float[]) image.getProcessor().getPixelsCopy();
    AtomicBoolean begun = new AtomicBoolean();
    Monitor stopping = Monitors.of(share -> begun.compareAndSet(false, share > 0), begun::get);
    assertThrows(CancellationException.class, () -> filtering.replace(stopping));
    assertArrayEquals(filtered, (float[]) image.getProcessor().getPixels());
    assertNull(image.getProcessor().getSnapshotPixels());
  }
}
