package radialfilters.cluster.zarr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Which of an array's axes are x, y and z, and how large a voxel is along them. */
public final class ImageAxes {
  /** The array's axes that are x, y, and z if there is one. */
  private final int[] space;

  private final int rank;
  private final double[] sizes;
  private final String[] units;

  private ImageAxes(int[] space, int rank, double[] sizes, String[] units) {
    this.space = space;
    this.rank = rank;
    this.sizes = sizes;
    this.units = units;
  }

  /** Those of a bare array, whose last axes are z, y and x. */
  static ImageAxes bare(int rank) {
    int[] space = IntStream.range(0, Math.min(3, rank)).map(i -> rank - 1 - i).toArray();
    return new ImageAxes(space, rank, new double[] {1, 1, 1}, new String[] {"", "", ""});
  }

  /** Those that OME's list describes: by name if they are called x, y and z, else by order. */
  static ImageAxes of(Document document, JsonNode axes, double[] scale) {
    List<Integer> space = new ArrayList<>();
    for (int d = axes.size() - 1; d >= 0; d--) {
      JsonNode axis = axes.get(d);
      if (axis.hasNonNull("type")
          ? axis.get("type").asText().equals("space")
          : nameOf(axis).matches("[xyz]")) {
        space.add(d);
      }
    }
    document.require(
        space.size() == 2 || space.size() == 3,
        "has %s 'axes' of the type 'space', and an image has 2 or 3",
        space.size());
    if (space.stream().allMatch(d -> nameOf(axes.get(d)).matches("[xyz]"))) {
      space.sort(Comparator.comparing(d -> nameOf(axes.get(d))));
    }
    return new ImageAxes(
        space.stream().mapToInt(d -> d).toArray(),
        axes.size(),
        space.stream().mapToDouble(d -> scale[d]).toArray(),
        space.stream().map(d -> axes.get(d).path("unit").asText("")).toArray(String[]::new));
  }

  private static String nameOf(JsonNode axis) {
    return axis.path("name").asText().toLowerCase(Locale.ROOT);
  }

  /** All the array's axes: x, y, z if there is one, and then the others from the last. */
  public int[] order() {
    return IntStream.concat(Arrays.stream(space), IntStream.range(0, rank).map(d -> rank - 1 - d))
        .distinct()
        .toArray();
  }

  public boolean hasZ() {
    return space.length == 3;
  }

  /** A voxel's size along x, y or z, given as 0, 1 or 2. */
  public double size(int axis) {
    return sizes[axis];
  }

  /** The unit of that size. Empty if none is given. */
  public String unit(int axis) {
    return units[axis];
  }
}
