package radialfilters.cluster.zarr;

import java.util.HashMap;
import java.util.Map;

/**
 * Writes an array's chunks, each once and in any order. A shard is streamed out, and appears when
 * its last chunk is in. For one thread.
 */
public final class ChunkWriter implements AutoCloseable {
  private final ZarrArray array;
  private final Sharding sharding;
  private final Map<String, OpenShard> open = new HashMap<>();

  public ChunkWriter(ZarrArray array) {
    this.array = array;
    sharding = array.metadata.sharding();
    if (sharding != null && sharding.indexAtStart) {
      throw new IllegalArgumentException("A shard's index can only be written at its end.");
    }
  }

  /** Writes the chunk at a place in the grid of chunks. */
  public void write(long[] place, Chunk chunk) {
    long[] file = array.metadata.fileOf(place);
    String key = array.key(file);
    if (sharding == null) {
      array.store.write(key, chunk.encode());
      return;
    }
    OpenShard shard = open.computeIfAbsent(key, absent -> new OpenShard(key, file));
    byte[] bytes = chunk.encode();
    shard.draft.append(bytes);
    shard.index[sharding.offsetEntry(place)] = shard.size;
    shard.index[sharding.lengthEntry(place)] = bytes.length;
    shard.size += bytes.length;
    if (--shard.lacking == 0) {
      shard.draft.append(sharding.encode(shard.index));
      shard.draft.publish();
      open.remove(key).draft.close();
    }
  }

  /** Drops the shards that still lack a chunk. */
  @Override
  public void close() {
    ZarrException failure = null;
    for (OpenShard shard : open.values()) {
      try {
        shard.draft.close();
      } catch (ZarrException e) {
        failure = e;
      }
    }
    open.clear();
    if (failure != null) {
      throw failure;
    }
  }

  /** A shard that has been begun. */
  private final class OpenShard {
    final Store.Draft draft;
    final long[] index = sharding.emptyIndex();
    long size;
    long lacking = 1;

    OpenShard(String key, long[] file) {
      int[] shape = array.metadata.shape();
      int[] chunk = array.metadata.chunkShape();
      for (int d = 0; d < file.length; d++) {
        long chunks = (shape[d] - 1L) / chunk[d] + 1;
        lacking *= Math.min(sharding.counts[d], chunks - file[d] * sharding.counts[d]);
      }
      draft = array.store.draft(key);
    }
  }
}
