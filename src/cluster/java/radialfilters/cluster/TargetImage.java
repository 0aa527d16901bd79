package radialfilters.cluster;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;
import radialfilters.cluster.zarr.Chunk;
import radialfilters.cluster.zarr.ChunkWriter;
import radialfilters.internal.raster.RowImage;

/**
 * A box of whole chunks, each of which is stored and forgotten as soon as all its voxels have been
 * written once. So a box that is filled plane by plane holds one layer of chunks. For one thread.
 */
final class TargetImage extends RowImage {
  private final ChunkedVolume volume;
  private final ChunkWriter writer;
  private final Predicate<long[]> wanted;
  private final Tiling chunks;
  private final Map<Long, OpenChunk> open = new HashMap<>();
  private final float[] piece;
  private long closed;

  /** A chunk is stored only if its corner is wanted. */
  TargetImage(ChunkedVolume volume, Interval box, ChunkWriter writer, Predicate<long[]> wanted) {
    super(box);
    this.volume = volume;
    this.writer = writer;
    this.wanted = wanted;
    chunks = new Tiling(box, volume.chunk);
    piece = new float[(int) Math.min(volume.chunk[0], dimension(0))];
  }

  @Override
  public void write(long[] position, float[] row, int count) {
    long index = chunks.indexOf(position);
    int[] voxel = volume.withinChunk(position);
    int x = volume.order[0];
    for (int done = 0; done < count; voxel[x] = 0, index++) {
      int length = (int) Math.min(count - done, volume.chunk[0] - voxel[x]);
      OpenChunk chunk = open.computeIfAbsent(index, number -> new OpenChunk(chunks.get(number)));
      System.arraycopy(row, done, piece, 0, length);
      chunk.voxels.write(voxel, x, piece, length);
      chunk.lacking -= length;
      if (chunk.lacking == 0) {
        open.remove(index);
        closed++;
        if (wanted.test(chunk.corner)) {
          writer.write(volume.place(chunk.corner, volume.chunk), chunk.voxels);
        }
        chunk.voxels.release();
      }
      done += length;
    }
  }

  void requireFilled() {
    if (closed != chunks.count() || !open.isEmpty()) {
      throw new IllegalStateException(
          "Not every voxel was written once in " + Intervals.toString(this));
    }
  }

  @Override
  public void read(long[] position, float[] row, int count) {
    throw new UnsupportedOperationException("The output is never read back.");
  }

  @Override
  public boolean holdsNan() {
    return volume.array.metadata.type().isFloat();
  }

  /** A chunk that has been begun. */
  private final class OpenChunk {
    final Chunk voxels = Chunk.blank(volume.array.metadata);
    final long[] corner;
    long lacking;

    OpenChunk(Interval box) {
      corner = box.minAsLongArray();
      lacking = Intervals.numElements(box);
    }
  }
}
