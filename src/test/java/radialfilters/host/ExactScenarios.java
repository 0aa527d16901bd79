package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.plugin.Filters3D;
import java.awt.event.KeyEvent;
import java.util.List;
import radialfilters.BruteForce;

/** Hard edges and a tolerance of 0, from macros. */
public final class ExactScenarios {
  private ExactScenarios() {}

  public static void aDiscOfPointsIsTheMeanOfImageJ() {
    for (String output : List.of("Replace", "New", "Float", "Virtual")) {
      ImagePlus ours = Host.noise(32, 40, 30, 1, 1, 1);
      ours.setRoi(3, 5, 20, 25);
      ImagePlus theirs = Host.noise(32, 40, 30, 1, 1, 1);
      theirs.setRoi(3, 5, 20, 25);
      IJ.run(theirs, "Mean...", "radius=6");
      String options = "radius=" + Math.sqrt(37) + " transition=0 sampling=Point output=" + output;
      assertArrayEquals(
          Host.values(theirs), Host.values(Host.run(ours, "Disc Blur", options)), 2e-7f);
    }
  }

  public static void aBallOfPointsIsTheMean3dOfImageJ() {
    ImagePlus image = Host.noise(32, 20, 18, 1, 12, 1);
    ImageStack mean = Filters3D.filter(image.getStack(), Filters3D.MEAN, 4, 4, 2);
    String options = "radius=4 z_ratio=0.5 dims=3D transition=0 sampling=Point edge=Ignore";
    assertArrayEquals(
        Host.values(new ImagePlus("", mean)),
        Host.values(Host.run(image, "Disc Blur", options)),
        1e-6f);
  }

  /** The other tools' definitions: a centre within the radii, or the share that is covered. */
  public static void theKernelsOfOtherToolsAreTheirDefinitions() {
    BruteForce.Weight inner = BruteForce.covered(3.2, 20_000, 1, 1);
    BruteForce.Weight outer = BruteForce.covered(7.5, 20_000, 1, 1);
    assertKernel(
        "Disc Blur", "radius=5 sampling=Point", (x, y, z) -> x * x + y * y <= 25 ? 1 : 0, 1, 1);
    assertKernel(
        "Disc Blur",
        "radius=3 sampling=Point dims=3D",
        (x, y, z) -> x * x + y * y + z * z <= 9 ? 1 : 0,
        1,
        1,
        1);
    assertKernel(
        "Ring Filter",
        "inner=5 outer=10 sampling=Point",
        (x, y, z) -> x * x + y * y >= 25 && x * x + y * y <= 100 ? 1 : 0,
        1,
        1);
    assertKernel("Disc Blur", "radius=7.5 tolerance=0.1", outer, 1, 1);
    assertKernel("Lens Blur", "radius=7.5", outer, 1, 1);
    assertKernel(
        "Ring Filter",
        "inner=3.2 outer=7.5",
        (x, y, z) -> outer.at(x, y, z) - inner.at(x, y, z),
        1,
        1);
    assertKernel(
        "Custom Radial Filter",
        "formula=[(r<3.2)+0.25*(r>=3.2)] radius=7.5 tolerance=0",
        (x, y, z) -> outer.at(x, y, z) + 3 * inner.at(x, y, z),
        1,
        1);
  }

  private static void assertKernel(
      String label, String options, BruteForce.Weight weight, double... spacing) {
    int slices = spacing.length == 3 ? 9 : 1;
    BruteForce truth = new BruteForce(weight, 11, spacing);
    float[] response =
        Host.values(Host.run(Host.impulse(25, slices), label, options + " transition=0"));
    for (int i = 0; i < response.length; i++) {
      double expected = truth.weight(i % 25 - 12, i / 25 % 25 - 12, i / 625 - slices / 2);
      assertEquals(expected, response[i], expected == 0 ? 0 : 1e-6 * truth.peak(), options);
    }
  }

