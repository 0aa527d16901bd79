package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import radialfilters.BruteForce;
import radialfilters.Samples;
import radialfilters.convolve.Edge;
import radialfilters.convolve.NanMode;
import radialfilters.design.Design;
import radialfilters.design.Designer;
import radialfilters.kernel.Kernel;
import radialfilters.profile.Profile;

/** Pixel types, selections and outputs. */
public final class PixelScenarios {
  private PixelScenarios() {}

  public static void theGaussianIsWithinOneLevelOfImageJs() {
    for (int bits : new int[] {8, 24}) {
      for (double sigma : new double[] {0.6, 1, 2, 3.7, 8, 25}) {
        ImagePlus ours = Host.noise(bits, 300, 200, 1, 1, 1);
        ours.getProcessor().setColor(Color.WHITE);
        ours.getProcessor().fillOval(100, 60, 90, 90);

        ImagePlus theirs = ours.duplicate();
        Host.run(ours, "Radial Gaussian", "sigma=" + sigma);
        Host.run(theirs, "Gaussian Blur", "sigma=" + sigma);
        for (int i = 0; i < 300 * 200; i++) {
          for (int shift = 0; shift < bits; shift += 8) {
            assertEquals(
                (theirs.getProcessor().get(i) >> shift) & 255,
                (ours.getProcessor().get(i) >> shift) & 255,
                1,
                "sigma " + sigma + " at " + i);
          }
        }
      }
    }
  }

  public static void everyTypeAndEdgeMatchesBruteForce() {
    BruteForce truth = new BruteForce(Designer.published(4.5, 5).kernel(), 1, 1);
    for (int bits : new int[] {8, 16, 32}) {
      for (Edge edge : Edge.values()) {
        ImagePlus image = Host.noise(bits, 31, 20, 1, 1, 1);
        float[] before = Host.values(image);
        Host.run(image, "Disc Blur", "radius=4.5 published edge=" + edge);
        truth.assertMean(
            before,
            new int[] {31, 20, 1},
            edge,
            NanMode.KEEP,
            Host.values(image),
            bits == 32 ? 1e-5 : 0.52,
            1);
      }
    }
  }

  public static void constantIntegersSurvive() {
    String[][] calls = {
      {"Disc Blur", "radius=3"},
      {"Disc Blur", "radius=60 edge=Ignore"},
      {"Disc Blur", "radius=900"},
      {"Disc Blur", "radius=10 dims=3D"},
      {"Disc Blur", "radius=20 dims=3D components=7"},
      {"Disc Blur", "radius=45 dims=3D"},
      {"Ring Filter", "dims=3D edge=Mirror"},
      {"Radial Gaussian", "sigma=7 dims=3D"},
      {"Radial Gaussian", "sigma=2000"},
      {"Custom Radial Filter", "formula=exp(-r/3) radius=20 dims=3D"},
      {"Lens Blur", "highlights=1"},
      {"Lens Blur", "highlights=3"}
    };
    for (int[] type :
        new int[][] {{8, 1}, {8, 255}, {16, 1}, {16, 65535}, {16, 40001}, {24, 0x01ff80}}) {
      for (String[] call : calls) {
        ImagePlus image = IJ.createImage("constant", 20, 17, 4, type[0]);
        for (int i = 0; i < 20 * 17 * 4; i++) {
          image.getStack().getProcessor(1 + i / 340).set(i % 340, type[1]);
        }
        float[] before = Host.values(image);
        assertArrayEquals(
            before,
            Host.values(Host.run(image, call[0], call[1] + " stack")),
            String.join(": ", call) + " on " + type[1]);
      }
    }
  }

