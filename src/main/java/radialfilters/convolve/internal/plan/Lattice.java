package radialfilters.convolve.internal.plan;

/**
 * A coarse grid along one axis, with a node every p/q pixels from coordinate 0, and the smooth bump
 * that carries values to it and back.
 *
 * <p>The bump is the "exponential of a semicircle" of non-uniform FFTs (Barnett, Magland and af
 * Klinteberg, 2019). It is half as long as a sinc filter that rejects aliases equally well, because
 * its passband need not be flat: the coarse taps make up for the droop.
 */
public final class Lattice {
  /** Every pixel is a node. */
  static final Lattice FULL = new Lattice(1, 1, 2);

  public final int p;
  public final int q;

  /** The width of the bump, in nodes. */
  public final int width;

  private final float[][] down;
  private final float[][] up;

  Lattice(int p, int q, int width) {
    this.p = p;
    this.q = q;
    this.width = width;
    down = new float[q][];
    for (int m = 0; m < q; m++) {
      down[m] = bump(firstPixel(m) * q - (long) m * p, q);
    }
    up = new float[p][];
    for (int i = 0; i < p; i++) {
      up[i] = bump(firstNode(i) * p - (long) i * q, p);
    }
  }

  /** With a step of so many parts of a pixel. The number of parts in a pixel is a power of two. */
  static Lattice inParts(int step, int parts, int width) {
    int common = Math.min(parts, Integer.lowestOneBit(step));
    return new Lattice(step / common, parts / common, width);
  }

  /** The bump at distances start/p, (start + step)/p, … nodes, scaled to add to 1. */
  private float[] bump(long start, int step) {
    long limit = (long) width * p / 2;
    double[] values = new double[(int) ((limit - 1 - start) / step + 1)];
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      double t = (double) (start + (long) i * step) / limit;
      values[i] = StrictMath.exp(2.2 * width * (Math.sqrt(1 - t * t) - 1));
      sum += values[i];
    }

    float[] weights = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      weights[i] = (float) (values[i] / sum);
    }
    return weights;
  }

  public boolean isCoarse() {
    return p > q;
  }

  public double step() {
    return (double) p / q;
  }

  /** The first of the pixels that make a node. */
  public long firstPixel(long node) {
    return Math.floorDiv(node * p - (long) width * p / 2, q) + 1;
  }

  /** The weights of the pixels that make a node. */
  public float[] down(long node) {
    return down[(int) Math.floorMod(node, (long) q)];
  }

  /** The first of the nodes that make a pixel. */
  public long firstNode(long pixel) {
    return Math.floorDiv(pixel * q - (long) width * p / 2, p) + 1;
  }

  /** The weights of the nodes that make a pixel. */
  public float[] up(long pixel) {
    return up[(int) Math.floorMod(pixel, (long) p)];
  }

  /** How many pixels away a source pixel can matter, with coarse taps of this half-width. */
  int reach(int halfWidth) {
    return isCoarse() ? (int) ((long) (halfWidth + width) * p / q) : halfWidth;
  }
}
