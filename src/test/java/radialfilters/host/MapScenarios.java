package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import ij.process.ImageStatistics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.special.BesselJ;
import radialfilters.Samples;

/** Variable Blur and depth of field, from macros. */
public final class MapScenarios {
  private MapScenarios() {}

  /** A macro that opens a 32-bit image, whose pixels are given by code in x, y and z. */
  private static String image(String title, int size, int planes, String code) {
    return String.format(
        "newImage('%s', '32-bit black', %d, %d, %d); run('Macro...', 'code=[%s] stack');",
        title, size, size, planes, code);
  }

  private static float[] run(String setUp, String label, String options) {
    return Host.values(Host.macro(null, setUp + Host.call(label, options)));
  }

  private static final String NOISE = "v = (x * 37 + y * y * 11 + z * 5) % 17";

  public static void aConstantMapGivesThePlainFilterInEveryOutput() {
    String setUp =
        image("map", 30, 1, "v = 7")
            + image("data", 30, 5, NOISE)
            + "setVoxelSize(0.5, 0.5, 1, 'um'); makeOval(2, 3, 20, 25);";
    for (String common :
        List.of(
            "stack",
            "output=New edge=Mirror",
            "scaled dims=3D output=Float",
            "dims=3D z_ratio=2 output=Virtual")) {
      assertArrayEquals(
          run(setUp, "Disc Blur", "radius=3 " + common),
          run(setUp, "Variable Blur", "map=map gain=1.5 focus=9 " + common),
          1e-5f,
          common);
      assertArrayEquals(
          run(setUp, "Radial Gaussian", "sigma=1.75 " + common),
          run(setUp, "Variable Blur", "map=map gain=0.25 shape=Gaussian mode=Scatter " + common),
          1e-5f,
          common);
    }
  }

  public static void eachPlaneFindsItsPlaneOfTheMap() {
    String data = image("data", 20, 6, NOISE) + "Stack.setDimensions(2, 3, 1);";
    for (int planes : new int[] {3, 6}) {
      float[] result =
          run(image("map", 20, planes, "v = z") + data, "Variable Blur", "map=map stack");
      for (int plane = 0; plane < 6; plane++) {
        float[] plain = run(data, "Disc Blur", "stack radius=" + (planes == 6 ? plane : plane / 2));
        assertArrayEquals(
            Arrays.copyOfRange(plain, 400 * plane, 400 * plane + 400),
            Arrays.copyOfRange(result, 400 * plane, 400 * plane + 400),
            1e-5f);
      }
    }
  }

  public static void theMapMayBeTheImageItself() {
    for (String options : List.of("stack", "dims=3D mode=Scatter")) {
      assertArrayEquals(
          run(
              image("map", 24, 3, NOISE) + image("data", 24, 3, NOISE),
              "Variable Blur",
              "map=map gain=0.2 " + options),
          run(image("data", 24, 3, NOISE), "Variable Blur", "map=data gain=0.2 " + options));
    }
  }

  public static void aBadMapGetsOneSentence() {
    String[][] cases = {
      {"", "none is called"},
      {image("map", 8, 1, "v = 1"), "9 × 9 pixels"},
      {image("map", 9, 2, "v = 1"), "one plane, one z-stack"},
      {"newImage('map', 'RGB black', 9, 9, 1);", "is RGB"},
      {image("map", 9, 1, "v = 1 / x"), "infinite"}
    };
    for (String[] each : cases) {
      for (String call :
          List.of(Host.call("Variable Blur", "map=map"), Host.call("Lens Blur", "depth=map"))) {
        assertNull(Host.attempt(null, each[0] + image("data", 9, 1, NOISE) + call));
        assertTrue(Host.printed().contains(each[1]), Host.printed());
        Host.reset();
      }
    }
    Host.assertRefused(
        Host.noise(32, 9, 9, 1, 1, 1), "Variable Blur", "map=noise gain=20000", "'map'", "10,000");
    Host.assertRefused(Host.noise(32, 9, 9, 1, 1, 1), "Variable Blur", "gain=2", "'map'");
    Host.assertRefused(
        Host.noise(32, 9, 9, 1, 1, 1), "Lens Blur", "focus=2", "'focus' needs a 'depth'");
  }

  private static final String SQUARE = "(abs(x - 50) <= 15 && abs(y - 50) <= 15)";

  public static void aSharpSubjectHasNoHaloAndNoDarkRim() {
    String scene = image("scene", 101, 1, "v = 0.05 + 0.95 * " + SQUARE);
    float[] before = Host.values(Host.macro(null, scene));
    for (String options :
        List.of("radius=10", "radius=3 highlights=3", "radius=25 highlights=2 edge=Ignore")) {
      assertArrayEquals(
          before,
          run(
              image("depth", 101, 1, "v = 9 - 7 * " + SQUARE) + scene,
              "Lens Blur",
              "depth=depth focus=2 " + options),
          0.001f);
      assertArrayEquals(
          before,
          run(
              image("depth", 101, 1, "v = " + SQUARE) + scene,
              "Lens Blur",
              "depth=depth focus=1 near=High " + options),
          0.001f);
    }
  }

