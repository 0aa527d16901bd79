package radialfilters.cluster.zarr;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.util.Progressable;

/** A file system under the scheme "small" that is full after so many bytes, as a local one is. */
public final class SmallDisk extends LocalFiles {
  public static final AtomicLong FREE = new AtomicLong();

  /** A folder on it. */
  public static String at(Path folder) {
    Stores.HADOOP.set("fs.small.impl", SmallDisk.class.getName());
    return "small://" + folder;
  }

  @Override
  public URI getUri() {
    return URI.create("small:///");
  }

  @Override
  public FSDataOutputStream create(
      org.apache.hadoop.fs.Path path,
      boolean overwrite,
      int buffer,
      short copies,
      long block,
      Progressable progress)
      throws IOException {
    OutputStream file = super.create(path, overwrite, buffer, copies, block, progress);
    return new FSDataOutputStream(
        new FilterOutputStream(file) {
          @Override
          public void write(int value) throws IOException {
            if (FREE.decrementAndGet() < 0) {
              throw new IOException("No space left on device");
            }
            super.write(value);
          }
        },
        null);
  }
}
