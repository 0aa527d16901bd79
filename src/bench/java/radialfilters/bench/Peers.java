package radialfilters.bench;

import ij.plugin.filter.Convolver;
import ij.process.FHT;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.stream.IntStream;

/** ImageJ's general convolutions, given a disc as large as ours. Making the kernel is not timed. */
final class Peers {
  private Peers() {}

  /** What Convolve runs, in a strip for each core, without the parsing of its kernel's text. */
  static Stopwatch.Call convolve(int radius) {
    int half = (int) Math.ceil(radius * 12.0 / 11 - 0.5);
    int size = 2 * half + 1;
    float[] kernel = new float[size * size];
    for (int i = 0; i < kernel.length; i++) {
      kernel[i] = Math.hypot(i % size - half, i / size - half) <= radius ? 1 : 0;
    }
    int cores = Runtime.getRuntime().availableProcessors();
    return image -> {
      Object before = image.getProcessor().getPixelsCopy();
      IntStream.range(0, cores)
          .parallel()
          .forEach(
              core -> {
                ImageProcessor strip =
                    new FloatProcessor(
                        image.getWidth(),
                        image.getHeight(),
                        (float[]) image.getProcessor().getPixels());
                strip.setSnapshotPixels(before);
                int top = core * image.getHeight() / cores;
                strip.setRoi(
                    0, top, image.getWidth(), (core + 1) * image.getHeight() / cores - top);
                new Convolver().convolveFloat(strip, kernel, size, size);
              });
    };
  }

  /** What FD Math does, but with the kernel's transform ready, and with no padding. */
  static Stopwatch.Call fourier(int radius) {
    FloatProcessor disc = new FloatProcessor(2048, 2048);
    disc.setValue(1);
    disc.fillOval(1024 - radius, 1024 - radius, 2 * radius, 2 * radius);
    FHT kernel = new FHT(disc);
    kernel.transform();
    return image -> {
      FHT transform = new FHT(image.getProcessor());
      transform.transform();
      FHT product = transform.multiply(kernel);
      product.inverseTransform();
      product.swapQuadrants();
    };
  }
}