  public static void keysThatNeedComponentsAreRefusedByName() {
    ImagePlus image = Host.impulse(9, 1);
    Host.assertRefused(image, "Disc Blur", "transition=0 components=3", "components", "transition");
    Host.assertRefused(image, "Ring Filter", "tolerance=0 components=3", "components", "tolerance");
    Host.assertRefused(image, "Disc Blur", "transition=0 published", "published", "transition");
    Host.assertRefused(image, "Disc Blur", "tolerance=0 published", "published", "tolerance");
    Host.assertRefused(null, "Design Radial Kernel", "transition=0", "transition", "exact");
    Host.assertRefused(
        null,
        "Design Radial Kernel",
        "shape=Custom formula=exp(-r) radius=4 tolerance=0",
        "tolerance",
        "exact");
    Host.assertRefused(image, "Disc Blur", "radius=6000 transition=0", "100 million");
    Host.assertRefused(
        image, "Disc Blur", "transition=0.01", "'transition' must be 0, or from 0.05 to 2");
  }

  public static void aBrightPointHasNoDarkRing() {
    for (String options :
        List.of("radius=10", "radius=40", "radius=25 transition=0", "radius=30 transition=1")) {
      for (float ground : new float[] {0, 3, 100, 9000}) {
        ImagePlus image = IJ.createImage("night", "32-bit black", 121, 121, 1);
        image.getProcessor().add(ground);
        image.getProcessor().setf(60, 60, 65535);
        float[] result = Host.values(Host.run(image, "Lens Blur", options + " highlights=3"));
        for (int x = 60; x < 120; x++) {
          assertTrue(
              result[60 * 121 + x + 1] <= result[60 * 121 + x] * 1.00001, options + " at " + x);
        }
        for (float value : result) {
          assertTrue(value >= ground * 0.99999, options + ": " + value);
        }
        assertEquals(ground, result[0], 1e-5 * ground);
      }
    }
  }

  public static void showAddsTheWingsAndTheEncircledWeightOfAProfile() {
    Host.macro(
        Host.impulse(11, 1),
        Host.call("Custom Radial Filter", "formula=[(1+(r/3)^2)^-1.5] radius=60 components=4 show")
            + "print('open', isOpen('Radial Kernel Wings'), isOpen('Radial Kernel Encircled"
            + " Weight'));");
    assertTrue(
        Host.printed().matches("(?s).*peak error .*summed error .*open 1 1.*"), Host.printed());
  }

  public static void theLogSaysWhichOwnWeightsAreNumericalIntegrals() {
    String cone = "formula=1-r/5 radius=5";
    for (String[] each :
        new String[][] {
          {"Custom Radial Filter", cone, "no error but that of a numerical integral"},
          {
            "Custom Radial Filter",
            cone + " tolerance=0",
            "no error but that of a numerical integral"
          },
          {"Disc Blur", "tolerance=0", "no error but that of a numerical integral"},
          {"Custom Radial Filter", cone + " sampling=Point", "no error but rounding"},
          {"Custom Radial Filter", cone + " sampling=Point tolerance=0", "exact"},
          {"Ring Filter", "transition=0", "exact"}
        }) {
      Host.run(Host.impulse(11, 1), each[0], each[1] + " show");
      assertTrue(Host.printed().contains("own weights, " + each[2]), Host.printed());
    }
  }

  public static void aGaussianWithNoToleranceIsItsFormulaToTheFaintestTail() {
    for (int slices : new int[] {1, 41}) {
      String options = "sigma=3 tolerance=0 dims=" + (slices == 1 ? "2D" : "3D");
      float[] response =
          Host.values(Host.run(Host.impulse(41, slices), "Radial Gaussian", options));
      double peak = Math.pow(18 * Math.PI, slices == 1 ? -1 : -1.5);
      for (int i = 0; i < response.length; i++) {
        double r = Math.hypot(Math.hypot(i % 41 - 20, i / 41 % 41 - 20), i / 1681 - slices / 2);
        double expected = peak * Math.exp(-r * r / 18);
        assertEquals(expected, response[i], 1e-6 * expected + 0x1p-25 * peak, options);
      }
    }
  }

  public static void escEndsALongJobAndLeavesTheImage() {
    ImagePlus image = Host.noise(32, 1500, 1500, 1, 1, 1);
    int before = Host.checksum(image);
    // It would take minutes.
    String call =
        Host.call("Custom Radial Filter", "formula=1/(1+r) radius=900 tolerance=0 sampling=Point");
    Host.withProgressBar(
        fraction -> IJ.setKeyDown(KeyEvent.VK_ESCAPE), () -> assertNull(Host.attempt(image, call)));
    IJ.resetEscape();
    assertEquals(before, Host.checksum(image));
  }
}
