package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import radialfilters.Samples;
import radialfilters.convolve.RadialConvolution;
import radialfilters.design.Designer;
import radialfilters.kernel.Kernel;
import radialfilters.profile.Profile;

/** Custom profiles, designs, and what they report. */
public final class KernelScenarios {
  private KernelScenarios() {}

  private static float[] response(String label, String options) {
    return Host.values(Host.run(Host.impulse(161, 1), label, options));
  }

  public static void aSavedTableGivesTheKernelThatItWasSavedFrom() {
    String[][] kernels = {
      {"Disc Blur", "Disc", "radius=7.5"},
      {"Disc Blur", "Disc", "radius=55"},
      {"Disc Blur", "Disc", "radius=9 published components=3"},
      {"Ring Filter", "Ring", "inner=5 outer=11"}
    };
    for (String[] kernel : kernels) {
      Host.run(
          null,
          "Design Radial Kernel",
          "shape=" + kernel[1] + " " + kernel[2] + " save=[my table.csv]");
      float[] expected = response(kernel[0], kernel[2]);
      // Each is resampled to its own budget, so the large disc agrees to 0.0001 of its peak, not to
      // the bit.
      assertArrayEquals(
          expected,
          response("Custom Radial Filter", "file=[my table.csv]"),
          kernel[2].equals("radius=55") ? 1e-8f : 0,
          kernel[2]);
    }
  }

  /** A filter fits a profile for its own dimension, and a table must serve in both. */
  public static void aSavedProfileIsTheDesignForAnyGrid() {
    String moffat = "(1 + (r/3)^2)^-2.5";
    Host.run(
        null, "Design Radial Kernel", "shape=Custom formula=[" + moffat + "] radius=16 save=m.csv");
    Kernel kernel = Designer.of(Profile.formula(moffat, 16, 0.2)).design().kernel();
    assertArrayEquals(
        Samples.filter(RadialConvolution.of(kernel), Host.values(Host.impulse(161, 1)), 161, 161),
        response("Custom Radial Filter", "file=m.csv"));
  }

  public static void normalizeZeroTakesTheMeanOutOfAComponentsTable() throws IOException {
    Files.writeString(Path.of("bell.csv"), "a,b,A,B,support\n0.125,0,1,0,20\n");
    // With no radius, the soft edge of the disc ends at the table's support.
    for (var window : Map.of("radius=20", 20.0, "", 20 * 1.1 / 1.2).entrySet()) {
      float[] weights =
          response(
              "Custom Radial Filter",
              "file=bell.csv normalize=Zero sampling=Point tolerance=0.0002 " + window.getKey());
      assertEquals(0, IntStream.range(0, weights.length).mapToDouble(i -> weights[i]).sum(), 1e-4);
      // The bell adds to 8π, and is gone long before the disc's edge.
      double mean = 8 / Math.pow(window.getValue(), 2);
      assertEquals(-mean, weights[80 * 161 + 80 + 12], 0.0003);
      assertEquals(1 - mean, weights[80 * 161 + 80], 0.0003);
    }
  }

  public static void aZeroSumKernelGivesZeroOnAConstant() {
    for (String output : List.of("Replace", "New", "Float", "Virtual")) {
      for (String kernel :
          List.of(
              "formula=[exp(-r^2/800)] radius=90", "formula=1e6*exp(-r^2/8) radius=9 dims=3D")) {
        ImagePlus white = IJ.createImage("white", "16-bit black", 40, 30, 2);
        IJ.run(white, "Set...", "value=65535 stack");
        String options = kernel + " normalize=Zero stack output=" + output;
        assertArrayEquals(
            new float[40 * 30 * 2],
            Host.values(Host.run(white, "Custom Radial Filter", options)),
            0,
            options);
      }
    }
  }

  public static void reflectRepeatsTheEdgePixelAndKeepsTheTotal() {
    for (String[] call :
        new String[][] {
          {"Radial Gaussian", "sigma=3 dims=3D"},
          {"Disc Blur", "radius=40"},
          {"Ring Filter", "inner=3 outer=7"},
          {"Custom Radial Filter", "formula=1-r/6 radius=6"},
          {"Lens Blur", "radius=5"}
        }) {
      ImagePlus image = IJ.createImage("corner", "32-bit black", 23, 17, 4);
      image.getProcessor().setf(0, 1, 1);
      float[] result = Host.values(Host.run(image, call[0], call[1] + " edge=Reflect"));
      double total = IntStream.range(0, result.length).mapToDouble(i -> result[i]).sum();
      assertEquals(1, total, 1e-4, call[0]);
    }
    ImagePlus corner = IJ.createImage("corner", "32-bit black", 23, 17, 1);
    corner.getProcessor().setf(0, 1);
    // Along each axis, the pixel and its image one pixel away.
    assertEquals(
        Math.pow(1 + Math.exp(-1 / 8.0), 2) / (8 * Math.PI),
        Host.run(corner, "Radial Gaussian", "sigma=2 edge=Reflect").getProcessor().getf(0),
        2e-5);
  }