  public static void signed16BitFadesToATrueZero() {
    ImagePlus image = IJ.createImage("signed", "16-bit black", 40, 40, 1);
    image.getProcessor().set(32768 - 1000);
    image.getCalibration().setSigned16BitCalibration();
    // In a corner, a quarter of the kernel and half of its two middle lines lie inside.
    double expected = -1000 * Math.pow(0.5 + 0.5 / (3 * Math.sqrt(2 * Math.PI)), 2);
    ImagePlus floats = Host.run(image, "Radial Gaussian", "sigma=3 edge=Zero output=Float");
    assertEquals(expected, floats.getProcessor().getf(0, 0), 0.05);
    assertFalse(floats.getCalibration().calibrated());
    assertEquals(
        32768 + Math.round(expected),
        Host.run(image, "Radial Gaussian", "sigma=3 edge=Zero output=New")
            .getProcessor()
            .get(0, 0));
    assertEquals(
        32768,
        Host.run(image, "Custom Radial Filter", "formula=exp(-r^2/9) radius=8 normalize=Zero")
            .getProcessor()
            .get(20, 20));
  }

  public static void aSelectionSeesItsNeighboursAndChangesNothingElse() {
    for (int bits : new int[] {8, 24, 32}) {
      for (String options : List.of("radius=4 stack", "radius=40 stack", "radius=3 dims=3D")) {
        ImagePlus source = Host.noise(bits, 50, 40, 1, 3, 1);
        float[] before = Host.values(source);
        float[] whole = Host.values(Host.run(source.duplicate(), "Disc Blur", options));
        for (Roi roi :
            List.of(new Roi(5, 6, 20, 9), new OvalRoi(-12, 20, 40, 35), new Roi(40, -5, 30, 20))) {
          for (String output : List.of("Replace", "New", "Virtual")) {
            ImagePlus image = source.duplicate();
            image.setRoi((Roi) roi.clone());
            ImageProcessor mask = image.createRoiMask();
            float[] result =
                Host.values(Host.run(image, "Disc Blur", options + " output=" + output));
            for (int i = 0; i < result.length; i++) {
              assertEquals(
                  mask.get(i % 2000) != 0 ? whole[i] : before[i],
                  result[i],
                  options + " " + roi + " " + output + " " + i);
            }
          }
        }
      }
    }
  }

  public static void rgbBecomesThreeUnroundedChannels() {
    ImagePlus rgb = Host.noise(24, 20, 15, 1, 2, 1);
    ImagePlus result = Host.run(rgb, "Radial Gaussian", "sigma=1.5 stack output=Float");
    assertArrayEquals(new int[] {20, 15, 3, 2, 1}, result.getDimensions());
    for (int c = 0; c < 3; c++) {
      float[] channel = (float[]) rgb.getStack().getProcessor(2).toFloat(c, null).getPixels();
      Samples.assertClose(
          new BruteForce(Kernel.gaussian(1.5), 1, 1)
              .convolve(channel, new int[] {20, 15, 1}, Edge.NEAREST),
          (float[]) result.getStack().getPixels(4 + c),
          1e-3);
    }
  }

  public static void aSizeOfZeroLeavesTheImageAsItIs() {
    for (String[] call :
        new String[][] {
          {"Radial Gaussian", "sigma=0 nan=Fill"},
          {"Disc Blur", "radius=0"},
          {"Lens Blur", "radius=0 highlights=2"},
          {"Custom Radial Filter", "formula=r radius=0"}
        }) {
      for (String output : List.of("Replace", "New", "Float", "Virtual")) {
        ImagePlus image = Host.noise(32, 9, 9, 1, 1, 1);
        image.getProcessor().setf(4, Float.POSITIVE_INFINITY);
        assertArrayEquals(
            Host.values(image),
            Host.values(Host.run(image, call[0], call[1] + " output=" + output)));
      }
    }
  }

  public static void nanModesReachTheOperator() {
    for (String[] mode : new String[][] {{"Keep", "1"}, {"Fill", "0"}, {"Spread", "121"}}) {
      ImagePlus image = Host.noise(32, 30, 30, 1, 1, 1);
      image.getProcessor().setf(15, 15, Float.NaN);
      float[] result = Host.values(Host.run(image, "Disc Blur", "radius=5 nan=" + mode[0]));
      assertEquals(
          Long.parseLong(mode[1]),
          IntStream.range(0, 900).filter(i -> Float.isNaN(result[i])).count());
    }
  }

