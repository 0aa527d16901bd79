package radialfilters.cluster.zarr;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An OME-Zarr image of version 0.4 or 0.5 with its pyramid, or a bare array as one level. */
public final class ZarrImage {
  private static final String GROUP = ".zgroup";
  private static final String ATTRIBUTES = ".zattrs";

  /** The files that make a folder a Zarr array or group. */
  private static final List<String> MARKS =
      Arrays.asList(Version3Array.FILE, Version2Array.FILE, GROUP);

  private final Store store;
  private final List<ZarrArray> levels = new ArrayList<>();
  private final List<double[]> scales = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** The group's own files, with the one that makes it an image last. None for a bare array. */
  private final Map<String, Document> group = new LinkedHashMap<>();

  private final ImageAxes axes;

  private ZarrImage(Store store) {
    this.store = store;
    Optional<Document> modern = Document.read(store, Version3Array.FILE);
    if (modern.isPresent() ? isArray(modern.get()) : store.has(Version2Array.FILE)) {
      levels.add(array("", modern.isPresent()));
      axes = ImageAxes.bare(levels.get(0).metadata.shape().length);
    } else if (modern.isPresent()) {
      // It would list arrays that the result lacks, or has with another type.
      modern.get().root.remove("consolidated_metadata");
      group.put(Version3Array.FILE, modern.get());
      JsonNode attributes = modern.get().root.path("attributes");
      axes =
          readPyramid(
              modern.get(), attributes.has("ome") ? attributes.get("ome") : attributes, true);
    } else {
      group.put(GROUP, Document.read(store, GROUP).orElseThrow(() -> notZarr(store)));
      Document attributes =
          Document.read(store, ATTRIBUTES).orElse(Document.named(store.name(ATTRIBUTES)));
      group.put(ATTRIBUTES, attributes);
      axes = readPyramid(attributes, attributes.root, false);
    }
  }

  /** Reads and checks all of an image's metadata. */
  public static ZarrImage open(Store store) {
    if (!store.isFolder("")) {
      throw new ZarrException("There is no folder %s.", store.name(""));
    }
    return new ZarrImage(store);
  }

  private static ZarrException notZarr(Store store) {
    return new ZarrException(
        store.has(Store.SCRATCH)
            ? "%s is the output of a job that has not finished."
            : "%s is no Zarr store: it has no zarr.json, .zarray or .zgroup.",
        store.name(""));
  }

  /** Whether a folder is a Zarr array or group of any kind. */
  public static boolean isZarr(Store store) {
    return MARKS.stream()
        .anyMatch(
            key ->
                Document.read(store, key).filter(mark -> mark.root.has("zarr_format")).isPresent());
  }

  /** Removes a store, and first the files by which it would pass for whole. */
  public static void remove(Store store) {
    MARKS.forEach(store::remove);
    store.remove("");
  }

  private static boolean isArray(Document node) {
    return node.choice(node.root, "node_type", null, "array", "group").equals("array");
  }

  private ZarrArray array(String folder, boolean modern) {
    String key = folder + (modern ? Version3Array.FILE : Version2Array.FILE);
    Document document =
        Document.read(store, key)
            .orElseThrow(
                () -> new ZarrException("The pyramid's level %s is missing.", store.name(key)));
    document.choice(document.root, "zarr_format", null, modern ? "3" : "2");
    if (!modern
        && !document.root.hasNonNull("dimension_separator")
        && store.isFolder(folder + "0")) {
      document.root.put("dimension_separator", "/");
      notes.add(
          document.name + " names no separator: '/' is assumed, as its chunks are in folders.");
    }
    return new ZarrArray(store, folder, ArrayMetadata.of(document));
  }

  private ImageAxes readPyramid(Document document, JsonNode ome, boolean modern) {
    JsonNode pyramids = ome.path("multiscales");
    if (!pyramids.path(0).isObject()) {
      throw new ZarrException(
          "%s is a group with no 'multiscales': name an image or an array inside it%s.",
          store.name(""), store.isFolder("0") ? ", such as " + store.name("0") : "");
    }
    JsonNode pyramid = pyramids.get(0);
    document.choice(ome.has("version") ? ome : pyramid, "version", "0.4", "0.4", "0.5");
    JsonNode axisList = pyramid.path("axes");
    document.require(axisList.isArray() && axisList.path(0).isObject(), "has no list of 'axes'");
    for (JsonNode dataset : pyramid.path("datasets")) {
      readLevel(document, dataset, axisList.size(), modern);
    }
    document.require(!levels.isEmpty(), "lists no 'datasets'");
    noteWhatIsLeft((ArrayNode) pyramids);
    double[] scale = scale(document, pyramid, axisList.size());
    Arrays.setAll(scale, d -> scale[d] * scales.get(0)[d]);
    return ImageAxes.of(document, axisList, scale);
  }

