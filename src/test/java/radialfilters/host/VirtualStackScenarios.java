package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.gui.OvalRoi;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.List;
import radialfilters.host.WrappedStack.Kind;

/** Virtual stacks as sources, as results, and as images to change in place. */
public final class VirtualStackScenarios {
  private VirtualStackScenarios() {}

  private static ImagePlus tens(int slices) {
    ImagePlus image = IJ.createImage("tens", 12, 12, slices, 8);
    IJ.run(image, "Set...", "value=10 stack");
    return image;
  }

  private static List<ImagePlus> virtualTens() {
    return List.of(
        Host.onDisk(tens(3)),
        WrappedStack.wrap(tens(3), Kind.COPIES),
        WrappedStack.wrap(tens(3), Kind.READ_ONLY_COPIES),
        Host.run(tens(3), "Disc Blur", "stack output=Virtual"));
  }

  public static void editsToTheCurrentPlaneAreFiltered() {
    for (String output : List.of("Replace", "New", "Float", "Virtual")) {
      for (String planes : List.of("", "stack", "dims=3D")) {
        for (ImagePlus image : virtualTens()) {
          String options = "sigma=0.5 " + planes + " output=" + output;
          ImageStack result =
              Host.macro(
                      image,
                      "setSlice(2); run('Add...', 'value=90 slice');"
                          + Host.call("Radial Gaussian", options))
                  .getStack();
          // Along z the Gaussian's weights are as 1, e^−2 and e^−8.
          double own = planes.equals("dims=3D") ? 0.7866 : 1;
          double next = planes.equals("dims=3D") ? 0.1065 : 0;
          assertEquals(10 + 90 * own, result.getProcessor(2).getf(5), 0.5, options);
          assertEquals(10 + 90 * next, result.getProcessor(1).getf(5), 0.5, options);
        }
      }
    }
  }

  public static void anArrayGivenToTheProcessorIsWhatIsFiltered() {
    for (String output : List.of("Replace", "New", "Virtual")) {
      ImagePlus hadAStack = tens(1);
      hadAStack.getStack();
      for (List<ImagePlus> images : List.of(virtualTens(), List.of(tens(3), hadAStack))) {
        for (ImagePlus image : images) {
          ImageProcessor spot = new ByteProcessor(12, 12);
          spot.set(6, 6, 250);
          image.getProcessor().setPixels(spot.getPixels());
          ImagePlus result = Host.run(image, "Radial Gaussian", "sigma=1 output=" + output);
          assertEquals(Math.round(250 / (2 * Math.PI)), result.getProcessor().get(6, 6), output);
        }
      }
    }
  }

  public static void aVirtualResultTakesWhatImageJsOwnVirtualStacksTake() {
    for (String macro :
        List.of(
            "run('32-bit');",
            "run('8-bit');",
            "run('RGB Color');",
            "makeRectangle(2, 3, 5, 4); run('Crop');",
            "run('Size...', 'width=6 height=5 depth=6 interpolation=None');",
            "setSlice(3); run('Delete Slice');",
            "run('Reduce...', 'reduction=2');",
            "run('Rotate 90 Degrees Right');",
            "run('Z Project...', 'projection=[Max Intensity]');",
            "run('Stack to Hyperstack...', 'order=xyzct channels=2 slices=3 frames=1');"
                + "run('Duplicate...', 'duplicate');")) {
      ImagePlus source = Host.noise(16, 12, 10, 1, 6, 1);
      source.setDisplayRange(0, 65535);
      String options = "radius=2 dims=3D output=";
      ImagePlus theirs =
          Host.macro(Host.onDisk(Host.run(source, "Disc Blur", options + "New")), macro);
      ImagePlus ours = Host.macro(Host.run(source, "Disc Blur", options + "Virtual"), macro);
      assertEquals(theirs.getBitDepth(), ours.getBitDepth(), macro);
      assertArrayEquals(theirs.getDimensions(), ours.getDimensions(), macro);
      assertArrayEquals(Host.values(theirs), Host.values(ours), macro);
    }
  }

