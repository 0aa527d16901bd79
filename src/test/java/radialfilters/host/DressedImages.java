package radialfilters.host;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import radialfilters.host.WrappedStack.Kind;

/** Images in windows, with all the state that a user may have given them. */
enum DressedImages {
  COMPOSITE,
  COLOR,
  GRAYSCALE,
  CALIBRATED_STACK,
  INVERTING_LUT,
  THRESHOLDED,
  RGB_WITH_A_PASTE,
  ON_DISK,
  ON_DISK_ONE_PLANE,
  WRAPPED_OWN_ARRAYS,
  WRAPPED_COMPOSITE;

  private static ImagePlus channels() {
    return Host.noise(16, 40, 30, 3, 2, 1);
  }

  private static ImagePlus slices(int bits, int count) {
    ImagePlus image = Host.noise(bits, 40, 30, 1, count, 1);
    image.getStack().setSliceLabel("the last", count);
    return image;
  }

  private ImagePlus bare() {
    return switch (this) {
      case COMPOSITE -> new CompositeImage(channels(), IJ.COMPOSITE);
      case COLOR -> new CompositeImage(channels(), IJ.COLOR);
      case GRAYSCALE -> new CompositeImage(channels(), IJ.GRAYSCALE);
      case CALIBRATED_STACK -> slices(16, 3);
      case INVERTING_LUT -> new ImagePlus("", slices(8, 1).getProcessor());
      case THRESHOLDED -> new ImagePlus("", slices(32, 1).getProcessor());
      case RGB_WITH_A_PASTE -> new ImagePlus("", slices(24, 1).getProcessor());
      case ON_DISK -> Host.onDisk(slices(16, 3));
      case ON_DISK_ONE_PLANE -> Host.onDisk(slices(8, 1));
      case WRAPPED_OWN_ARRAYS -> WrappedStack.wrap(slices(32, 3), Kind.OWN_ARRAYS);
      case WRAPPED_COMPOSITE ->
          new CompositeImage(WrappedStack.wrap(channels(), Kind.COPIES), IJ.COMPOSITE);
    };
  }

  ImagePlus show() {
    ImagePlus image = bare();
    image.setTitle(name());
    // ImageJ makes a calibration on first use, with no lock, and a window that paints is a user.
    image.getCalibration().setUnit("nm");
    image.getCalibration().pixelWidth = 3;
    image.getCalibration().xOrigin = 7;
    image.show();
    WindowManager.setCurrentWindow(image.getWindow());
    image.setProp("Stain", "DAPI");
    image.setProperty("Info", "Objective = 63x");
    image.setOverlay(new Overlay(new Roi(2, 3, 4, 5)));
    image.setRoi(new OvalRoi(3, 2, 30, 25));
    if (image instanceof CompositeImage composite) {
      dressChannels(composite);
    } else if (image.getBitDepth() != 24) {
      image.setSlice(Math.min(2, image.getStackSize()));
      image.getProcessor().setLut(LUT.createLutFromColor(Color.ORANGE));
      image.setDisplayRange(0, image.getBitDepth() == 32 ? 0.75 : 200);
    }
    switch (this) {
      case CALIBRATED_STACK ->
          image.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {-9, 2}, "HU");
      case INVERTING_LUT -> {
        image.getProcessor().invertLut();
        image.setDisplayRange(20, 200);
        image.setProp("Slice_Label", "alone");
      }
      case THRESHOLDED -> image.getProcessor().setThreshold(0.4, 0.9, ImageProcessor.RED_LUT);
      case RGB_WITH_A_PASTE -> {
        Host.noise(24, 20, 20, 1, 1, 1).copy();
        image.paste();
      }
      default -> {}
    }
    image.updateAndDraw();
    Dialogs.settle();
    return image;
  }

  private static void dressChannels(CompositeImage image) {
    Color[] colours = {Color.CYAN, Color.MAGENTA, Color.ORANGE};
    for (int c = 1; c <= 3; c++) {
      LUT lut = LUT.createLutFromColor(colours[c - 1]);
      lut.min = 10 * c;
      lut.max = 20000 * c;
      image.setChannelLut(lut, c);
    }
    if (image.getMode() == IJ.GRAYSCALE) {
      image.setMode(IJ.GRAYSCALE);
    }
    image.setPosition(2, 2, 1);
    Dialogs.await(() -> image.getCurrentSlice() == 5, "the position");
    if (image.getMode() == IJ.COMPOSITE) {
      image.setProp("CompositeProjection", "Max");
      image.setActiveChannels("011");
    }
  }
}