  public static void highlightsLeaveOutAMissingPixel() {
    for (float missing : new float[] {Float.NaN, Float.NEGATIVE_INFINITY}) {
      for (String options : List.of("radius=4 highlights=2", "radius=30 highlights=2.5")) {
        ImagePlus image = IJ.createImage("grey", "32-bit black", 150, 100, 1);
        image.getProcessor().set(70);
        image.getProcessor().setf(7000, missing);
        float[] result = Host.values(Host.run(image, "Lens Blur", options));
        for (int i = 0; i < result.length; i++) {
          assertEquals(i == 7000 ? Float.NaN : 70, result[i], 0.001);
        }
      }
    }
  }

  public static void lightsBecomeFlatDiscsWithNoHalo() {
    for (int radius : new int[] {8, 18, 45, 56, 67, 72}) {
      for (int highlights = 1; highlights <= 3; highlights++) {
        for (int ground : new int[] {0, 12}) {
          ImagePlus night = IJ.createImage("night", "8-bit black", 201, 201, 1);
          night.getProcessor().set(ground);
          night.getProcessor().setColor(255);
          int half = radius / 8;
          night.getProcessor().fillRect(100 - half, 100 - half, 2 * half + 1, 2 * half + 1);
          ImageProcessor result =
              Host.run(night, "Lens Blur", "radius=" + radius + " highlights=" + highlights)
                  .getProcessor();
          double share = Math.pow(2 * half + 1, 2) / (Math.PI * radius * radius);
          double light =
              Math.pow(
                  share
                      + (1 - share)
                          * Math.pow(
                              ground == 0 ? 0 : Math.pow((ground / 255.0 + 0.055) / 1.055, 2.4),
                              highlights),
                  1.0 / highlights);
          for (int i = 0; i < 201 * 201; i++) {
            double r = Math.hypot(i % 201 - 100, i / 201 - 100);
            String where = radius + " " + highlights + " " + ground + " at " + r;
            if (r < radius / 1.1 - 1.5 * half - 1.5) {
              assertEquals(Samples.srgbLevel(light), result.get(i), 1, where);
            }
            if (r > radius * 12 / 11.0 + 1.5 * half + 1.5) {
              assertEquals(ground, result.get(i), 1, where);
            }
          }
        }
      }
    }
  }

  public static void aResampledLensBlurIsWithinATenthOfALevel() {
    int[] size = {330, 300, 1};
    ImagePlus image = IJ.createImage("stripes", "8-bit black", size[0], size[1], 1);
    float[] light = new float[size[0] * size[1]];
    for (int i = 0; i < light.length; i++) {
      int x = i % size[0];
      int y = i / size[0];
      light[i] = x < 120 && y < 180 ? x / (1 + y / 45) % 2 : x > 300 && y > 280 ? 1 : 0;
      image.getProcessor().set(i, (int) (255 * light[i]));
    }
    for (double[] disc : new double[][] {{80, 0.2}, {140, 0.2}, {30, 2}}) {
      Designer designer = Designer.of(Profile.disc(disc[0], disc[1]));
      Design design =
          (disc[1] == 0.2 ? designer.withComponents(12) : designer.withTolerance(1e-4)).design();
      BruteForce truth = new BruteForce(design.kernel(), 1, 1);
      String options = "radius=" + disc[0] + " transition=" + disc[1] + " output=Float";
      float[] result = Host.values(Host.run(image, "Lens Blur", options));
      for (int i = 0; i < light.length; i += 211) {
        assertEquals(Samples.srgbLevel(truth.at(light, size, i, Edge.NEAREST)[0]), result[i], 0.1);
      }
    }
  }

  public static void lensBlurTakesDeepImagesAsLinear() {
    ImagePlus image = Host.noise(16, 30, 30, 1, 1, 1);
    float[] squares = Host.values(image);
    for (int i = 0; i < squares.length; i++) {
      squares[i] *= squares[i];
    }
    double[] expected =
        new BruteForce(Designer.of(Profile.disc(5, 0.2)).withComponents(12).design().kernel(), 1, 1)
            .convolve(squares, new int[] {30, 30, 1}, Edge.MIRROR);
    Samples.assertClose(
        Arrays.stream(expected).map(Math::sqrt).toArray(),
        Host.values(Host.run(image, "Lens Blur", "radius=5 highlights=2 edge=Mirror output=Float")),
        0.1);
  }
}