  public static void fillSaysHowManyPixelsStayedNan() {
    for (String output : List.of("Replace", "New", "Float", "Virtual")) {
      for (String options : List.of("radius=3 stack", "radius=3 dims=3D", "radius=30 stack")) {
        ImagePlus image = Host.noise(32, 40, 40, 1, 2, 1);
        image.setRoi(10, 10, 20, 20);
        IJ.run(image, "Set...", "value=NaN stack");
        // The hole's last two columns lie outside the selection, and do not count.
        image.setRoi(0, 0, 28, 40);
        float[] result =
            Host.values(Host.run(image, "Disc Blur", options + " nan=Fill output=" + output));
        long left =
            IntStream.range(0, result.length)
                .filter(i -> i % 40 < 28 && Float.isNaN(result[i]))
                .count();
        String log = Host.printed();
        if (options.startsWith("radius=30")) {
          assertTrue(left == 0 && !log.contains("stayed NaN"), log);
        } else {
          assertTrue(left >= 2 * 14 * 14 && log.contains(": " + left + " pixels stayed NaN"), log);
        }
      }
    }
  }

  public static void showLogsThePlan() {
    for (String label : List.of("Radial Gaussian", "Disc Blur", "Lens Blur")) {
      for (String options : List.of("", "show")) {
        Host.run(Host.impulse(31, 1), label, options);
        assertEquals(
            options.isEmpty() ? 0 : 1,
            Host.printed()
                .lines()
                .filter(line -> line.matches("Radial Filters: Plan: .*\\d.*"))
                .count(),
            Host.printed());
      }
    }
  }

  public static void stretchScalesATable() throws IOException {
    Host.run(null, "Design Radial Kernel", "radius=1.1 save=unit.csv");
    assertArrayEquals(
        response("Disc Blur", "radius=11"),
        response("Custom Radial Filter", "file=unit.csv stretch=10"),
        1e-8f);
    Files.writeString(Path.of("cone.csv"), "r;value\n0;2\n1;1,5\n2;1\n3;0,5\n4;0\n");
    float[] cone =
        response("Custom Radial Filter", "file=cone.csv stretch=5 normalize=None sampling=Point");
    for (int x = 0; x < 30; x++) {
      assertEquals(Math.max(0, 2 - x / 10.0), cone[80 * 161 + 80 + x], 0.008);
    }
  }

  public static void theDesignGivesTheArticlesUnitsAndLogsItsError() {
    Host.run(null, "Design Radial Kernel", "radius=1.1 published components=2");
    assertTrue(
        Host.printed().matches("(?s).*2 components, peak error 0.077.*summed weight 5.27.*"),
        Host.printed());
    assertTrue(
        Host.printed()
            .contains("1.960518000E0\t1.558213000E0\t5.132820000E-1\t4.561110000E0\t1.200000000E0"),
        Host.printed());
  }

  public static void whatNoFitReachesIsMetByOwnWeights() {
    float[] disc =
        response("Disc Blur", "radius=9 transition=0.05 tolerance=0.00001 sampling=Point");
    assertEquals("<end>", Host.printed().trim());
    float[] step = response("Custom Radial Filter", "formula=r<5 radius=10 sampling=Point");
    for (int i = 0; i < step.length; i++) {
      double r = Math.hypot(i % 161 - 80, i / 161 - 80);
      assertEquals(r < 5 ? 1 / 69.0 : 0, step[i], 1e-8);
      if (Math.abs(r - 9) > 0.25) {
        assertEquals(r < 9 ? 1 : 0, disc[i] / disc[80 * 161 + 80], 1e-5);
      }
    }
    float[] rough = response("Custom Radial Filter", "formula=r<5 radius=10 components=3");
    assertEquals(1, Samples.sum(rough), 1e-5);
    assertTrue(
        Host.printed().matches("(?s).*3 components, peak error .* summed error .*"),
        Host.printed());
    Host.run(null, "Design Radial Kernel", "shape=Custom formula=r<5 radius=10 sampling=Point");
    assertTrue(
        Host.printed().matches("(?s).*cannot be met by components.* at r = [45].*"),
        Host.printed());
  }

  public static void profilesThatChangeSignSaySoAboutNan() {
    ImagePlus image = Host.noise(32, 40, 40, 1, 1, 1);
    String mexicanHat = "formula=(1-r^2/8)*exp(-r^2/8) radius=10";
    Host.assertRefused(
        image, "Custom Radial Filter", mexicanHat, "normalize=None", "normalize=Zero");
    Host.assertRefused(
        image, "Custom Radial Filter", mexicanHat + " normalize=None edge=Ignore", "edge=Ignore");
    Host.assertRefused(
        image, "Custom Radial Filter", mexicanHat + " normalize=Zero nan=Fill", "nan=Fill");
    Host.run(image, "Custom Radial Filter", mexicanHat + " normalize=Zero");
    assertFalse(Host.printed().contains("NaN"));
    image.getProcessor().setf(20, 20, Float.NaN);
    assertEquals(
        Float.NaN,
        Host.run(image, "Custom Radial Filter", mexicanHat + " normalize=Zero")
            .getProcessor()
            .getf(25, 25));
    assertTrue(Host.printed().contains("NaN pixels spread"));
  }

  public static void showOpensTheKernelAndItsPlotBehindTheImage() {
    for (String output : List.of("Replace", "New")) {
      ImagePlus kernel =
          Host.macro(
              Host.impulse(11, 1),
              Host.call("Disc Blur", "radius=5 show output=" + output)
                  + "print(getTitle(), isOpen('Radial Kernel Profile')); selectImage('Radial"
                  + " Kernel');");
      assertTrue(
          Host.printed().contains(output.equals("New") ? "impulse-filtered 1" : "impulse 1"),
          Host.printed());
      assertArrayEquals(
          Host.values(Host.run(Host.impulse(11, 1), "Disc Blur", "radius=5")),
          Host.values(kernel),
          1e-8f);
    }
  }
}
