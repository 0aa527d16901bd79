package radialfilters.convolve.internal.form;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import radialfilters.convolve.internal.rows.PlaneRows;
import radialfilters.convolve.internal.rows.RowLoops;
import radialfilters.convolve.internal.rows.TransformLoops;

/**
 * Transforms blocks, sums their weighted spectra along z and transforms that back. One thread uses
 * it.
 */
final class HartleyStackRunner implements StackForm.StackFilter<HartleyStackRunner.Tile> {
  /** Parts of different planes are added up if they are within this factor of one another. */
  private static final float JOINT_RANGE = 3 * BlockCells.RANGE;

  /** A block of one plane: a constant, or the spectra of its parts from the largest down. */
  static final class Tile {
    float constant;
    final List<Spectrum> parts = new ArrayList<>();
  }

  /** That of a part of a block: see {@link BlockCells}. */
  static final class Spectrum {
    /** [frequency along x][frequency along y]. */
    float[][] rows;

    final BitSet cells = new BitSet();

    /** 0 if it is not in use. */
    float size;
  }

  /** One weighted sum of spectra, with one or none from each plane under the kernel. */
  private static final class Sum {
    Spectrum[] parts;
    final BitSet cells = new BitSet();
  }

  private final HartleyBlocks form;
  private final int width;
  private final int height;
  private final int middle;
  private final BlockReader block;
  private final HartleyBlock transform;

  private final float[] zeros;

  private final StackResponse response;

  /** Its whole rows for one frequency along x, at two neighbouring z. */
  private final float[] nearer;

  private final float[] further;

  /** Room for a spectrum for each sink. */
  private final List<float[][]> products = new ArrayList<>();

  /** The results so far, while there are several parts. */
  private float[][] aside;

  HartleyStackRunner(HartleyBlocks form) {
    this.form = form;
    width = form.size[0];
    height = form.size[1];
    middle = form.halfWidth(2);
    block = new BlockReader(form);
    transform = block.transform;
    zeros = RowLoops.newRow(Math.max(width, height));
    products.add(transform.newSpectrum());
    response = form.stackResponse(transform, products.get(0));
    nearer = RowLoops.newRow(height);
    further = RowLoops.newRow(height);
  }

  private float[][] aside() {
    if (aside == null) {
      aside = new float[form.tileSize(1)][form.tileSize(0)];
    }
    return aside;
  }

  @Override
  public void prepare(PlaneRows plane, int x, int y, boolean outliers, Tile tile) {
    tile.constant = block.measure(plane, x, y, part(tile, 0).rows);
    int parts = 0;
    for (; block.cells.anyLeft(); parts++) {
      Spectrum part = part(tile, parts);
      part.size = block.cells.takeLargest(part.cells, outliers);
      block.forward(parts == 0 && !block.cells.anyLeft() ? null : part.cells, part.rows);
    }
    for (; parts < tile.parts.size(); parts++) {
      tile.parts.get(parts).size = 0;
    }
  }

  private Spectrum part(Tile tile, int index) {
    if (index == tile.parts.size()) {
      tile.parts.add(new Spectrum());
      tile.parts.get(index).rows = transform.newSpectrum();
    }
    return tile.parts.get(index);
  }

  @Override
  public void run(List<Tile> tiles, List<PlaneRows.Sink> sinks) {
    List<List<Sum>> sums = new ArrayList<>();
    List<Sum> firsts = new ArrayList<>();
    for (int i = 0; i < sinks.size(); i++) {
      sums.add(sums(tiles.subList(i, i + 2 * middle + 1)));
      firsts.add(sums.get(i).isEmpty() ? null : sums.get(i).get(0));
      if (i == products.size()) {
        products.add(transform.newSpectrum());
      }
    }
    weigh(firsts, 0);
    for (int i = 0; i < sinks.size(); i++) {
      int count = sums.get(i).size();
      float base = constants(tiles.subList(i, i + 2 * middle + 1));
      for (int k = 0; k < count; k++) {
        if (k > 0) {
          weigh(sums.get(i).subList(k, k + 1), i);
        }
        PlaneRows.Sink sink = k + 1 < count ? null : sinks.get(i);
        back(products.get(i), sums.get(i).get(k).cells, k > 0, k == 0 ? base : 0, sink);
      }
      if (count == 0) {
        block.fill(base, sinks.get(i));
      }
    }
  }

