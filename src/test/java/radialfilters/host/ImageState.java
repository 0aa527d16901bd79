package radialfilters.host;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** All that an image has beside its pixels, as text by name. */
final class ImageState {
  private ImageState() {}

  /** What a new image should have too. */
  static Map<String, String> look(ImagePlus image) {
    Map<String, Object> state = new TreeMap<>();
    ImageProcessor shown = image.getProcessor();
    state.put("dimensions", Arrays.toString(image.getDimensions()));
    state.put(
        "position", List.of(image.getCurrentSlice(), image.getC(), image.getZ(), image.getT()));
    state.put("mode", image.getCompositeMode());
    state.put("LUTs", Arrays.stream(image.getLuts()).map(ImageState::text).toList());
    state.put("shown LUT", text(shown.getLut()));
    state.put("range", List.of(image.getDisplayRangeMin(), image.getDisplayRangeMax()));
    if (image instanceof CompositeImage composite) {
      boolean[] active = Arrays.copyOf(composite.getActiveChannels(), image.getNChannels());
      state.put("active channels", Arrays.toString(active));
      state.put(
          "blended LUTs",
          IntStream.rangeClosed(1, image.getNChannels())
              .mapToObj(composite::getProcessor)
              .map(channel -> channel == null ? null : text(channel.getLut()))
              .toList());
    }
    Calibration cal = image.getCalibration();
    state.put("scale", List.of(cal.pixelWidth, cal.pixelHeight, cal.xOrigin, cal.getUnit()));
    state.put("values", List.of(cal.getCValue(0), cal.getCValue(100), cal.getValueUnit()));
    Roi[] overlay = image.getOverlay() == null ? new Roi[0] : image.getOverlay().toArray();
    state.put("overlay", Arrays.toString(overlay) + image.getHideOverlay());
    state.put(
        "labels",
        !image.hasImageStack()
            ? Arrays.asList(image.getProp("Slice_Label"))
            : IntStream.rangeClosed(1, image.getStackSize())
                .mapToObj(image.getStack()::getSliceLabel)
                .toList());
    Map<Object, Object> properties =
        new TreeMap<>(Objects.requireNonNullElse(image.getImageProperties(), new Properties()));
    properties.remove("Slice_Label");
    state.put("properties", properties);
    state.put("info", image.getProperty("Info"));
    return texts(state);
  }

  static Map<String, String> of(ImagePlus image) {
    Map<String, Object> state = new TreeMap<>(look(image));
    state.put("title", image.getTitle());
    state.put("type", image.getType());
    state.put("has a stack", image.hasImageStack());
    state.put("virtual", image.hasImageStack() && image.getStack().isVirtual());
    state.put("selection", image.getRoi());
    state.put(
        "pasting", image.getRoi() != null && image.getRoi().getPasteMode() != Roi.NOT_PASTING);
    ImageProcessor shown = image.getProcessor();
    state.put("threshold", List.of(shown.getMinThreshold(), shown.getMaxThreshold()));
    state.put("changes", image.changes);
    state.put("locked", image.isLocked());
    state.put("zoom", image.getCanvas().getMagnification());
    return texts(state);
  }

  private static Map<String, String> texts(Map<String, Object> state) {
    Map<String, String> texts = new TreeMap<>();
    state.forEach((name, value) -> texts.put(name, String.valueOf(value)));
    return texts;
  }

  private static String text(LUT lut) {
    return lut == null
        ? "none"
        : "%x (%x) %s to %s"
            .formatted(lut.getRGB(255), Arrays.hashCode(lut.getBytes()), lut.min, lut.max);
  }
}
