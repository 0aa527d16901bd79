package radialfilters.cluster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.imglib2.FinalInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.parallel.Parallelization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import radialfilters.Monitor;
import radialfilters.cluster.zarr.DataType;
import radialfilters.cluster.zarr.ImageAxes;
import radialfilters.cluster.zarr.Stores;
import radialfilters.cluster.zarr.ZarrImage;
import radialfilters.command.internal.MacroOperator;
import radialfilters.convolve.Edge;

/** No chunk, shard, block or memory budget changes a bit of the result. */
class BlockMakerIT {
  @TempDir Path folder;

  private static MacroOperator macro(String command, String options) {
    return new MacroOperator(
        command, options, new int[] {0, 1, 2}, new double[] {1, 1, 1}, new String[] {"", "", ""});
  }

  private static ChunkedVolume volume(Path store, String metadata, float[] values) {
    Stores.create(store, metadata, values);
    ZarrImage image = ZarrImage.open(Stores.at(store));
    return new ChunkedVolume(image.levels().get(0), image.axes().order());
  }

  private static ChunkedVolume like(ChunkedVolume volume, Path store) {
    return new ChunkedVolume(
        volume.array.resultIn(Stores.at(store), DataType.FLOAT32), volume.order);
  }

  private static void make(
      ChunkedVolume from, ChunkedVolume to, BoxOperation operation, int[] block, long budget) {
    BlockMaker maker = new BlockMaker(from, to, operation, budget, Monitor.NONE);
    Tiling blocks = new Tiling(to.whole, BlockShape.given(to, block));
    Parallelization.runSingleThreaded(
        () -> LongStream.range(0, blocks.count()).forEach(i -> maker.make(blocks.get(i))));
  }

  @Test
  void anyLayoutGivesTheBitsOfTheWholeImage() {
    Random random = new Random(16);
    String[][] calls = {
      {"Radial Gaussian", "sigma=1"},
      {"Radial Gaussian", "sigma=7"},
      {"Disc Blur", "radius=3 transition=0"},
      {"Custom Radial Filter", "formula=cos(r) radius=9 normalize=Zero"}
    };
    for (int trial = 0; trial < 20; trial++) {
      int[] shape = {
        1 + random.nextInt(2),
        2 + random.nextInt(14),
        1 + random.nextInt(50),
        1 + random.nextInt(50)
      };
      int[] chunk = {
        1 + random.nextInt(2), 1 + random.nextInt(9), 5 + random.nextInt(20), 5 + random.nextInt(20)
      };
      int[] shard = Arrays.stream(chunk).map(size -> size * (1 + random.nextInt(3))).toArray();
      String[] call = calls[trial % calls.length];
      String options =
          call[1]
              + (random.nextBoolean() ? " dims=3D" : "")
              + " edge="
              + List.of("Periodic", "Periodic", "Mirror", "Zero", "Nearest").get(trial % 5);
      MacroOperator macro = macro(call[0], options);
      float[] values = Jobs.noise(shape, 100, 200, random.nextBoolean());
      ChunkedVolume from =
          volume(
              folder.resolve("in" + trial),
              random.nextBoolean()
                  ? Stores.sharded(shape, shard, chunk, "float32")
                  : Stores.version2(shape, chunk, ">f8", "null").replace("'C'", "'F'"),
              values);
      ChunkedVolume to = like(from, folder.resolve("out" + trial));
      make(
          from,
          to,
          new Convolving(macro.operator, from.whole, macro.edge == Edge.PERIODIC),
          random.ints(3, 1, 60).toArray(),
          random.nextBoolean() ? 0 : 1 << 30);
      long[] size = from.whole.dimensionsAsLongArray();
      float[] whole = new float[values.length];
      macro.operator.apply(ArrayImgs.floats(values, size), ArrayImgs.floats(whole, size));
      assertArrayEquals(whole, Stores.read(to.array), trial + ": " + options);
    }
  }

