package radialfilters.tools;

import ij.process.ImageProcessor;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The pictures of the manual's page on beads. */
final class BeadFigures {
  /** Simulated beads with a point on each, of which one is cut and two are close together. */
  private static final String BEADS =
      """
      newImage("beads", "32-bit black", 300, 230, 1);
      xs = newArray(45, 130, 225, 60, 150, 158, 245, 8, 115);
      ys = newArray(40, 50, 38, 125, 130, 143, 180, 180, 200);
      for (i = 0; i < xs.length; i++) setPixel(xs[i], ys[i], 600000 + 50000 * i);
      run("Custom Radial Filter...", "formula=jinc(r/1.5)^2 radius=30 tolerance=0");
      random("seed", 1);
      for (y = 0; y < 230; y++) for (x = 0; x < 300; x++) {
          mean = 100 + getPixel(x, y);
          setPixel(x, y, round(mean + sqrt(mean) * random("gaussian")));
      }
      makeSelection("point", xs, ys);
      setMinAndMax(0, 2500);
      """;

  private static final String OBJECT =
      """
      newImage("object", "32-bit black", 65, 50, 1);
      setPixel(12, 18, 30); setPixel(16, 18, 30); setPixel(11, 36, 30); setPixel(18, 36, 30);
      setColor(2); drawOval(32, 14, 24, 24); drawOval(37, 19, 14, 14);
      """;

  private BeadFigures() {}

  static void make(Installation imagej, Path folder) throws IOException, InterruptedException {
    String measure = BEADS + "run('Measure Radial Profile...', 'show');";
    ImageProcessor plot = Figures.picture(imagej, measure + "selectImage('Radial Profile Plot');");
    ImageProcessor spots =
        Figures.picture(imagej, measure + "selectImage('Radial Profile Spots'); run('Flatten');");
    ImageProcessor framed =
        plot.createProcessor(spots.getWidth() + plot.getWidth(), plot.getHeight());
    framed.setColor(Color.WHITE);
    framed.fill();
    framed.insert(spots, 0, (plot.getHeight() - spots.getHeight()) / 2);
    framed.insert(plot, spots.getWidth(), 0);
    Montage.save(List.of(framed), 1, folder.resolve("beads.png"));

    String blur = "run('Custom Radial Filter...', 'psf=beads');";
    String deconvolve =
        Files.readString(Path.of("macros/Deconvolve.ijm"))
            .replace("psf = \"\"", "psf = \"beads\"")
            .replace("radius = 12", "radius = 20");
    Map<String, String> steps = new LinkedHashMap<>();
    steps.put("Object", "setMinAndMax(0, 3);");
    steps.put("Simulated with psf=beads", blur + "setMinAndMax(0, 1.6);");
    steps.put("Deconvolved", blur + deconvolve + "setMinAndMax(0, 3);");
    String enlarge =
        "%s run('RGB Color'); run('Size...', 'width=260 height=200 interpolation=None');";
    Figures.sheet(imagej, BEADS + OBJECT + enlarge, steps, 3, "deconvolution.png");

    // The window tests take this one, where there is a display.
    Path dialog = Path.of("target/screenshots/Beads as the kernel.png");
    if (Files.exists(dialog)) {
      Files.copy(dialog, folder.resolve("dialog.png"), StandardCopyOption.REPLACE_EXISTING);
    }
  }
}
