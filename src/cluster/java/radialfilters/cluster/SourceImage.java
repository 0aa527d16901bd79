package radialfilters.cluster;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import net.imglib2.Interval;
import net.imglib2.Point;
import net.imglib2.util.Intervals;
import radialfilters.cluster.zarr.Chunk;
import radialfilters.cluster.zarr.ChunkReader;
import radialfilters.internal.Cache;
import radialfilters.internal.raster.RowImage;

/** A whole volume, whose chunks are read when they are needed. For one thread. */
final class SourceImage extends RowImage {
  private final ChunkedVolume volume;
  private final ChunkReader reader;
  private final Tiling chunks;
  private final float fill;
  private final float[] piece;

  /** Short runs along z, for the single distant pixels that a kernel of both signs looks at. */
  private final Cache<List<Long>, float[]> columns = new Cache<>(64);

  /** From the least recently used on. */
  private final Map<Long, Optional<Chunk>> kept = new LinkedHashMap<>(16, 0.75f, true);

  private long capacity = 1;

  /** Null if any voxel may count. */
  private Interval wrapped;

  private Interval footprint;
  private long chunksFound;

  SourceImage(ChunkedVolume volume) {
    super(volume.whole);
    this.volume = volume;
    reader = new ChunkReader(volume.array);
    chunks = new Tiling(volume.whole, volume.chunk);
    fill = (float) volume.array.metadata.fill();
    piece = new float[(int) Math.min(volume.chunk[0], dimension(0))];
    footprint = volume.whole;
  }

  /**
   * Prepares for reading a part, which may pass the border, with room for so many chunks.
   *
   * <p>Under a periodic edge the operator asks for all that lies between the two sides of the
   * image, and uses none of it. That is given as 0, unread.
   */
  void focus(Interval part, boolean periodic, long room) {
    footprint = part;
    wrapped = periodic ? part : null;
    capacity = room;
  }

  /** Releases the chunks that were used longest ago, until at most so many are left. */
  void keepOnly(long count) {
    for (Iterator<Optional<Chunk>> oldest = kept.values().iterator(); kept.size() > count; ) {
      oldest.next().ifPresent(Chunk::release);
      oldest.remove();
    }
  }

  private Optional<Chunk> chunk(long index) {
    Optional<Chunk> chunk = kept.get(index);
    if (chunk == null) {
      keepOnly(capacity - 1);
      chunk = load(index);
      kept.put(index, chunk);
    }
    return chunk;
  }

  long chunksFound() {
    return chunksFound;
  }

  @Override
  public void read(long[] position, float[] row, int count) {
    if (count == 1 && n > 2 && !Intervals.contains(footprint, Point.wrap(position))) {
      row[0] = column(position)[(int) (position[2] % volume.chunk[2])];
      return;
    }
    boolean used =
        count == 1 || (isUsed(1, position[1], 1) && (n < 3 || isUsed(2, position[2], 1)));
    if (!used) {
      Arrays.fill(row, 0, count, 0);
      return;
    }
    long index = chunks.indexOf(position);
    int[] voxel = volume.withinChunk(position);
    int x = volume.order[0];
    for (int done = 0; done < count; voxel[x] = 0, index++) {
      int length = (int) Math.min(count - done, volume.chunk[0] - voxel[x]);
      if (count > 1 && !isUsed(0, position[0] + done, length)) {
        Arrays.fill(row, done, done + length, 0);
      } else {
        Optional<Chunk> chunk = chunk(index);
        if (chunk.isPresent()) {
          chunk.get().read(voxel, x, piece, length);
          System.arraycopy(piece, 0, row, done, length);
        } else {
          Arrays.fill(row, done, done + length, fill);
        }
      }
      done += length;
    }
  }

  private boolean isUsed(int d, long start, int length) {
    if (wrapped == null) {
      return true;
    }
    long offset = Math.floorMod(start - wrapped.min(d), dimension(d));
    return offset < wrapped.dimension(d) || offset + length > dimension(d);
  }

  private Optional<Chunk> load(long index) {
    Optional<Chunk> chunk =
        reader.read(volume.place(chunks.get(index).minAsLongArray(), volume.chunk));
    chunksFound += chunk.isPresent() ? 1 : 0;
    return chunk;
  }

  private float[] column(long[] position) {
    long[] top = position.clone();
    top[2] -= top[2] % volume.chunk[2];
    return columns.get(
        Arrays.stream(top).boxed().collect(Collectors.toList()),
        () -> {
          float[] column = new float[(int) volume.chunk[2]];
          Arrays.fill(column, fill);
          Optional<Chunk> chunk = load(chunks.indexOf(top));
          if (chunk.isPresent()) {
            chunk.get().read(volume.withinChunk(top), volume.order[2], column, column.length);
            chunk.get().release();
          }
          return column;
        });
  }

  @Override
  public void write(long[] position, float[] row, int count) {
    throw new UnsupportedOperationException("The input is never written to.");
  }

  @Override
  public boolean holdsNan() {
    return volume.array.metadata.type().isFloat();
  }
}
