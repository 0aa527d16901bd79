package radialfilters.image;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.LUT;
import java.awt.Color;
import java.util.stream.IntStream;

/** New images that are like their source in all but the pixels. */
public final class ResultImages {
  private ResultImages() {}

  static String[] labels(ImagePlus source) {
    if (!source.hasImageStack()) {
      return new String[] {source.getProp("Slice_Label")};
    }
    return IntStream.rangeClosed(1, source.getStackSize())
        .mapToObj(source.getStack()::getSliceLabel)
        .toArray(String[]::new);
  }

  /** From pixel arrays by [plane][colour]. */
  static ImagePlus stored(ImagePlus source, Object[][] planes, boolean asFloat) {
    String[] labels = labels(source);
    ImageStack stack = new ImageStack(source.getWidth(), source.getHeight());
    for (int index = 0; index < planes.length; index++) {
      for (Object pixels : planes[index]) {
        stack.addSlice(labels[index], pixels);
      }
    }
    return like(source, stack, asFloat);
  }

  static ImagePlus like(ImagePlus source, ImageStack stack, boolean asFloat) {
    int colours = stack.getSize() / source.getStackSize();
    ImagePlus result =
        new ImagePlus(
            WindowManager.makeUniqueName(
                source.getTitle().replaceFirst("\\.[A-Za-z]{3,4}$", "") + "-filtered"),
            stack);
    result.setDimensions(source.getNChannels() * colours, source.getNSlices(), source.getNFrames());
    // Among these is a composite's projection mode.
    result.setProperties(source.getPropertiesAsArray());
    result.setProperty("Info", source.getProperty("Info"));
    if (stack.getSize() == 1) {
      result.setProp("Slice_Label", stack.getSliceLabel(1));
    }
    if (colours > 1) {
      result = asRedGreenBlue(result);
    } else if (source.isComposite()) {
      result = asComposite(result, (CompositeImage) source);
    } else if (source.getBitDepth() != 24) {
      result.setLut(source.getProcessor().getLut());
    }
    result.setOpenAsHyperStack(
        source.isHyperStack() || source.getOpenAsHyperStack() || colours > 1);
    Calibration calibration = source.getCalibration().copy();
    if (asFloat && calibration.calibrated()) {
      String unit = calibration.getValueUnit();
      calibration.disableDensityCalibration();
      calibration.setValueUnit(unit);
    }
    result.setCalibration(calibration);
    copyOverlay(source, result, colours);
    result.setPosition((source.getCurrentSlice() - 1) * colours + 1);
    if (colours == 1 && source.getBitDepth() != 24) {
      result.getProcessor().setLut(source.getProcessor().getLut());
      result.setDisplayRange(source.getDisplayRangeMin(), source.getDisplayRangeMax());
    }
    if (source.getType() == ImagePlus.COLOR_256) {
      result.setTypeToColor256();
    }
    if (asFloat && source.getCalibration().calibrated()) {
      fitDisplayRange(result);
    }
    return result;
  }

  private static ImagePlus asRedGreenBlue(ImagePlus image) {
    image.setProp("CompositeProjection", null);
    CompositeImage composite = new CompositeImage(image, IJ.COMPOSITE);
    for (int c = 1; c <= composite.getNChannels(); c++) {
      LUT lut = LUT.createLutFromColor(new Color(0xff0000 >> (8 * ((c - 1) % 3))));
      lut.max = 255;
      composite.setChannelLut(lut, c);
    }
    return composite;
  }

  private static ImagePlus asComposite(ImagePlus image, CompositeImage source) {
    CompositeImage composite = new CompositeImage(image, source.getMode());
    composite.setLuts(source.getLuts());
    boolean[] active = source.getActiveChannels();
    System.arraycopy(active, 0, composite.getActiveChannels(), 0, active.length);
    return composite;
  }

  private static void copyOverlay(ImagePlus source, ImagePlus result, int colours) {
    if (source.getOverlay() == null) {
      return;
    }
    Overlay overlay = source.getOverlay().duplicate();
    for (Roi roi : overlay) {
      if (colours > 1 && roi.getPosition() > 0) {
        int[] position =
            source.convertIndexToPosition(Math.min(roi.getPosition(), source.getStackSize()));
        roi.setPosition(0, position[1], position[2]);
      }
    }
    result.setOverlay(overlay);
    result.setHideOverlay(source.getHideOverlay());
  }

  /** Fits the display range of every channel to its values. */
  public static void fitDisplayRange(ImagePlus image) {
    if (image.isComposite()) {
      CompositeImage composite = (CompositeImage) image;
      composite.resetDisplayRanges();
      // The processors hold ranges of their own, which would win.
      composite.setLuts(composite.getLuts());
      image.setDisplayRange(image.getDisplayRangeMin(), image.getDisplayRangeMax());
    } else {
      image.resetDisplayRange();
    }
  }
}