  private void readLevel(Document document, JsonNode dataset, int rank, boolean modern) {
    String folder = dataset.path("path").asText().replaceAll("^(\\./)+|/+$", "") + "/";
    document.require(
        !("/" + folder).matches("(?s).*(/\\.{0,2}/|\\\\).*")
            && !folder.startsWith(Store.SCRATCH + "/")
            && levels.stream()
                .noneMatch(l -> l.folder.startsWith(folder) || folder.startsWith(l.folder)),
        "has %s for a level's 'path', which must be a folder of its own inside the image",
        dataset.path("path"));
    ZarrArray level = array(folder, modern);
    int[] shape = level.metadata.shape();
    document.require(
        shape.length == rank,
        "lists %s 'axes', and the level %s has %s",
        rank,
        dataset.get("path"),
        shape.length);
    if (!levels.isEmpty()) {
      int[] finer = levels.get(levels.size() - 1).metadata.shape();
      document.require(
          IntStream.range(0, rank).allMatch(d -> shape[d] <= finer[d]),
          "has the level %s after a smaller one",
          dataset.get("path"));
    }
    levels.add(level);
    scales.add(scale(document, dataset, rank));
    // Groups between the image and the level.
    for (int end = folder.indexOf('/') + 1;
        end < folder.length();
        end = folder.indexOf('/', end) + 1) {
      String key = folder.substring(0, end) + (modern ? Version3Array.FILE : GROUP);
      Document.read(store, key).ifPresent(between -> group.put(key, between));
    }
  }

  private static double[] scale(Document document, JsonNode owner, int rank) {
    double[] scale = new double[rank];
    Arrays.fill(scale, 1);
    for (JsonNode transformation : owner.path("coordinateTransformations")) {
      if (transformation.path("type").asText().equals("scale")) {
        JsonNode factors = transformation.path("scale");
        document.require(
            factors.size() == rank
                && IntStream.range(0, rank).allMatch(d -> factors.path(d).isNumber()),
            "has %s for a 'scale', which must list a number for each of %s axes",
            factors,
            rank);
        Arrays.setAll(scale, d -> scale[d] * factors.get(d).doubleValue());
      }
    }
    return scale;
  }

  private void noteWhatIsLeft(ArrayNode pyramids) {
    if (pyramids.size() > 1) {
      notes.add("Of the image's " + pyramids.size() + " pyramids, the output has only the first.");
    }
    while (pyramids.size() > 1) {
      pyramids.remove(1);
    }
    for (String extra : Arrays.asList("labels", "tables")) {
      if (store.isFolder(extra)) {
        notes.add("The image's " + extra + " are not copied.");
      }
    }
  }

  /** From the finest to the coarsest. */
  public List<ZarrArray> levels() {
    return Collections.unmodifiableList(levels);
  }

  public ImageAxes axes() {
    return axes;
  }

  /** How many times larger than in the level before it the metadata calls a level's voxels. */
  public double statedFactor(int level, int axis) {
    return scales.get(level)[axis] / scales.get(level - 1)[axis];
  }

  /** What was assumed or left out, as sentences. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  /**
   * The metadata files of this image with other arrays for its levels, by key. Written in this
   * order, they make an image only with the last.
   */
  public Map<String, byte[]> metadataWith(List<ZarrArray> arrays) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (ZarrArray array : arrays) {
      if (array.metadata instanceof Version2Array) {
        String key = array.folder + ATTRIBUTES;
        Document.read(store, key).ifPresent(attributes -> files.put(key, attributes.bytes()));
      }
      files.put(array.metadataKey(), array.metadata.document.bytes());
    }
    Stream.concat(
            group.keySet().stream().filter(key -> key.contains("/")),
            group.keySet().stream().filter(key -> !key.contains("/")))
        .forEach(key -> files.put(key, group.get(key).bytes()));
    return files;
  }
}
