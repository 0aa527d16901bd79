package radialfilters.cluster;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import radialfilters.tools.Installation;

/**
 * A call on an image, for the runner and for the plugin in a real ImageJ.
 *
 * @param shape z, y and x, after time and channel if there are five
 * @param type NumPy's name for one of the types that ImageJ has
 */
record PluginCase(String command, String options, String type, int[] shape, int[] chunk) {
  float[] values() {
    return switch (type) {
      case "|u1" -> Jobs.noise(shape, 0, 255, false);
      case "<u2" -> Jobs.noise(shape, 0, 65535, false);
      case "<i2" -> Jobs.noise(shape, -32768, 32767, false);
      default -> Jobs.noise(shape, 1000, 1100, options.contains("nan="));
    };
  }

  private int size(int fromLast) {
    return fromLast < shape.length ? shape[shape.length - 1 - fromLast] : 1;
  }

  /** ImageJ's number of the plane that stands at an index in C order. */
  private int plane(int index) {
    int stack = index / size(2);
    return (stack / size(3) * size(2) + index % size(2)) * size(3) + stack % size(3) + 1;
  }

  /** With voxels of 0.5 × 0.5 × 1.25 µm. */
  private void saveAsTiff(Path file) {
    int depth = type.equals("|u1") ? 8 : type.endsWith("2") ? 16 : 32;
    ImageStack stack = ImageStack.create(size(0), size(1), size(2) * size(3) * size(4), depth);
    float[] values = values();
    int area = size(0) * size(1);
    for (int i = 0; i < stack.size(); i++) {
      ImageProcessor plane = stack.getProcessor(plane(i));
      for (int j = 0; j < area; j++) {
        plane.setf(j, values[i * area + j] + (type.equals("<i2") ? 32768 : 0));
      }
    }
    ImagePlus image = new ImagePlus("", stack);
    image.setDimensions(size(3), size(2), size(4));
    Calibration calibration = image.getCalibration();
    calibration.pixelWidth = 0.5;
    calibration.pixelHeight = 0.5;
    calibration.pixelDepth = 1.25;
    calibration.setUnit("micron");
    if (type.equals("<i2")) {
      calibration.setSigned16BitCalibration();
    }
    assertTrue(new FileSaver(image).saveAsTiff(file.toString()));
  }

  private float[] readTiff(Path file) {
    ImagePlus image = new Opener().openImage(file.toString());
    int area = size(0) * size(1);
    float[] values = new float[area * image.getStackSize()];
    boolean signed = image.getCalibration().isSigned16Bit();
    for (int i = 0; i < image.getStackSize(); i++) {
      ImageProcessor plane = image.getStack().getProcessor(plane(i));
      for (int j = 0; j < area; j++) {
        values[i * area + j] = signed ? plane.getf(j) - 32768 : plane.getf(j);
      }
    }
    return values;
  }

  /** What the packaged plugin makes of each case, in C order. */
  static Map<PluginCase, float[]> inImageJ(List<PluginCase> cases) throws Exception {
    try (Installation imagej = new Installation()) {
      StringBuilder macro = new StringBuilder();
      for (int i = 0; i < cases.size(); i++) {
        PluginCase each = cases.get(i);
        each.saveAsTiff(imagej.folder.resolve(i + ".tif"));
        macro.append(
            "open(%s); run(\"%s...\", \"%s stack\"); saveAs(\"Tiff\", %s); close();%n"
                .formatted(
                    Installation.quoted(imagej.folder.resolve(i + ".tif")),
                    each.command,
                    each.options,
                    Installation.quoted(imagej.folder.resolve(i + "-result.tif"))));
      }
      String printed = imagej.batch(macro.toString());
      Map<PluginCase, float[]> results = new HashMap<>();
      for (int i = 0; i < cases.size(); i++) {
        Path result = imagej.folder.resolve(i + "-result.tif");
        assertTrue(Files.exists(result), printed);
        results.put(cases.get(i), cases.get(i).readTiff(result));
      }
      return results;
    }
  }
}
