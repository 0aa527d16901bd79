package radialfilters.profile.internal.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.IntPredicate;
import radialfilters.internal.Checks;

/** Text files, in whatever encoding they were saved. */
public final class TextFile {
  /** A million rows as NumPy writes them take 50 MB. */
  private static final int MAX_BYTES = 64 << 20;

  private static final int MAX_LINES = 5_000_000;

  private TextFile() {}

  public static String read(Path file) {
    Checks.require(
        Files.isRegularFile(file),
        "'file' must name a table that exists, and %s is not one.",
        file);
    try {
      Checks.require(
          Files.size(file) <= MAX_BYTES, "'file' %s is larger than the limit of 64 MB.", file);
      String text = decode(Files.readAllBytes(file));
      Checks.require(
          text.indexOf('\0') < 0,
          "'file' %s is not text: save the table as CSV or as tab-separated text.",
          file);
      Checks.require(
          Math.max(count(text, '\n'), count(text, '\r')) <= MAX_LINES,
          "'file' %s is longer than the limit of 5 million lines.",
          file);
      return text;
    } catch (IOException e) {
      throw Checks.refusal("'file' %s cannot be read: check its permissions.", file);
    }
  }

  private static int count(String text, char character) {
    int count = 0;
    for (int at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) {
      count++;
    }
    return count;
  }

  private static String decode(byte[] bytes) {
    // A table is mostly digits, so the places of its zero bytes tell the wide encodings apart, with
    // or without a byte-order mark.
    int[] zeros = new int[4];
    int groups = Math.min(bytes.length, 4096) / 4;
    for (int i = 0; i < 4 * groups; i++) {
      zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
    }
    IntPredicate empty = place -> zeros[place] > groups / 2;
    if (empty.test(1) && empty.test(2)) {
      return new String(bytes, Charset.forName(empty.test(3) ? "UTF-32LE" : "UTF-32BE"));
    }
    if (empty.test(1) && empty.test(3)) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    if (empty.test(0) && empty.test(2)) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    String lenient = new String(bytes, StandardCharsets.UTF_8);
    if (lenient.indexOf('\ufffd') < 0) {
      return lenient;
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      // Code pages differ in their letters, and only the numbers matter.
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }

  public static void write(String text, Path file) {
    Checks.require(!Files.isDirectory(file), "'save' must name a file, and %s is a folder.", file);
    Path draft = file.resolveSibling(file.getFileName() + "." + System.nanoTime() + ".tmp");
    try {
      try {
        Files.write(draft, text.getBytes(StandardCharsets.UTF_8));
        Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw Checks.refusal("'save' cannot write %s: its folder must exist and be writable.", file);
    }
  }
}
