package radialfilters.cluster.zarr;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;

/** A folder on any of Hadoop's file systems, whose files are named by keys. */
public final class Store {
  /** The folder where files stay until they are whole. */
  public static final String SCRATCH = ".unfinished";

  private final FileSystem files;
  private final Path root;

  private Store(FileSystem files, Path root) {
    this.files = files;
    this.root = root;
  }

  /** The store at a path or URI, which need not exist. */
  public static Store at(String location, Configuration hadoop) {
    try {
      // Hadoop would take all before a colon in a file's name for a scheme.
      Path path =
          location.matches("(?s)[A-Za-z][\\w+.-]*:[/\\\\].*") || location.startsWith("/")
              ? new Path(location)
              : new Path(null, null, "./" + location);
      String scheme = path.toUri().getScheme();
      if (!"file".equals(scheme != null ? scheme : FileSystem.getDefaultUri(hadoop).getScheme())) {
        FileSystem files = path.getFileSystem(hadoop);
        return new Store(files, files.makeQualified(path));
      }
      LocalFiles local = new LocalFiles();
      local.initialize(URI.create("file:///"), hadoop);
      return new Store(local, local.real(local.makeQualified(path)));
    } catch (IOException | RuntimeException e) {
      throw ZarrException.because(e, "Cannot open " + location);
    }
  }

  /** What {@link #at} takes to find this store from any process. */
  public String location() {
    return root.toString();
  }

  /** A folder of this store, as a store of its own. */
  public Store inside(String key) {
    return new Store(files, path(key));
  }

  /** The whole name of a key, for people. The empty key is the store itself. */
  public String name(String key) {
    Path path = path(key);
    return files instanceof LocalFiles ? path.toUri().getPath() : path.toString();
  }

  /** Whether another store is this one, or lies inside it. */
  public boolean contains(Store other) {
    for (Path path = other.root; path != null; path = path.getParent()) {
      if (path.toUri().getPath().equals(root.toUri().getPath())) {
        return files.getUri().equals(other.files.getUri())
            || (files.getCanonicalServiceName() != null
                && files.getCanonicalServiceName().equals(other.files.getCanonicalServiceName()));
      }
    }
    return false;
  }

  private Path path(String key) {
    return key.isEmpty() ? root : new Path(root, new Path(null, null, "./" + key));
  }

  /** What is known of a file or a folder, if there is one. */
  public Optional<FileStatus> status(String key) {
    try {
      return Optional.of(files.getFileStatus(path(key)));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw ZarrException.because(e, "Cannot read " + name(key));
    }
  }

  public boolean has(String key) {
    return status(key).isPresent();
  }

  public boolean isFolder(String key) {
    return status(key).filter(FileStatus::isDirectory).isPresent();
  }

  /** Whether the store's folder holds anything but {@link #SCRATCH}. */
  public boolean holdsAnything() {
    try {
      RemoteIterator<FileStatus> entries = files.listStatusIterator(root);
      while (entries.hasNext()) {
        if (!entries.next().getPath().getName().equals(SCRATCH)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw ZarrException.because(e, "Cannot read " + name(""));
    }
  }

  /** Reads a part of a file. */
  public byte[] read(String key, long offset, int length) {
    try (FSDataInputStream in = files.open(path(key))) {
      byte[] bytes = new byte[length];
      in.seek(offset);
      in.readFully(bytes);
      return bytes;
    } catch (IOException | FSError e) {
      throw ZarrException.because(e, "Cannot read " + name(key));
    }
  }

  /** Writes a file, which is never seen in part. */
  public void write(String key, byte[] bytes) {
    try (Draft draft = draft(key)) {
      draft.append(bytes);
      draft.publish();
    }
  }

  /** Removes a file, or a folder with all that it holds. */
  public void remove(String key) {
    try {
      if (!files.delete(path(key), true) && has(key)) {
        throw new IOException("the file system refused");
      }
    } catch (IOException e) {
      throw ZarrException.because(e, "Cannot remove " + name(key));
    }
  }

  Draft draft(String key) {
    return new Draft(key);
  }

  /** A file that is written under another name. Closed before it is published, it is dropped. */
  final class Draft implements AutoCloseable {
    private final String key;
    private final Path scratch = path(SCRATCH + "/" + UUID.randomUUID());
    private final OutputStream out;
    private boolean published;

    private Draft(String key) {
      this.key = key;
      try {
        out = files.create(scratch);
      } catch (IOException | FSError e) {
        throw failure(e);
      }
    }

    private ZarrException failure(Throwable cause) {
      return ZarrException.because(cause, "Cannot write " + name(key));
    }

    void append(byte[] bytes) {
      try {
        out.write(bytes);
      } catch (IOException | FSError e) {
        throw failure(e);
      }
    }

    /** HDFS renames onto no file. One that is there is another attempt's, and as good. */
    void publish() {
      try {
        out.close();
        Path target = path(key);
        files.mkdirs(target.getParent());
        published = files.rename(scratch, target);
        if (!published && !has(key)) {
          throw new IOException("the file system refused to rename " + scratch);
        }
      } catch (IOException | FSError e) {
        throw failure(e);
      }
    }

    @Override
    public void close() {
      if (!published) {
        try {
          try {
            out.close();
          } finally {
            files.delete(scratch, false);
          }
        } catch (IOException | FSError e) {
          throw failure(e);
        }
      }
    }
  }
}
