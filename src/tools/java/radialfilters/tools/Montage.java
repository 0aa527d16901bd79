package radialfilters.tools;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/** Pictures of one size, side by side in a PNG. */
public final class Montage {
  private static final int GAP = 6;

  private Montage() {}

  public static void save(List<ImageProcessor> pictures, int columns, Path file) {
    int width = pictures.get(0).getWidth() + GAP;
    int height = pictures.get(0).getHeight() + GAP;
    ColorProcessor sheet =
        new ColorProcessor(
            columns * width - GAP, (pictures.size() + columns - 1) / columns * height - GAP);
    sheet.setColor(Color.WHITE);
    sheet.fill();
    for (int i = 0; i < pictures.size(); i++) {
      sheet.insert(pictures.get(i).convertToRGB(), i % columns * width, i / columns * height);
    }
    try {
      ImageIO.write(sheet.getBufferedImage(), "png", file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