  /** What the constant planes under the kernel add to the result. */
  private float constants(List<Tile> planes) {
    double sum = 0;
    for (int p = 0; p < planes.size(); p++) {
      sum += (double) planes.get(p).constant * response.level(Math.abs(p - middle));
    }
    return (float) (sum * width * height);
  }

  /** Groups the parts of the planes under the kernel by their size. */
  private static List<Sum> sums(List<Tile> planes) {
    List<Sum> sums = new ArrayList<>();
    int[] next = new int[planes.size()];
    while (true) {
      Sum sum = new Sum();
      sum.parts = new Spectrum[next.length];
      float largest = 0;
      for (int p = 0; p < next.length; p++) {
        sum.parts[p] =
            next[p] < planes.get(p).parts.size() ? planes.get(p).parts.get(next[p]) : null;
        largest = Math.max(largest, sum.parts[p] == null ? 0 : sum.parts[p].size);
      }
      if (largest == 0) {
        return sums;
      }
      for (int p = 0; p < next.length; p++) {
        Spectrum part = sum.parts[p];
        if (part != null && part.size > 0 && part.size >= largest / JOINT_RANGE) {
          sum.cells.or(part.cells);
          next[p]++;
        } else {
          sum.parts[p] = null;
        }
      }
      sums.add(sum);
    }
  }

  /**
   * The sums of neighbouring planes go together, a few rows at a time, and so share the cache. So
   * do opposite frequencies, which share their response.
   */
  private void weigh(List<Sum> sums, int firstSink) {
    for (int u = 0; 2 * u <= width; u++) {
      int opposite = (width - u) % width;
      for (int z = -1; z <= middle; z += 2) {
        response.read(u, Math.abs(z), nearer);
        response.read(u, Math.min(z + 1, middle), further);
        for (int s = 0; s < sums.size(); s++) {
          float[][] out = products.get(firstSink + s);
          if (sums.get(s) != null) {
            addPlanes(out[u], sums.get(s), z, u);
            if (opposite != u) {
              addPlanes(out[opposite], sums.get(s), z, opposite);
            }
          }
        }
      }
    }
  }

  /** Adds the planes at ±z and ±(z + 1). With a z of −1, it begins with the middle one. */
  private void addPlanes(float[] out, Sum sum, int z, int u) {
    if (z < 0) {
      TransformLoops.multiply(out, row(sum, middle, u), further, height);
      return;
    }
    float[] a = row(sum, middle - z, u);
    float[] b = row(sum, middle + z, u);
    float[] c = z < middle ? row(sum, middle - z - 1, u) : zeros;
    float[] d = z < middle ? row(sum, middle + z + 1, u) : zeros;
    if (a != zeros || b != zeros || c != zeros || d != zeros) {
      TransformLoops.addProducts(out, nearer, a, b, further, c, d, height);
    }
  }

  private float[] row(Sum sum, int plane, int u) {
    return sum.parts[plane] == null ? zeros : sum.parts[plane].rows[u];
  }

  /** With no sink, the result is set aside for the next sum to add to. */
  private void back(
      float[][] spectrum, BitSet part, boolean adding, float base, PlaneRows.Sink sink) {
    transform.back(spectrum, form.halfWidth(0));
    int n = form.tileSize(0);
    BitSet reached = block.cells.around(part);
    for (int y = 0; y < form.tileSize(1); y++) {
      float[] row = block.result(spectrum, y, reached);
      if (adding) {
        RowLoops.fold(row, row, aside()[y], n);
      } else if (base != 0) {
        RowLoops.scaleAndOffset(row, 1, base, n);
      }
      if (sink == null) {
        System.arraycopy(row, 0, aside()[y], 0, n);
      } else {
        sink.accept(0, y, row, n);
      }
    }
  }
}
