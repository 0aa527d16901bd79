package radialfilters.cluster.zarr;

/** What both versions of Zarr say of an array. Each one's constructor reads it in, once. */
abstract class ChunkedArray extends ArrayMetadata {
  int[] chunkShape;
  int[] fileShape;
  DataType type;
  double fill;
  Encoding encoding;
  Sharding sharding;

  ChunkedArray(Document document) {
    super(document);
  }

  @Override
  public final int[] chunkShape() {
    return chunkShape.clone();
  }

  @Override
  public final int[] fileShape() {
    return fileShape.clone();
  }

  @Override
  public final DataType type() {
    return type;
  }

  @Override
  public final double fill() {
    return fill;
  }

  @Override
  final Encoding encoding() {
    return encoding;
  }

  @Override
  final Sharding sharding() {
    return sharding;
  }
}
