package radialfilters.image;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.measure.Calibration;
import ij.process.LUT;
import java.awt.Color;
import java.awt.GraphicsEnvironment;
import java.util.stream.IntStream;

/** New images that look like their source: calibration, dimensions, LUTs, labels and position. */
public final class Results {
  private Results() {}

  static String[] labels(ImagePlus source) {
    ImageStack stack = source.getStack();
    return IntStream.rangeClosed(1, source.getStackSize())
        .mapToObj(stack::getSliceLabel)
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
    if (colours > 1) {
      result = new CompositeImage(result, IJ.COMPOSITE);
      for (int c = 1; c <= result.getNChannels(); c++) {
        LUT lut = LUT.createLutFromColor(new Color(0xff0000 >> (8 * ((c - 1) % 3))));
        lut.max = 255;
        ((CompositeImage) result).setChannelLut(lut, c);
      }
    } else if (source.isComposite()) {
      result = new CompositeImage(result, ((CompositeImage) source).getMode());
      ((CompositeImage) result).setLuts(source.getLuts());
    } else if (source.getBitDepth() != 24) {
      result.setLut(source.getProcessor().getLut());
      result.setDisplayRange(source.getDisplayRangeMin(), source.getDisplayRangeMax());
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
    result.setProperty("Info", source.getProperty("Info"));
    int index = source.getCurrentSlice() - 1;
    int[] position = result.convertIndexToPosition(index * colours + 1);
    result.setPosition(position[0], position[1], position[2]);
    if (asFloat && source.getCalibration().calibrated()) {
      fitDisplayRange(result);
    }
    return result;
  }

  /** Fits the display range of every channel to its values. */
  public static void fitDisplayRange(ImagePlus image) {
    if (image.isComposite()) {
      ((CompositeImage) image).resetDisplayRanges();
    } else {
      image.resetDisplayRange();
    }
  }

  /** Whether an image can be shown: in a window, or in the list of a macro in batch mode. */
  public static boolean canShow() {
    return !GraphicsEnvironment.isHeadless()
        || Interpreter.isBatchMode()
        || (IJ.isMacro() && IJ.getInstance() == null);
  }

  /** Makes an image that is already open the active one. */
  public static void activate(ImagePlus image) {
    if (WindowManager.getImage(image.getID()) != null) {
      IJ.selectWindow(image.getID());
    } else {
      WindowManager.setTempCurrentImage(image);
    }
  }
}
