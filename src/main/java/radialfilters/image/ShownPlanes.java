package radialfilters.image;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.Map;
import java.util.TreeMap;

/** The arrays that an image is drawn from. Those of a virtual stack may be copies of its planes. */
final class ShownPlanes {
  private ShownPlanes() {}

  /** By stack index from 0: the current plane, and the channels that are blended with it. */
  static Map<Integer, Object> of(ImagePlus image) {
    int current = image.getCurrentSlice() - 1;
    Map<Integer, Object> shown = new TreeMap<>();
    shown.put(current, image.getProcessor().getPixels());
    if (image.getCompositeMode() == IJ.COMPOSITE) {
      // Brings the channels' processors to the current slice and frame.
      image.updateImage();
      int first = current - current % image.getNChannels();
      for (int c = 0; c < image.getNChannels(); c++) {
        ImageProcessor channel = ((CompositeImage) image).getProcessor(c + 1);
        if (channel != null) {
          // With one array for the current plane, Undo shows in the blend too.
          channel.setPixels(shown.computeIfAbsent(first + c, index -> channel.getPixels()));
        }
      }
    }
    return shown;
  }
}