  public static void aBlurredForegroundSpreadsOverASharpBackground() {
    String stripes = "0.2 * (x % 2)";
    float[] cover = run(image("mask", 101, 1, "v = " + SQUARE), "Lens Blur", "radius=8");
    float[] result =
        run(
            image("depth", 101, 1, "v = 1 - " + SQUARE)
                + image("scene", 101, 1, "v = maxOf(" + stripes + ", " + SQUARE + ")"),
            "Lens Blur",
            "radius=8 depth=depth focus=1");
    for (int i = 0; i < result.length; i++) {
      boolean hidden = Math.abs(i % 101 - 50) <= 15 && Math.abs(i / 101 - 50) <= 15;
      // What is hidden can only be guessed, from the stripes nearby.
      assertEquals(
          cover[i] + (1 - cover[i]) * 0.2 * (hidden ? 0.5 : i % 101 % 2),
          result[i],
          hidden ? 0.01 : 0.001);
    }
  }

  public static void aRecedingFloorShowsNoBands() {
    String depth = image("depth", 300, 1, "v = y");
    for (float value :
        run(
            depth + image("floor", 300, 1, "v = 0.5"),
            "Lens Blur",
            "radius=12 depth=depth focus=110")) {
      assertEquals(0.5, value, 1e-4);
    }
    // A disc of radius r leaves jinc(kr) of a wave.
    float[] waves =
        run(
            depth + image("floor", 300, 1, "v = 2 + cos((x - 150) / 5)"),
            "Lens Blur",
            "radius=12 depth=depth focus=110");
    for (int y = 15; y < 285; y++) {
      double kr = Math.max(1e-9, 12 * Math.abs(y - 110) / 189.0 / 5);
      assertEquals(2 + 2 * BesselJ.value(1, kr) / kr, waves[y * 300 + 150], 0.01, "row " + y);
    }
  }

  public static void aPointOfLightBecomesAnEvenDiscAtEveryDepth() {
    for (int highlights : new int[] {1, 3}) {
      String scene =
          image("depth", 400, 1, "v = y")
              + image("lamps", 400, 1, "v = (x == 200 && y % 50 == 25)");
      float[] result =
          run(scene, "Lens Blur", "radius=16 depth=depth focus=200 highlights=" + highlights);
      for (int y : new int[] {25, 75, 125, 275, 325, 375}) {
        double radius = 16 * Math.abs(y - 200) / 200.0;
        for (int x = 0; x < 25; x++) {
          double share =
              Math.pow(result[y * 400 + 200 + x], highlights) * Math.PI * radius * radius;
          if (Math.abs(x - radius) > 0.15 * radius + 0.7) {
            assertEquals(x < radius ? 1 : 0, share, 0.02, y + " " + x);
          }
        }
      }
    }
  }

  /** Only floats are kept clear of the rounding of bright parts, which must not show in levels. */
  public static void aPictureIsBlurredAsItsLightIs() {
    String depth = image("depth", 600, 1, "v = x + y");
    String lit = "(x % 290 < 60 && y % 170 < 40)";
    String light = image("light", 600, 1, "v = maxOf(" + lit + ", 2 / 255 / 12.92)");
    String levels =
        image("levels", 600, 1, "v = maxOf(255 * " + lit + ", 2)")
            + "setMinAndMax(0, 255); run('8-bit');";
    for (String options : List.of("radius=14", "radius=16 depth=depth focus=100")) {
      float[] linear = run(depth + light, "Lens Blur", options);
      float[] shown = run(depth + levels, "Lens Blur", options);
      for (int i = 0; i < shown.length; i++) {
        double v = linear[i];
        assertEquals(Samples.srgbLevel(v), shown[i], 0.52);
      }
    }
  }

  public static void theShippedMacrosDoWhatTheySay() throws IOException {
    String smoothing = Files.readString(Path.of("macros/Radial_Filters/Adaptive_Smoothing.ijm"));
    ImageProcessor sample = Host.macro(null, smoothing).getProcessor();
    assertEquals(41.7, sample.getf(90, 90), 10);
    assertEquals(0.1, sample.getf(15, 15), 0.03);
    ImagePlus flat = IJ.createImage("flat", "16-bit black", 300, 300, 1);
    PoissonDistribution counts = new PoissonDistribution(new Well19937c(1), 2, 1e-12, 10_000);
    IntStream.range(0, 300 * 300).forEach(i -> flat.getProcessor().set(i, counts.sample()));
    ImageStatistics smoothed = Host.macro(flat, smoothing).getStatistics();
    assertEquals(10, smoothed.mean / smoothed.stdDev, 1.5);
    ImageProcessor scene =
        Host.macro(null, Files.readString(Path.of("macros/Radial_Filters/Depth_of_Field.ijm")))
            .getProcessor();
    assertEquals(0xcd2823, scene.get(205, 101) & 0xffffff);
    assertEquals(0x0e122c, scene.get(205, 98) & 0xffffff);
    assertTrue((scene.get(314, 100) >> 8 & 0xff) > 60, "The post spreads over the sky.");
  }
}
