package radialfilters.tools;

import ij.IJ;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import radialfilters.internal.Checks;

/** Makes the manual's pictures in docs/images, by running the packaged plugin's own macros. */
public final class Figures {
  private static final Path IMAGES = Path.of("docs/images");

  private static final String SHAPES =
      """
      newImage("Shapes", "32-bit black", 260, 200, 1);
      setColor(1); fillRect(160, 30, 70, 60); fillOval(170, 125, 50, 50);
      setPixel(65, 55, 450); setPixel(55, 145, 300); setPixel(75, 145, 300);
      """;

  private Figures() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Files.createDirectories(IMAGES);
    try (Installation imagej = new Installation()) {
      Map<String, String> filters = new LinkedHashMap<>();
      filters.put("Points and shapes", "");
      filters.put("Radial Gaussian", "run('Radial Gaussian...', 'sigma=7');");
      filters.put("Disc Blur", "run('Disc Blur...', 'radius=16');");
      filters.put("Ring Filter", "run('Ring Filter...', 'inner=14 outer=20');");
      filters.put(
          "Custom: Airy, as its root",
          "run('Custom Radial Filter...', 'formula=jinc(r/4)^2 radius=53.3 tolerance=0.0001');"
              + " run('Min...', 'value=0'); run('Square Root');");
      filters.put(
          "Custom: Laplacian of Gaussian",
          "run('Custom Radial Filter...', 'formula=(1-r^2/72)*exp(-r^2/72) radius=30"
              + " normalize=Zero'); run('Macro...', 'code=[v = 0.4 + v / 150]');");
      sheet(imagej, SHAPES + "%s setMinAndMax(0, 1.2);", filters, 3, "filters.png");
      String bokeh = Files.readString(Path.of("macros/Bokeh.ijm"));
      Map<String, String> lenses = new LinkedHashMap<>();
      lenses.put("Night scene", "");
      lenses.put("Disc Blur", "run('Disc Blur...', 'radius=12');");
      lenses.put("Lens Blur", "run('Lens Blur...', 'radius=12');");
      lenses.put("Lens Blur, highlights 2", "run('Lens Blur...', 'radius=12 highlights=2');");
      sheet(
          imagej,
          bokeh.substring(0, bokeh.lastIndexOf("run(")).replace("%", "%%")
              + "%s makeRectangle(0, 0, 400, 280); run('Crop');",
          lenses,
          2,
          "lens-blur.png");
      maps(imagej);
      Montage.save(
          List.of(
              picture(
                  imagej,
                  "run('Design Radial Kernel...', 'show'); selectImage('Radial Kernel Profile');")),
          1,
          IMAGES.resolve("disc-plot.png"));
      BeadFigures.make(imagej, IMAGES);
    }
  }

  private static void maps(Installation imagej) throws IOException, InterruptedException {
    Map<String, String> counts = new LinkedHashMap<>();
    counts.put("Counts", "selectImage(source);");
    counts.put("Radii", "selectImage(radii);");
    counts.put("Smoothed", "");
    String smoothing =
        Files.readString(Path.of("macros/Adaptive_Smoothing.ijm")).replace("%", "%%");
    sheet(imagej, smoothing + "%s run('Fire');", counts, 3, "adaptive-smoothing.png");
    String lens = "run('Lens Blur...', 'radius=12 depth=[Scene depth] highlights=1.5 focus=";
    Map<String, String> depths = new LinkedHashMap<>();
    depths.put("Scene", "");
    depths.put("Depth", "selectImage(depth); run('Multiply...', 'value=0.7');");
    depths.put("Focus on the ball", lens + "120');");
    depths.put("Focus on the lamps", lens + "255');");
    String scene = Files.readString(Path.of("macros/Depth_of_Field.ijm")).replace("%", "%%");
    sheet(
        imagej,
        scene.substring(0, scene.lastIndexOf("run(")) + "%s",
        depths,
        2,
        "depth-of-field.png");
  }

  static void sheet(
      Installation imagej, String template, Map<String, String> steps, int columns, String name)
      throws IOException, InterruptedException {
    List<ImageProcessor> pictures = new ArrayList<>();
    for (Map.Entry<String, String> step : steps.entrySet()) {
      ImageProcessor picture = picture(imagej, template.formatted(step.getValue()));
      picture.setColor(Color.WHITE);
      picture.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
      picture.setAntialiasedText(true);
      picture.drawString(step.getKey(), 6, 19);
      pictures.add(picture);
    }
    Montage.save(pictures, columns, IMAGES.resolve(name));
  }

  static ImageProcessor picture(Installation imagej, String macro)
      throws IOException, InterruptedException {
    Path file = imagej.folder.resolve("figure.png");
    Files.deleteIfExists(file);
    String printed = imagej.batch(macro + "saveAs('PNG', " + Installation.quoted(file) + ");");
    Checks.require(Files.exists(file), "%s", printed);
    return IJ.openImage(file.toString()).getProcessor().convertToRGB();
  }
}
