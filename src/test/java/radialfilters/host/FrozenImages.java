package radialfilters.host;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.Random;

/** The inputs of the frozen cases. A change to one would void its results. */
final class FrozenImages {
  private FrozenImages() {}

  static ImagePlus named(String name) {
    ImagePlus image =
        switch (name) {
          case "point" -> IJ.createImage(name, 25, 9, 1, 32);
          case "float", "holes" -> scene(32, 14, 11, 1);
          case "byte" -> scene(8, 14, 11, 1);
          case "signed" -> scene(16, 14, 11, 1);
          case "rgb" -> scene(24, 9, 7, 1);
          case "volume" -> scene(16, 7, 6, 5);
          case "composite" -> new CompositeImage(scene(8, 8, 6, 2), IJ.COMPOSITE);
          default -> throw new IllegalArgumentException("There is no image " + name);
        };
    image.setTitle(name);
    switch (name) {
      // Off the middle, so that a small image holds a whole radius of the response.
      case "point" -> image.getProcessor().setf(2, 2, 1000);
      case "holes" -> {
        image.getProcessor().setf(4, 4, Float.NaN);
        image.getProcessor().setf(13, 9, Float.POSITIVE_INFINITY);
      }
      case "signed" -> image.getCalibration().setSigned16BitCalibration();
      case "volume" -> {
        image.getCalibration().setUnit("um");
        image.getCalibration().pixelWidth = 0.2;
        image.getCalibration().pixelHeight = 0.25;
        image.getCalibration().pixelDepth = 0.5;
      }
      default -> {}
    }
    return image;
  }

  /** Noise on a step that lies elsewhere in each plane. Nothing is darker than 0.3 of white. */
  private static ImagePlus scene(int bits, int width, int height, int planes) {
    ImagePlus image = IJ.createImage("", width, height, planes, bits);
    Random random = new Random(1);
    for (int z = 0; z < planes; z++) {
      ImageProcessor plane = image.getStack().getProcessor(z + 1);
      for (int i = 0; i < width * height; i++) {
        double ground = i % width + i / width / 2 > 2 + 2 * z ? 0.3 : 0.7;
        for (int colour = 0; colour < (bits == 24 ? 3 : 1); colour++) {
          double level = ground + 0.3 * random.nextDouble();
          if (bits == 32) {
            plane.setf(i, (float) (1000 * level));
          } else {
            plane.set(i, plane.get(i) << 8 | (int) (level * (bits == 16 ? 65535 : 255)));
          }
        }
      }
    }
    return image;
  }
}
