package radialfilters.image;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.LUT;
import java.util.Arrays;

/** Which raw values of a channel are shown dark. */
final class ChannelShading {
  private static final ChannelShading RGB = new ChannelShading(false, 0);

  /** Whether larger values are darker. */
  final boolean inverted;

  /** The dark end of the display range. */
  final double darkest;

  private ChannelShading(boolean inverted, double darkest) {
    this.inverted = inverted;
    this.darkest = darkest;
  }

  /** One for each channel. */
  static ChannelShading[] of(ImagePlus image) {
    LUT[] luts = image.getLuts();
    ChannelShading[] shadings = new ChannelShading[image.getNChannels()];
    Arrays.setAll(
        shadings, c -> luts.length == 0 ? RGB : under(luts[Math.min(c, luts.length - 1)], image));
    return shadings;
  }

  private static ChannelShading under(LUT lut, ImagePlus image) {
    boolean inverted =
        image.getCompositeMode() == IJ.GRAYSCALE
            ? image.isInvertedLut()
            : new ByteProcessor(1, 1, new byte[1], lut.getColorModel()).isInvertedLut();
    return new ChannelShading(inverted, inverted ? lut.max : lut.min);
  }
}
