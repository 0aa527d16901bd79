package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.stream.IntStream;
import radialfilters.Samples;

/** What values mean: intensity calibrations, inverting LUTs, palettes and units. */
public final class CalibrationScenarios {
  private static final List<String> OUTPUTS = List.of("Replace", "New", "Float", "Virtual");

  /** In a corner, a quarter of a Gaussian of sigma 2 and half of its middle lines lie inside. */
  private static final double CORNER = Math.pow(0.5 + 0.25 / Math.sqrt(2 * Math.PI), 2);

  private CalibrationScenarios() {}

  private static ImagePlus constant(int bits, double raw, int function, double... coefficients) {
    ImagePlus image = IJ.createImage("constant", 30, 30, 2, bits);
    IJ.run(image, "Set...", "value=" + raw + " stack");
    image.getCalibration().setFunction(function, coefficients, "HU");
    return image;
  }

  private static double value(ImagePlus image, int xy) {
    return image.getStack().getProcessor(1).getPixelValue(xy, xy);
  }

  public static void zeroIsTheCalibratedZeroInEveryOutput() {
    // Bits, offset and slope.
    double[][] lines = {
      {16, -1024, 1},
      {16, -33792, 1},
      {16, -100.25, 0.25},
      {16, 500, -0.5},
      {8, -60, 1},
      {8, 5, 0.5}
    };
    for (double[] line : lines) {
      for (int function : new int[] {Calibration.STRAIGHT_LINE, Calibration.POLY2}) {
        for (String output : OUTPUTS) {
          String gauss = "formula=exp(-r^2/8)/(4*pi) radius=10 sampling=Point normalize=";
          String[] options = {gauss + "Sum edge=Zero", gauss + "None", gauss + "Zero"};
          // A zero that the type cannot hold is clamped to its lowest value.
          double[] expected = {40 * CORNER, 80, line[1] == 5 && !output.equals("Float") ? 5 : 0};
          for (int i = 0; i < 3; i++) {
            ImagePlus image =
                constant((int) line[0], (40 - line[1]) / line[2], function, line[1], line[2], 0);
            assertEquals(
                expected[i],
                value(Host.run(image, "Custom Radial Filter", options[i] + " output=" + output), 0),
                0.01 + (output.equals("Float") ? 0 : Math.abs(line[2]) / 2),
                line[1] + " " + options[i] + " " + output);
            assertFalse(Host.printed().contains("straight line"));
          }
        }
      }
    }
  }

