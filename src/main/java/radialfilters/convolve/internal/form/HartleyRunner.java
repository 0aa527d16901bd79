package radialfilters.convolve.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import radialfilters.convolve.internal.rows.PlaneRows;
import radialfilters.convolve.internal.rows.RowLoops;
import radialfilters.convolve.internal.rows.TransformLoops;

/** Transforms blocks, weighs their spectra and transforms them back. One thread uses it. */
final class HartleyRunner implements BlockForm.TileFilter<HartleyRunner.Tile> {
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
  private final BlockCells cells;
  private final HartleyBlock transform;

  private final float[] zeros;
  private final float[][][] response;

  /** Room for a spectrum for each sink. */
  private final List<float[][]> products = new ArrayList<>();

  /** The results so far, while there are several parts. */
  private float[][] aside;

  HartleyRunner(HartleyBlocks form) {
    this.form = form;
    width = form.size[0];
    height = form.size[1];
    cells = new BlockCells(width, height, form.halfWidth(0), form.halfWidth(1));
    transform = new HartleyBlock(width, height);

    zeros = RowLoops.newRow(Math.max(width, height));
    products.add(transform.newSpectrum());
    response = form.response(transform, products.get(0));
  }

  private float[][] aside() {
    if (aside == null) {
      aside = new float[form.tileSize(1)][form.tileSize(0)];
    }
    return aside;
  }

  @Override
  public void filter(PlaneRows plane, int x, int y, boolean outliers, PlaneRows.Sink sink) {
    PlaneRows.Reader reader = plane.open(x, width);
    float[][] spectrum = products.get(0);
    float constant = measure(reader, y, spectrum);
    if (!cells.anyLeft()) {
      fill((float) ((double) constant * response[0][0][0] * width * height), sink);
    }
    BitSet part = new BitSet();
    for (boolean first = true; cells.anyLeft(); first = false) {
      cells.takeLargest(part, outliers);
      forward(reader, y, part, first, spectrum);
      transform.multiply(spectrum, spectrum, response[0]);
      back(spectrum, part, !first, 0, cells.anyLeft() ? null : sink);
    }
  }

  @Override
  public void prepare(PlaneRows plane, int x, int y, boolean outliers, Tile tile) {
    PlaneRows.Reader reader = plane.open(x, width);
    tile.constant = measure(reader, y, part(tile, 0).rows);
    int parts = 0;
    for (; cells.anyLeft(); parts++) {
      Spectrum part = part(tile, parts);
      part.size = cells.takeLargest(part.cells, outliers);
      forward(reader, y, part.cells, parts == 0, part.rows);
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

  /**
   * Reads a block for a spectrum, and measures its cells. If it is a constant, returns that and
   * leaves no cell. Otherwise returns 0.
   */
  private float measure(PlaneRows.Reader reader, int top, float[][] spectrum) {
    float[][] rows = transform.rows(spectrum);
    boolean constant = true;
    for (int y = 0; y < height; y++) {
      reader.copy(top + y, rows[y], width);
      cells.measure(y, rows[y]);
      constant = constant && isAll(rows[y], rows[0][0]);
    }
    if (constant) {
      cells.clear();
    }
    return constant ? rows[0][0] : 0;
  }

  private boolean isAll(float[] row, float value) {
    for (int x = 0; x < width; x++) {
      if (row[x] != value) {
        return false;
      }
    }
    return true;
  }

  /** Transforms a part of a block. Any but the first is read again, which spares a copy. */
  private void forward(
      PlaneRows.Reader reader, int top, BitSet part, boolean first, float[][] spectrum) {
    float[][] rows = transform.rows(spectrum);
    boolean whole = first && !cells.anyLeft();
    for (int y = 0; !whole && y < height; y++) {
      if (!first) {
        reader.copy(top + y, rows[y], width);
      }
      cells.keep(part, y, 0, rows[y], width);
    }
    transform.forward(spectrum, 0);
  }

  private void fill(float value, PlaneRows.Sink sink) {
    float[] row = RowLoops.newRow(width);
    for (int y = 0; y < form.tileSize(1); y++) {
      Arrays.fill(row, value);
      sink.accept(0, y, row, form.tileSize(0));
    }
  }

  @Override
  public void run(List<Tile> tiles, List<PlaneRows.Sink> sinks) {
    List<List<Sum>> sums = new ArrayList<>();
    List<Sum> firsts = new ArrayList<>();
    for (int i = 0; i < sinks.size(); i++) {
      sums.add(sums(tiles.subList(i, i + 2 * response.length - 1)));
      firsts.add(sums.get(i).isEmpty() ? null : sums.get(i).get(0));
      if (i == products.size()) {
        products.add(transform.newSpectrum());
      }
    }
    weigh(firsts, 0);
    for (int i = 0; i < sinks.size(); i++) {
      int count = sums.get(i).size();
      float base = constants(tiles.subList(i, i + 2 * response.length - 1));
      for (int k = 0; k < count; k++) {
        if (k > 0) {
          weigh(sums.get(i).subList(k, k + 1), i);
        }
        PlaneRows.Sink sink = k + 1 < count ? null : sinks.get(i);
        back(products.get(i), sums.get(i).get(k).cells, k > 0, k == 0 ? base : 0, sink);
      }
      if (count == 0) {
        fill(base, sinks.get(i));
      }
    }
  }

  /** What the constant planes under the kernel add to the result. */
  private float constants(List<Tile> planes) {
    double sum = 0;
    for (int p = 0; p < planes.size(); p++) {
      sum += (double) planes.get(p).constant * response[Math.abs(p + 1 - response.length)][0][0];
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

  /** The sums of neighbouring planes go together, a row at a time, and so share the cache. */
  private void weigh(List<Sum> sums, int firstSink) {
    int middle = response.length - 1;
    for (int i = 0; i < width; i++) {
      int u = transform.inPairs(i);
      for (int s = 0; s < sums.size(); s++) {
        Sum sum = sums.get(s);
        if (sum != null) {
          float[] out = products.get(firstSink + s)[u];
          TransformLoops.multiply(out, row(sum, middle, u), response[0][u], height);
          for (int z = 1; z <= middle; z += 2) {
            addPlanes(out, sum, z, u);
          }
        }
      }
    }
  }

  /** Adds the planes at ±z and ±(z + 1). */
  private void addPlanes(float[] out, Sum sum, int z, int u) {
    int middle = response.length - 1;
    float[] a = row(sum, middle - z, u);
    float[] b = row(sum, middle + z, u);
    float[] c = z < middle ? row(sum, middle - z - 1, u) : zeros;
    float[] d = z < middle ? row(sum, middle + z + 1, u) : zeros;
    if (a != zeros || b != zeros || c != zeros || d != zeros) {
      float[] further = z < middle ? response[z + 1][u] : zeros;
      TransformLoops.addProducts(out, response[z][u], a, b, further, c, d, height);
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
    BitSet reached = cells.around(part);
    for (int y = 0; y < form.tileSize(1); y++) {
      float[] row = transform.rows(spectrum)[y + form.halfWidth(1)];
      cells.keep(reached, y + form.halfWidth(1), form.halfWidth(0), row, n);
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
