package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The macro rules and the limits, for every command, in a small heap and a German locale. */
public final class MacroRuleScenarios {
  private static final String DESIGN = "Design Radial Kernel";
  private static final String CUSTOM = "Custom Radial Filter";

  /** By label: the key for its size, what else it needs, and all its other defaults. */
  private static final Map<String, List<String>> FILTERS =
      Map.of(
          "Radial Gaussian",
          List.of("sigma", "", "sigma=2 tolerance=0.0001 dims=2D z_ratio=1 nan=Keep"),
          "Disc Blur",
          List.of(
              "radius",
              "",
              "radius=10 transition=0.2 tolerance=0.004 components=0 published=false dims=2D"
                  + " z_ratio=1 nan=Keep"),
          "Ring Filter",
          List.of(
              "outer",
              "",
              "inner=10 outer=20 transition=0.2 tolerance=0.004 components=0 dims=2D z_ratio=1"
                  + " nan=Keep"),
          CUSTOM,
          List.of(
              "stretch",
              "formula=exp(-r^2/9) radius=12 ",
              "stretch=1 normalize=Sum sampling=Area transition=0.2 tolerance=0.004 components=0"
                  + " dims=2D z_ratio=1 nan=Keep"),
          "Lens Blur",
          List.of("radius", "", "radius=10 highlights=1"));

  private MacroRuleScenarios() {}

  private static ImagePlus image() {
    ImagePlus image = Host.noise(32, 30, 30, 1, 2, 1);
    image.getCalibration().pixelWidth = 0.5;
    return image;
  }

  private static float[] result(String label, String options) {
    return Host.values(Host.run(image(), label, FILTERS.get(label).get(1) + options));
  }

  private static void refused(String label, String options, String... pieces) {
    Host.assertRefused(
        image(), label, (label.equals(DESIGN) ? "" : FILTERS.get(label).get(1)) + options, pieces);
  }

  public static void omittedKeysTakeTheirDefaultsNeverTheLastValues() {
    FILTERS.forEach(
        (label, keys) -> {
          float[] other = result(label, keys.get(0) + "=12 edge=Zero stack scaled");
          float[] expected =
              result(
                  label,
                  keys.get(2) + " edge=Nearest output=Replace scaled=false stack=false show=false");
          assertFalse(Arrays.equals(other, expected), label);
          assertArrayEquals(expected, result(label, ""), label);
        });
    assertArrayEquals(
        result("Disc Blur", "radius=10"), Host.values(Host.macro(image(), "run('Disc Blur...');")));
    Host.run(
        null,
        DESIGN,
        "shape=Disc radius=10 transition=0.2 tolerance=0.004 components=0 method=Equiripple");
    String spelledOut = Host.printed();
    Host.run(null, DESIGN, "radius=3 method=fourier components=4");
    Host.run(null, DESIGN, "");
    assertEquals(spelledOut, Host.printed());
  }

  public static void switchesChoicesBracketsAndVariablesWork() {
    FILTERS.forEach(
        (label, keys) -> {
          float[] expected = result(label, keys.get(0) + "=10.5 edge=Mirror scaled stack");
          assertArrayEquals(
              expected,
              result(label, "stack=TRUE  edge=[mIRROR] scaled=true " + keys.get(0) + "=[ 10.5 ]"),
              label);
          assertArrayEquals(
              expected,
              Host.values(
                  Host.macro(
                      image(),
                      "n = 10.5; e = 'mirror'; s = true;"
                          + Host.call(
                              label, keys.get(1) + keys.get(0) + "=&n edge=&e scaled=&s stack"))),
              label);
        });
    Host.macro(
        null,
        "f = '1 - r / 4'; r = 4;"
            + Host.call(DESIGN, "shape=custom formula=&f radius=&r components=[2]"));
    assertTrue(Host.printed().contains("2 components"));
  }

  public static void badKeysAndValuesStopTheMacro() {
    for (String label : Stream.concat(FILTERS.keySet().stream(), Stream.of(DESIGN)).toList()) {
      String size = label.equals(DESIGN) ? "radius" : FILTERS.get(label).get(0);
      refused(label, "radios=3", "'radios'", size);
      for (String value :
          List.of(
              "=abc",
              "=1,5",
              "=-1",
              "=NaN",
              "=1e999",
              "=3d",
              "=&absent",
              "=[3",
              "",
              "=11 " + size + "=12")) {
        refused(label, size + value, "'" + size + "'");
      }
      refused(label, "show=maybe", "'show'", "true, false");
    }
    for (String label : FILTERS.keySet()) {
      refused(label, "edge=Wrap", "'edge'", "Nearest, Mirror, Zero, Periodic, Ignore");
      refused(label, "output=", "'output'", "Replace");
      Host.assertRefused(null, label, "", "no image");
      if (!label.equals("Lens Blur")) {
        refused(label, "dims=4D", "'dims'", "2D, 3D");
        refused(label, "nan=Drop", "'nan'", "Keep");
        refused(label, "z_ratio=0", "'z_ratio'");
        Host.assertRefused(
            Host.noise(8, 9, 9, 2, 1, 5),
            label,
            FILTERS.get(label).get(1) + "dims=3D",
            "one slice");
      }
    }
    for (String key : List.of("dims=2D", "z_ratio=1", "nan=Keep")) {
      refused("Lens Blur", key, "has no key");
    }
    refused("Lens Blur", "highlights=3.1", "'highlights'", "1 to 3");
    refused("Ring Filter", "inner=20", "'outer'", "'inner'");
    refused("Disc Blur", "published components=7", "1 to 6");
    refused("Disc Blur", "published transition=0.3", "0.2 only");
    refused(DESIGN, "formula=r radius=3", "shape=Custom");
    refused(DESIGN, "inner=3", "'inner'", "shape=Ring");
    refused(DESIGN, "shape=Ring radius=3", "'radius'", "shape=Disc or shape=Custom");
    refused(DESIGN, "shape=Ring published", "'published'", "shape=Disc");
    refused(DESIGN, "radius=0", "'radius'", "above 0");
    refused(DESIGN, "save=absent/table.csv", "'save'");
  }

