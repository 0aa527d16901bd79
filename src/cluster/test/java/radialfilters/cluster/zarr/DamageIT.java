package radialfilters.cluster.zarr;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is wrong with a store gets one sentence that names it. */
class DamageIT {
  private static final int[] SHAPE = {20, 30};
  private static final int[] CHUNK = {10, 15};
  private static final String PLAIN = Stores.version2(SHAPE, CHUNK, "<u2", "null");
  private static final String SHARDED = Stores.sharded(SHAPE, SHAPE, CHUNK, "uint16");

  @TempDir Path folder;

  private static float[] ramp() {
    float[] values = new float[600];
    for (int i = 0; i < values.length; i++) {
      values[i] = i;
    }
    return values;
  }

  private void assertUnreadable(String... parts) {
    Stores.assertSentence(
        assertThrows(ZarrException.class, () -> Stores.read(Stores.level(folder, 0))).getMessage(),
        parts);
  }

  private void assertRefused(String key, String metadata, String[][] edits) {
    for (String[] edit : edits) {
      Stores.json(folder, key, metadata.replace(edit[0], edit[1]));
      assertUnreadable(folder.resolve(key).toString(), edit[2]);
    }
  }

  @Test
  void absurdMetadataOfVersion2() {
    assertRefused(
        ".zarray",
        PLAIN,
        new String[][] {
          {"'compressor':null", "'compressor':{'id':'jpegxl'}", "jpegxl"},
          {"'compressor':null", "'compressor':{'id':'blosc','cname':'snappy'}", "snappy"},
          {"'compressor':null", "'compressor':{'id':'gzip','level':77}", "level"},
          {"'filters':null", "'filters':[{'id':'delta'}]", "delta"},
          {"[20, 30]", "[20, -30]", "shape"},
          {"[20, 30]", "[20, 1e30]", "shape"},
          {"[20, 30]", "[20.5, 30]", "shape"},
          {"[20, 30]", "[20]", "shape"},
          {"[20, 30]", "[1000000000, 1000000000]", "limit"},
          {"[20, 30]", "[10000000, 10000000]", "limit"},
          {"[10, 15]", "[0, 15]", "chunks"},
          {"[10, 15]", "[1, 10, 15]", "chunks"},
          {"[10, 15]", "[100000, 100000]", "limit"},
          {"<u2", "<c8", "<c8"},
          {"<u2", "<i8", "<i8"},
          {"'fill_value':0", "'fill_value':-1", "fill_value"},
          {"'fill_value':0", "'fill_value':'NaN'", "fill_value"},
          {"'C'", "'K'", "order"},
          {"'zarr_format':2", "'zarr_format':4", "zarr_format"},
          {"}", "", "JSON"},
          {PLAIN, "", "JSON"},
          {PLAIN, "[".repeat(5000), "JSON"}
        });
  }

  @Test
  void absurdMetadataOfVersion3() {
    assertRefused(
        "zarr.json",
        SHARDED,
        new String[][] {
          {"zstd", "zfp", "zfp"},
          {"uint16", "bool", "bool"},
          {"regular", "rectilinear", "rectilinear"},
          {"default", "hashed", "hashed"},
          {"[10, 15]", "[7, 15]", "divide"},
          {"crc32c", "gzip", "index"},
          {"little", "middle", "endian"},
          {"'bytes'", "'gzip'", "bytes"},
          {
            "'fill_value':0",
            "'fill_value':0,'storage_transformers':[{'name':'x'}]",
            "storage_transformers"
          }
        });
  }

  @Test
  void aFillValueMayBeBits() {
    Stores.json(
        folder,
        "zarr.json",
        SHARDED
            .replace("uint16", "float32")
            .replace("'fill_value':0", "'fill_value':'0xc0200000'"));
    assertEquals(-2.5f, Stores.read(Stores.level(folder, 0))[599]);
  }