  public static void lensBlurGivesTheSameCalibratedValuesInEveryOutput() {
    for (String options : List.of("edge=Zero", "highlights=3")) {
      ImagePlus plain = Host.noise(16, 20, 20, 1, 1, 1);
      plain.getProcessor().multiply(0.02);
      ImagePlus ct = plain.duplicate();
      ct.getProcessor().add(1024);
      ct.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {-1024, 1}, "HU");
      ImagePlus expected = Host.run(plain, "Lens Blur", options + " output=Float");
      for (String output : List.of("New", "Float", "Virtual", "Replace")) {
        ImagePlus result = Host.run(ct, "Lens Blur", options + " output=" + output);
        IntStream.range(0, 20)
            .forEach(i -> assertEquals(value(expected, i), value(result, i), 0.51));
      }
    }
  }

  public static void aFarZeroCostsAMeanNoPrecision() {
    ImagePlus image = constant(16, 40001, Calibration.STRAIGHT_LINE, 1e6, 0.001);
    assertArrayEquals(Host.values(image), Host.values(Host.run(image, "Disc Blur", "stack")));
  }

  public static void underACurveRawValuesAreFilteredFromTheLevelOfZero() {
    // 0.01·raw² − 100 is 0 at 100 and 300 at 200.
    ImagePlus image = constant(8, 200, Calibration.POLY2, -100, 0, 0.01);
    String options = "sigma=2 edge=Zero output=";
    assertEquals(
        300 * CORNER, value(Host.run(image, "Radial Gaussian", options + "Float"), 0), 0.1);
    assertFalse(Host.printed().contains("straight line"));
    assertEquals(
        Math.round(100 + 100 * CORNER),
        Host.run(image, "Radial Gaussian", options + "New").getProcessor().get(0));
    assertTrue(Host.printed().contains("no straight line"), Host.printed());
  }

  public static void aLevelWithNoCalibratedValueCountsAsMissing() {
    ImagePlus image = constant(8, 100, Calibration.STRAIGHT_LINE, 0, 1);
    float[] logarithm = new float[256];
    IntStream.range(0, 256).forEach(raw -> logarithm[raw] = (float) Math.log(raw));
    image.getCalibration().setCTable(logarithm, "ln");
    image.getProcessor().set(9, 9, 0);
    ImagePlus result = Host.run(image, "Disc Blur", "output=Float");
    assertEquals(Double.NaN, value(result, 9));
    assertEquals(Math.log(100), value(result, 10), 1e-4);
  }

  /** The same picture, in raw values that run the other way. */
  private static void negate(ImageProcessor plane, double top) {
    for (int i = 0; i < plane.getPixelCount(); i++) {
      plane.setf(i, (float) (top - plane.getf(i)));
    }
  }

  public static void lensBlurGivesTheSamePictureUnderAnInvertingLut() {
    for (int bits : new int[] {8, 16, 32}) {
      double top = bits == 32 ? 1 : (1 << bits) - 1;
      for (String options : List.of("radius=3", "radius=3 highlights=3 edge=Zero")) {
        for (String output : OUTPUTS) {
          ImagePlus positive = Host.noise(bits, 20, 20, 1, 1, 1);
          ImagePlus negative = positive.duplicate();
          negate(negative.getProcessor(), top);
          negative.getProcessor().invertLut();
          negative.setDisplayRange(0, top);
          ImagePlus result = Host.run(negative, "Lens Blur", options + " output=" + output);
          assertTrue(result.isInvertedLut());
          negate(result.getProcessor(), top);
          assertArrayEquals(
              Host.values(Host.run(positive, "Lens Blur", options + " output=" + output)),
              Host.values(result),
              bits == 32 ? 1e-5f : 1,
              bits + " " + options + " " + output);
        }
      }
    }
  }

  public static void eachChannelsOwnLutSaysWhatIsBright() {
    ImagePlus planes = IJ.createImage("pair", 20, 20, 2, 8);
    planes.getStack().setVoxel(10, 10, 0, 255);
    planes.getStack().getProcessor(2).set(255);
    planes.getStack().setVoxel(10, 10, 1, 0);
    CompositeImage pair = new CompositeImage(planes, IJ.COMPOSITE);
    pair.setChannelLut(pair.getChannelLut(2).createInvertedLut(), 2);
    Host.run(pair, "Lens Blur", "radius=5");
    double disc = Samples.srgbLevel(1 / (25 * Math.PI));
    assertEquals(disc, pair.getStack().getVoxel(12, 10, 0), 1);
    assertEquals(255 - disc, pair.getStack().getVoxel(12, 10, 1), 1);
  }

  public static void indexedColoursGetOneLineOfAdvice() {
    for (String output : OUTPUTS) {
      ImagePlus image = Host.noise(24, 20, 20, 1, 1, 1);
      Host.run(image, "Disc Blur", "radius=0.1");
      assertFalse(Host.printed().contains("indexed"));
      Host.macro(image, "run('8-bit Color', 'number=64');");
      Host.run(image, "Lens Blur", "output=" + output);
      assertEquals(1, Host.printed().lines().filter(l -> l.matches(".*indexed.*RGB.*")).count());
    }
    Host.macro(Host.noise(8, 9, 9, 1, 1, 1), "run('Fire');" + Host.call("Disc Blur", " "));
    assertFalse(Host.printed().contains("indexed"));
  }

  public static void axesInDifferentUnitsAreConverted() {
    float[] expected = Host.values(Host.run(Host.impulse(15, 9), "Radial Gaussian", "dims=3D"));
    // The unit of x, and the same length in another.
    for (String pair :
        List.of(
            "\u00c5 0.1 nm",
            "nm 10 \u212b",
            "nm 10 Angstroms",
            "inch 25.4 mm",
            "cm 1e4 \u03bcm",
            "microns 1000 nanometres",
            "ft 12 in",
            "km 1e3 meter",
            "UM 1e6 pm",
            "pixel 1 PIXEL")) {
      ImagePlus image = Host.impulse(15, 9);
      String[] parts = pair.split(" ");
      Calibration cal = image.getCalibration();
      cal.setUnit(parts[0]);
      cal.setYUnit(parts[2]);
      cal.setZUnit(parts[2]);
      cal.pixelHeight = Double.parseDouble(parts[1]);
      cal.pixelDepth = cal.pixelHeight;
      assertArrayEquals(
          expected, Host.values(Host.run(image, "Radial Gaussian", "scaled dims=3D")), 1e-6f, pair);
    }
    for (String unit : List.of("sec", "Mm", "pixel")) {
      ImagePlus image = Host.impulse(15, 9);
      image.getCalibration().setUnit("mm");
      image.getCalibration().setYUnit(unit);
      Host.assertRefused(image, "Disc Blur", "scaled", "cannot convert", unit);
    }
  }
}