  public static void badProfilesStopTheMacro() throws IOException {
    Files.writeString(Path.of("bad.csv"), "r,v\n0,1\n1,one\n2,0.1\n3,0\n");
    try (RandomAccessFile huge = new RandomAccessFile("huge.csv", "rw")) {
      huge.setLength((64 << 20) + 1);
    }
    for (String[] start : new String[][] {{CUSTOM, ""}, {DESIGN, "shape=Custom "}}) {
      for (String[] fault :
          new String[][] {
            {"radius=3", "'formula' or a 'file'"},
            {"formula=r", "'radius'"},
            {"formula=r radius=3 file=bad.csv", "not both"},
            {"file=bad.csv", "line 3"},
            {"file=absent.csv", "absent.csv"},
            {"file=huge.csv", "64 MB"},
            {"formula=1/(r-2) radius=5", "r = 2"},
            {"formula=[exec(1)] radius=5", "'exec'"},
            {"radius=5 formula=" + "r+".repeat(1000) + "r", "2,000"},
            {"radius=5 formula=" + "(".repeat(51) + "r" + ")".repeat(51), "50"}
          }) {
        Host.assertRefused(image(), start[0], start[1] + fault[0], fault[1]);
      }
    }
  }

  public static void aTableJustUnderTheLimitFitsASmallHeap() throws IOException {
    try (var writer = Files.newBufferedWriter(Path.of("long.csv"))) {
      for (int i = 0; i < 800_000; i++) {
        writer.write(
            String.format(
                Locale.ROOT, "%.5f,%.8f\n", i * 1.5e-5, Math.exp(-Math.pow(i * 1.5e-5, 2) / 8)));
      }
    }
    assertEquals(
        1 / (8 * Math.PI),
        Host.run(Host.impulse(31, 1), CUSTOM, "file=long.csv sampling=Point")
            .getProcessor()
            .getf(15, 15),
        1e-5);
  }

  public static void limitsAreNamed() {
    for (String label : List.of("Disc Blur", "Ring Filter", CUSTOM, DESIGN)) {
      refused(label, "components=25", "'components'", "24");
      refused(label, "components=1.5", "'components'", "whole");
      refused(label, "transition=0.049", "'transition'", "0.05 to 2");
      refused(label, "transition=2.1", "'transition'", "0.05 to 2");
    }
    for (String label : List.of("Radial Gaussian", "Disc Blur", "Ring Filter", CUSTOM, DESIGN)) {
      refused(label, "tolerance=0.000009", "'tolerance'", "0.00001 to 0.25");
      refused(label, "tolerance=0.26", "'tolerance'", "0.00001 to 0.25");
    }
    for (String label : List.of("Radial Gaussian", "Disc Blur", "Ring Filter", "Lens Blur")) {
      for (String size : List.of("=10001", "=1e300", "=6000 scaled")) {
        refused(label, FILTERS.get(label).get(0) + size, "10,000");
      }
    }
    Host.assertRefused(image(), CUSTOM, "formula=1-r/2e4 radius=2e4", "10,000");
    refused("Disc Blur", "dims=3D z_ratio=1e4", "10,000");
    refused(DESIGN, "radius=1e5 show", "10,000");
  }

  public static void theLargestKernelsAreFine() {
    for (String[] call :
        new String[][] {
          {"Disc Blur", "radius=9100"},
          {"Disc Blur", "radius=9100 dims=3D"},
          {"Radial Gaussian", "sigma=2100"},
          {"Ring Filter", "inner=4000 outer=9000"},
          {"Lens Blur", "radius=9000"}
        }) {
      ImagePlus image = Host.run(image(), call[0], call[1] + " edge=Periodic");
      assertEquals(0.5, image.getStatistics().min, 0.02, call[1]);
      assertEquals(image.getStatistics().min, image.getStatistics().max, 1e-4, call[1]);
    }
  }
}
