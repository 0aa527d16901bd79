package radialfilters.cluster.zarr;

import java.io.Serializable;
import org.apache.hadoop.conf.Configuration;

/** An array at its place in a store. Its metadata need not be written there yet. */
public final class ZarrArray {
  public final ArrayMetadata metadata;
  public final Store store;

  /** Empty, or ending in a slash. */
  final String folder;

  ZarrArray(Store store, String folder, ArrayMetadata metadata) {
    this.store = store;
    this.folder = folder;
    this.metadata = metadata;
  }

  /** An array like this one, at the same place in another store. */
  public ZarrArray resultIn(Store other, DataType type) {
    return new ZarrArray(other, folder, metadata.forResult(type));
  }

  /** The path or URI of the array's own folder. */
  public String location() {
    return store.location() + "/" + folder;
  }

  /** The key of the metadata's file. */
  public String metadataKey() {
    return folder + metadata.fileName();
  }

  String key(long[] file) {
    return folder + metadata.key(file);
  }

  /** Whether the file at a place in the grid of files is there, and not left empty by a crash. */
  public boolean hasFile(long[] file) {
    return store.status(key(file)).filter(status -> status.getLen() > 0).isPresent();
  }

  public Address address() {
    return new Address(this);
  }

  /** All that another process needs to use the array. */
  public static final class Address implements Serializable {
    private static final long serialVersionUID = 1;

    private final String store;
    private final String metadataKey;
    private final String folder;
    private final byte[] metadata;

    private Address(ZarrArray array) {
      store = array.store.location();
      metadataKey = array.metadataKey();
      folder = array.folder;
      metadata = array.metadata.document.bytes();
    }

    public ZarrArray open(Configuration hadoop) {
      Store opened = Store.at(store, hadoop);
      return new ZarrArray(
          opened, folder, ArrayMetadata.of(Document.parse(metadata, opened.name(metadataKey))));
    }
  }
}
