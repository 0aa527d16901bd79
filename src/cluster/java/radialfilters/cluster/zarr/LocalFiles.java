package radialfilters.cluster.zarr;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * Hadoop's local file system, less what would harm a store: it leaves no checksum files, starts no
 * process for each file, never renames by copying, and never calls an unreadable file absent.
 */
class LocalFiles extends RawLocalFileSystem {
  @Override
  public void setPermission(Path path, FsPermission permission) {
    // The umask has set it.
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    java.nio.file.Path file = pathToFile(path).toPath();
    try {
      BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileStatus(
          found.size(), found.isDirectory(), 1, 0, found.lastModifiedTime().toMillis(), path);
    } catch (NoSuchFileException e) {
      throw Files.isSymbolicLink(file)
          ? new IOException("it is a link to nothing")
          : new FileNotFoundException(file.toString());
    }
  }

  @Override
  public boolean mkdirs(Path path) throws IOException {
    File folder = pathToFile(path);
    if (!folder.isDirectory()) {
      Files.createDirectories(folder.toPath());
    }
    return true;
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    Files.move(pathToFile(from).toPath(), pathToFile(to).toPath(), StandardCopyOption.ATOMIC_MOVE);
    return true;
  }

  /** Follows no link, and holds no list of a folder's files. */
  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    java.nio.file.Path file = pathToFile(path).toPath();
    if (recursive && Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<java.nio.file.Path> entries = Files.newDirectoryStream(file)) {
        for (java.nio.file.Path entry : entries) {
          delete(new Path(entry.toUri()), true);
        }
      }
    }
    return Files.deleteIfExists(file);
  }

  /** The path with all its links followed, as far as it exists. */
  Path real(Path path) throws IOException {
    java.nio.file.Path whole = pathToFile(path).toPath().toAbsolutePath();
    java.nio.file.Path known = whole;
    while (!Files.exists(known)) {
      known = known.getParent();
    }
    URI real = known.toRealPath().resolve(known.relativize(whole)).normalize().toUri();
    return new Path("file", null, real.getPath());
  }
}
