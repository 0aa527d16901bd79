package radialfilters.cluster;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.imglib2.Interval;
import radialfilters.cluster.zarr.ChunkWriter;
import radialfilters.cluster.zarr.Store;
import radialfilters.cluster.zarr.ZarrImage;

/** Writes an OME-Zarr image of bright beads on a noisy ground, with voxels of 0.4 × 0.4 × 1 µm. */
final class SampleImage {
  private static final int PITCH = 48;

  private SampleImage() {}

  /** The shape is z, y, x. */
  static void write(Store store, int[] shape, int levels) {
    List<String> datasets = new ArrayList<>();
    for (int level = 0; level < levels; level++) {
      int factor = 1 << level;
      String array =
          "{'zarr_format':2,'dtype':'<u2','chunks':[64,64,64],'fill_value':0,'order':'C','filters':null,"
              + "'dimension_separator':'/','compressor':{'id':'blosc','cname':'lz4','clevel':5,'shuffle':1},"
              + "'shape':"
              + Arrays.toString(Arrays.stream(shape).map(size -> size / factor).toArray())
              + "}";
      json(store, level + "/.zarray", array);
      datasets.add(
          "{'path':'"
              + level
              + "','coordinateTransformations':[{'type':'scale','scale':"
              + Arrays.toString(new double[] {factor, 0.4 * factor, 0.4 * factor})
              + "}]}");
      fill(ZarrImage.open(store.inside(String.valueOf(level))), factor);
    }
    List<String> axes =
        Stream.of("z", "y", "x")
            .map(name -> "{'name':'" + name + "','type':'space','unit':'micrometer'}")
            .collect(Collectors.toList());
    json(
        store,
        ".zattrs",
        "{'multiscales':[{'version':'0.4','axes':" + axes + ",'datasets':" + datasets + "}]}");
    json(store, ".zgroup", "{'zarr_format':2}");
    store.remove(Store.SCRATCH);
  }

  private static void json(Store store, String key, String text) {
    store.write(key, text.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }

  private static void fill(ZarrImage image, int factor) {
    ChunkedVolume volume = new ChunkedVolume(image.levels().get(0), image.axes().order());
    Tiling chunks = new Tiling(volume.whole, volume.chunk);
    try (ChunkWriter writer = new ChunkWriter(volume.array)) {
      for (long i = 0; i < chunks.count(); i++) {
        Interval box = chunks.get(i);
        TargetImage target = new TargetImage(volume, box, writer, chunk -> true);
        SplittableRandom noise = new SplittableRandom(i);
        float[] row = new float[(int) box.dimension(0)];
        for (long z = box.min(2); z <= box.max(2); z++) {
          for (long y = box.min(1); y <= box.max(1); y++) {
            for (int x = 0; x < row.length; x++) {
              boolean bead =
                  square((box.min(0) + x) * factor)
                          + square(y * factor)
                          + square(z * factor * 5 / 2)
                      < 100;
              row[x] = (bead ? 3000 : 200) + noise.nextInt(64);
            }
            target.write(new long[] {box.min(0), y, z}, row, row.length);
          }
        }
      }
    }
    volume.array.store.remove(Store.SCRATCH);
  }

  /** Of the distance to the nearest bead's centre along one axis. */
  private static long square(long position) {
    long distance = position % PITCH - PITCH / 2;
    return distance * distance;
  }
}