  private void assertDamageIsFound(String key, boolean checksummed) throws IOException {
    Path file = folder.resolve(key);
    byte[] whole = Files.readAllBytes(file);
    for (int length :
        new int[] {0, 1, 15, whole.length / 2, whole.length - 1, whole.length + (1 << 20)}) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertUnreadable(file.toString(), "corrupt");
    }
    for (int at : checksummed ? new int[] {whole.length / 3, whole.length - 2} : new int[0]) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 0x55;
      Files.write(file, flipped);
      assertUnreadable(file.toString(), "corrupt");
    }
  }

  @Test
  void aCorruptOrTruncatedChunk() throws IOException {
    for (String codec :
        List.of("null", "{'id':'gzip'}", "{'id':'zlib'}", "{'id':'zstd'}", "{'id':'blosc'}")) {
      Stores.create(folder, Stores.version2(SHAPE, CHUNK, "<u2", codec), ramp());
      assertDamageIsFound("1.0", codec.matches(".*(gzip|zlib).*"));
    }
  }

  @Test
  void aCorruptOrTruncatedShard() throws IOException {
    Stores.create(folder, SHARDED, ramp());
    assertDamageIsFound("c/0/0", true);
  }

  @Test
  void aChunkThatCannotBeReadIsNotTakenForMissing() throws IOException {
    Stores.json(folder, ".zarray", PLAIN);
    Files.createSymbolicLink(folder.resolve("0.1"), folder.resolve("gone"));
    assertUnreadable("0.1", "link");
  }

  @Test
  void chunksInFoldersAreFoundWithoutTheirSeparator() {
    Stores.create(folder, PLAIN.replace("}", ",'dimension_separator':'/'}"), ramp());
    Stores.json(folder, ".zarray", PLAIN);
    assertArrayEquals(ramp(), Stores.read(Stores.level(folder, 0)));
    Stores.assertSentence(ZarrImage.open(Stores.at(folder)).notes().get(0), "assumed");
  }

  @Test
  void aFullDiskLeavesNoPartOfAFile() throws IOException {
    for (String metadata : List.of(PLAIN, SHARDED)) {
      Path in = Files.createTempDirectory(folder, "in");
      Path out = Files.createTempDirectory(folder, "out");
      Stores.create(in, metadata, ramp());
      ZarrArray result =
          Stores.level(in, 0).resultIn(Stores.at(SmallDisk.at(out)), DataType.UINT16);
      SmallDisk.FREE.set(200);
      Stores.assertSentence(
          assertThrows(ZarrException.class, () -> Stores.write(result, ramp())).getMessage(),
          out.toString(),
          "No space left");
      try (Stream<Path> files = Files.walk(out)) {
        assertEquals(List.of(), files.filter(Files::isRegularFile).toList());
      }
    }
  }

  @Test
  void aBrokenPyramid() {
    String image =
        "{'multiscales':[{'version':'0.4','axes':[{'name':'y','type':'space'},{'name':'x','type':'space'}],"
            + "'datasets':[{'path':'0','coordinateTransformations':[{'type':'scale','scale':[1,1]}]}]}]}";
    Stores.json(folder, ".zgroup", "{'zarr_format':2}");
    Stores.json(folder, "0/.zarray", PLAIN);
    assertUnreadable("multiscales", folder.resolve("0").toString());
    assertRefused(
        ".zattrs",
        image,
        new String[][] {
          {"0.4", "0.2", "version"},
          {"'0'", "'../0'", "path"},
          {"'0'", "'/0'", "path"},
          {"'0'", "''", "path"},
          {"[1,1]", "[1]", "scale"},
          {"'x','type':'space'", "'x','type':'time'", "space"},
          {"{'name':'y','type':'space'},", "", "axes"}
        });
    Stores.json(folder, ".zattrs", image.replace("'0'", "'1'"));
    assertUnreadable("1/.zarray", "missing");
  }
}
