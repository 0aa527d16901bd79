package radialfilters.cluster.zarr;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import radialfilters.internal.Cache;

/** Reads an array's chunks, out of their shards if they have any. For one thread. */
public final class ChunkReader {
  private static final int INDEX_BYTES_KEPT = 4 << 20;

  private final ZarrArray array;
  private final ArrayMetadata metadata;
  private final Sharding sharding;
  private final Cache<String, Optional<Shard>> shards;

  public ChunkReader(ZarrArray array) {
    this.array = array;
    metadata = array.metadata;
    sharding = metadata.sharding();
    shards =
        new Cache<>(
            sharding == null ? 0 : Math.min(1024, 2 + INDEX_BYTES_KEPT / sharding.indexBytes()));
  }

  /** The chunk at a place in the grid of chunks, unless it is not stored. */
  public Optional<Chunk> read(long[] place) {
    String key = array.key(metadata.fileOf(place));
    if (sharding == null) {
      return array
          .store
          .status(key)
          .map(file -> decode(key, 0, file.getLen(), () -> "The chunk " + array.store.name(key)));
    }
    return shards
        .get(key, () -> array.store.status(key).map(file -> new Shard(key, file.getLen())))
        .flatMap(shard -> shard.read(place));
  }

  private Chunk decode(String key, long offset, long length, Supplier<String> name) {
    if (length > Encoding.bound(metadata.chunkVoxels() * metadata.type().bytes)) {
      throw new ZarrException(
          "%s is corrupt: its %s bytes are far more than a chunk.", name.get(), length);
    }
    return Chunk.decode(metadata, array.store.read(key, offset, (int) length), name);
  }

  /** A shard that is stored, with its index. */
  private final class Shard {
    private final String key;
    private final long size;
    private final long[] index;

    Shard(String key, long size) {
      this.key = key;
      this.size = size;
      int length = sharding.indexBytes();
      if (size < length) {
        throw broken("it is shorter than its index");
      }
      index =
          sharding.decode(
              array.store.read(key, sharding.indexAtStart ? 0 : size - length, length),
              () -> "The shard " + array.store.name(key));
    }

    private ZarrException broken(String reason) {
      return new ZarrException(
          "The shard %s is corrupt or truncated: %s.", array.store.name(key), reason);
    }

    Optional<Chunk> read(long[] place) {
      long offset = index[sharding.offsetEntry(place)];
      long length = index[sharding.lengthEntry(place)];
      if (offset == Sharding.ABSENT && length == Sharding.ABSENT) {
        return Optional.empty();
      }
      if (offset < 0 || length < 0 || length > size - offset) {
        throw broken("its index points past its end");
      }
      return Optional.of(
          decode(
              key,
              offset,
              length,
              () ->
                  "The chunk "
                      + Arrays.toString(place)
                      + " in the shard "
                      + array.store.name(key)));
    }
  }
}
