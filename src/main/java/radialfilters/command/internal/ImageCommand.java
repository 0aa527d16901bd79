package radialfilters.command.internal;

import ij.ImagePlus;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import radialfilters.internal.Checks;

/** The images of a command. They stand apart from its keys, which can so be read without ImageJ. */
public abstract class ImageCommand extends RadialCommand {
  @Parameter(persist = false)
  public ImagePlus image;

  @Parameter(type = ItemIO.OUTPUT, persist = false)
  public ImagePlus result;

  protected boolean isThreeD() {
    return false;
  }

  @Override
  public boolean applies(String key) {
    switch (key) {
      case "scaled":
        return image.getCalibration().scaled();
      case "dims":
        return image.getNSlices() > 1;
      default:
        return !key.equals("z_ratio") || isThreeD();
    }
  }

  /** Locks the image for this thread, or refuses. A floating paste becomes part of it. */
  public static void claim(ImagePlus image) {
    Checks.require(
        image.lockSilently(),
        "The image is locked by another command: wait until that has finished.");
    if (image.getRoi() != null) {
      image.getRoi().endPaste();
    }
  }
}
