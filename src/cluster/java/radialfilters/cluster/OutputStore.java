package radialfilters.cluster;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Optional;
import radialfilters.cluster.zarr.Document;
import radialfilters.cluster.zarr.Store;
import radialfilters.cluster.zarr.ZarrImage;
import radialfilters.internal.Checks;

/**
 * The folder of a job's result. A record there says which job that is. A chunk that is there is
 * whole, and the metadata comes last, so that no reader opens an unfinished image.
 */
final class OutputStore {
  private static final String RECORD = ".radial-filters.json";

  private final Store store;
  private final Arguments arguments;
  private final String job;
  private final boolean exists;

  /** Refuses an output that the arguments do not allow, and changes nothing yet. */
  OutputStore(Store store, Arguments arguments, String job) {
    this.store = store;
    this.arguments = arguments;
    this.job = job;
    String name = store.name("");
    Checks.require(
        !store.has("") || store.isFolder(""), "The output %s is a file, and no Zarr store.", name);
    Optional<Document> record = Document.read(store, RECORD);
    exists = record.isPresent() || ZarrImage.isZarr(store);
    // A store may have millions of files, so only another folder is listed.
    Checks.require(
        exists || !store.has("") || !store.holdsAnything(),
        "The output %s exists and is no Zarr store, so it is left alone: choose another.",
        name);
    Checks.require(
        !exists || arguments.resume || arguments.overwrite,
        "The output %s exists: give --resume to finish the same job, or --overwrite.",
        name);
    if (exists && arguments.resume) {
      Checks.require(
          record.isPresent(),
          "The output %s is not from this program, so there is no job to resume.",
          name);
      JsonNode other = record.get().root;
      Checks.require(
          belongsTo(store, job),
          "The output %s is from a different job (%s %s on %s as it was then, by version %s), so it"
              + " cannot be resumed.",
          name,
          other.path("command").asText(),
          other.path("options"),
          other.path("input").asText(),
          other.path("version").asText());
    }
  }

  static boolean belongsTo(Store store, String job) {
    return Document.read(store, RECORD)
        .filter(record -> record.root.path("job").asText().equals(job))
        .isPresent();
  }

  boolean isResumed() {
    return exists && arguments.resume;
  }

  void begin(Store input) {
    if (isResumed()) {
      // The drafts of tasks that died take room.
      store.remove(Store.SCRATCH);
      return;
    }
    if (exists) {
      ZarrImage.remove(store);
    }
    Document record = Document.named(store.name(RECORD));
    record
        .root
        .put("job", job)
        .put("version", JobDigest.version())
        .put("input", input.name(""))
        .put("command", arguments.command)
        .put("options", arguments.options);
    store.write(RECORD, record.bytes());
  }

  void finish(Map<String, byte[]> metadata) {
    metadata.forEach(
        (key, bytes) -> {
          if (!store.has(key)) {
            store.write(key, bytes);
          }
        });
    store.remove(Store.SCRATCH);
  }
}
