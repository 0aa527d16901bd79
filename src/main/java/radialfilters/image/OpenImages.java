package radialfilters.image;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import radialfilters.internal.Checks;

/** The images that a key can name: in windows, in batch mode, or active without a display. */
public final class OpenImages {
  private OpenImages() {}

  private static List<ImagePlus> all() {
    List<ImagePlus> images = new ArrayList<>();
    int[] ids = WindowManager.getIDList();
    Arrays.stream(ids == null ? new int[0] : ids)
        .mapToObj(WindowManager::getImage)
        .forEach(images::add);
    images.add(WindowManager.getTempCurrentImage());
    return images.stream().filter(Objects::nonNull).distinct().collect(Collectors.toList());
  }

  public static List<String> titles() {
    return all().stream()
        .map(image -> image.getTitle().trim())
        .distinct()
        .collect(Collectors.toList());
  }

  /** The one image with a title, or failing that with it in another letter case. Else refuses. */
  public static ImagePlus titled(String key, String title) {
    String wanted = title.trim();
    List<ImagePlus> found = all();
    found.removeIf(image -> !image.getTitle().trim().equalsIgnoreCase(wanted));
    if (found.stream().anyMatch(image -> image.getTitle().trim().equals(wanted))) {
      found.removeIf(image -> !image.getTitle().trim().equals(wanted));
    }
    Checks.require(
        !found.isEmpty(),
        "'%s' must be the title of an open image, and none is called \"%s\".",
        key,
        wanted);
    Checks.require(
        found.size() == 1,
        "'%s' must name one image, and %s are called \"%s\": rename one.",
        key,
        found.size(),
        wanted);
    return found.get(0);
  }
}