  @Test
  void aTransformFittedToWidePlanesGivesTheBitsOfTheWholeImage() {
    int[] shape = {3, 230, 700};
    float[] values = Jobs.noise(shape, 100, 200, false);
    ChunkedVolume from =
        volume(
            folder.resolve("in"),
            Stores.version2(shape, new int[] {3, 64, 64}, "<f4", "null"),
            values);
    ChunkedVolume to = like(from, folder.resolve("out"));
    MacroOperator macro = macro("Disc Blur", "radius=12 dims=3D edge=Periodic");
    make(
        from,
        to,
        new Convolving(macro.operator, from.whole, true),
        new int[] {128, 128, 3},
        1 << 30);
    long[] size = from.whole.dimensionsAsLongArray();
    float[] whole = new float[values.length];
    macro.operator.apply(ArrayImgs.floats(values, size), ArrayImgs.floats(whole, size));
    assertArrayEquals(whole, Stores.read(to.array));
  }

  @Test
  void aBlockReadsOnlyTheChunksUnderItsHaloAndEachOnce() {
    int[] shape = {48, 80, 80};
    ChunkedVolume from =
        volume(
            folder.resolve("in"),
            Stores.version2(shape, new int[] {8, 8, 8}, "<f4", "null"),
            Jobs.noise(shape, 0, 9, false));
    MacroOperator macro = macro("Radial Gaussian", "sigma=0.8 dims=3D edge=Periodic");
    BlockMaker maker =
        new BlockMaker(
            from,
            like(from, folder.resolve("out")),
            new Convolving(macro.operator, from.whole, true),
            1 << 30,
            Monitor.NONE);
    Parallelization.runSingleThreaded(
        () -> assertEquals(16 * 16 * 16, maker.make(new FinalInterval(16, 16, 16))));
    assertEquals(4 * 4 * 4, maker.source.chunksFound());
  }

  private float[] binned(float[] row, int length, double stated) throws IOException {
    Path pair = Files.createTempDirectory(folder, "levels");
    int[] chunk = {1, 2};
    ChunkedVolume from =
        volume(
            pair.resolve("0"),
            Stores.version2(new int[] {1, row.length}, chunk, "<f4", "null"),
            row);
    ChunkedVolume to =
        like(
            volume(
                pair.resolve("1"),
                Stores.version2(new int[] {1, length}, chunk, "<f4", "null"),
                new float[length]),
            pair.resolve("out"));
    make(
        from,
        to,
        new Binning(new long[] {row.length, 1}, new long[] {length, 1}, new double[] {stated, 1}),
        new int[0],
        0);
    return Stores.read(to.array);
  }

  @Test
  void aLevelIsTheMeanOfWhatItCovers() throws IOException {
    float nan = Float.NaN;
    float[] row = {1, 3, nan, nan, 8, nan, 6};
    assertArrayEquals(new float[] {2, nan, 8}, binned(row, 3, 2));
    assertArrayEquals(new float[] {2, nan, 8, 6}, binned(row, 4, 2));
    assertArrayEquals(new float[] {2, 8, 6}, binned(row, 3, 3));
    assertArrayEquals(new float[] {1, 3, nan, 8, 6}, binned(row, 5, 1.4));
  }

  @Test
  void axesAreFoundByName() {
    Stores.json(folder, ".zgroup", "{'zarr_format':2}");
    Stores.json(
        folder,
        ".zattrs",
        "{'multiscales':[{'axes':[{'name':'x','type':'space'},{'name':'y','type':'space'},{'name':'z','type':'space'},"
            + "{'name':'c','type':'channel'}],'datasets':[{'path':'0','coordinateTransformations':[{'type':'scale','scale':[2,3,5,1]}]}]}]}");
    Stores.json(
        folder,
        "0/.zarray",
        Stores.version2(new int[] {4, 4, 4, 4}, new int[] {2, 2, 2, 2}, "|u1", "null"));
    ImageAxes axes = ZarrImage.open(Stores.at(folder)).axes();
    assertArrayEquals(new int[] {0, 1, 2, 3}, axes.order());
    assertEquals(5, axes.size(2));
  }
}
