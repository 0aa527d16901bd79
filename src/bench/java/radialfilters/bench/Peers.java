package radialfilters.bench;

import ij.IJ;
import ij.process.FHT;
import ij.process.FloatProcessor;

/** ImageJ's general convolutions, given a disc as large as ours. Making the kernel is not timed. */
final class Peers {
  private Peers() {}

  static Stopwatch.Call convolve(int radius) {
    int half = (int) Math.ceil(radius * 12.0 / 11 - 0.5);
    StringBuilder text = new StringBuilder();
    for (int y = -half; y <= half; y++) {
      for (int x = -half; x <= half; x++) {
        text.append(Math.hypot(x, y) <= radius ? "1" : "0").append(x < half ? " " : "\n");
      }
    }
    return image -> IJ.run(image, "Convolve...", "text1=[" + text + "] normalize");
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