  public static void convertingTheSourceNeverShiftsAVirtualResult() {
    ImagePlus first = Host.run(Host.noise(8, 9, 9, 1, 4, 1), "Disc Blur", "stack output=Virtual");
    float[] expected = Host.values(Host.run(first, "Disc Blur", "stack output=New"));
    ImagePlus second = Host.run(first, "Disc Blur", "stack output=Virtual");
    Host.macro(first, "run('32-bit');");
    assertArrayEquals(expected, Host.values(second));

    ImagePlus files = Host.onDisk(Host.noise(8, 9, 9, 1, 4, 1));
    ImageStack result = Host.run(files, "Disc Blur", "stack output=Virtual").getStack();
    files.getStack().deleteSlice(2);
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> result.getPixels(3))
            .getMessage()
            .contains("has lost slices"));
  }

  public static void virtualPlanesHaveTheCalibrationAndTheDisplayRange() {
    for (int bits : new int[] {8, 16}) {
      ImagePlus source = Host.noise(bits, 9, 9, 1, 3, 1);
      source.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {-50, 2}, "HU");
      source.setDisplayRange(20, 200);
      ImagePlus result = Host.run(source, "Disc Blur", "stack output=Virtual");
      ImageProcessor plane = result.getStack().getProcessor(3);
      assertEquals(-50 + 2 * plane.get(4, 4), plane.getPixelValue(4, 4));
      assertEquals(List.of(20.0, 200.0), List.of(plane.getMin(), plane.getMax()));
      result.setDisplayRange(30, 90);
      assertEquals(90, result.getStack().getProcessor(2).getMax());
    }
  }

  public static void aWritableWrapperIsFilteredInPlace() {
    for (Kind kind : List.of(Kind.OWN_ARRAYS, Kind.COPIES)) {
      for (int bits : new int[] {8, 16, 24, 32}) {
        for (String options : List.of("radius=2", "radius=2 stack", "radius=2 dims=3D")) {
          ImagePlus plain = Host.noise(bits, 14, 12, 2, 7, 2);
          ImagePlus data = plain.duplicate();
          ImagePlus wrapped = WrappedStack.wrap(data, kind);
          for (ImagePlus image : List.of(plain, wrapped)) {
            image.setSlice(4);
            image.setRoi(new OvalRoi(1, 1, 11, 9));
            assertSame(image, Host.run(image, "Disc Blur", options));
            assertFalse(Host.printed().contains("Radial Filters"), Host.printed());
          }
          String what = kind + " " + bits + " " + options;
          assertArrayEquals(Host.values(plain), Host.values(data), what);
          assertArrayEquals(
              plain.getProcessor().getIntArray(), wrapped.getProcessor().getIntArray(), what);
        }
      }
    }
  }

  public static void aVirtualStackOfOnePlaneIsFilteredInPlaceWithUndo() {
    float[] expected = Host.values(Host.run(Host.noise(32, 9, 9, 1, 1, 1), "Disc Blur", " "));
    for (Kind kind : Kind.values()) {
      ImagePlus data = Host.noise(32, 9, 9, 1, 1, 1);
      float[] before = Host.values(data);
      ImagePlus image = WrappedStack.wrap(data, kind);
      assertSame(image, Host.run(image, "Disc Blur", " "));
      assertArrayEquals(expected, (float[]) image.getProcessor().getPixels());
      assertArrayEquals(kind == Kind.READ_ONLY_COPIES ? before : expected, Host.values(data));
      Host.macro(image, "run('Undo');");
      assertArrayEquals(before, (float[]) image.getProcessor().getPixels());
    }
  }

  public static void aReadOnlyStackStaysAsItIsAndTheLogSaysWhy() {
    ImagePlus data = Host.noise(8, 9, 9, 1, 3, 1);
    float[] before = Host.values(data);
    float[] expected = Host.values(Host.run(data, "Disc Blur", "stack output=New"));
    ImageStack cached =
        new VirtualStack(9, 9, 3) {
          private int last;
          private Object pixels;

          @Override
          public ImageProcessor getProcessor(int n) {
            setPixels(n == last ? pixels : data.getStack().getProcessor(n).getPixelsCopy(), n);
            return new ByteProcessor(9, 9, (byte[]) pixels);
          }

          @Override
          public void setPixels(Object given, int n) {
            pixels = given;
            last = n;
          }
        };
    for (ImagePlus image :
        List.of(
            WrappedStack.wrap(data, Kind.READ_ONLY_OWN_ARRAYS),
            WrappedStack.wrap(data, Kind.READ_ONLY_COPIES),
            new ImagePlus("keeps its last plane", cached))) {
      ImagePlus result = Host.run(image, "Disc Blur", "stack");
      assertTrue(Host.printed().contains("read-only"), Host.printed());
      assertNotSame(image, result);
      assertArrayEquals(expected, Host.values(result));
      assertArrayEquals(before, Host.values(image));
    }
  }
}
