package radialfilters.cluster;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import org.apache.hadoop.fs.FileStatus;
import radialfilters.cluster.zarr.ZarrArray;

/** Tells jobs apart by all that decides their result, however their options were spelt. */
final class JobDigest {
  private JobDigest() {}

  static String version() {
    String version = JobDigest.class.getPackage().getImplementationVersion();
    return version == null ? "unknown" : version;
  }

  /** The metadata is the result's. The time of the input's stands for its voxels. */
  static String of(ZarrArray input, BoxOperation filter, Map<String, byte[]> metadata) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeUTF(version());
        out.writeUTF(input.location());
        out.writeLong(
            input
                .store
                .status(input.metadataKey())
                .map(FileStatus::getModificationTime)
                .orElse(0L));
        out.writeObject(filter);
        for (byte[] file : metadata.values()) {
          out.write(file);
        }
      }
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes.toByteArray()));
    } catch (IOException | NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
