package org.flatdevs.state.internal.checkpoint;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.flatdevs.state.internal.format.ByteReader;
import org.flatdevs.state.internal.format.ByteWriter;

/**
 * A checkpoint's file: a header with the format version, a length and a checksum, and then a body.
 */
final class CheckedFile {
  /** The version of a checkpoint that is one file. */
  static final int WHOLE = 2;

  /** The version of one whose fixed models are in {@link PartFiles}. It is the latest. */
  static final int IN_PARTS = 3;

  private static final byte[] MAGIC = "FDEVSCKP".getBytes(StandardCharsets.US_ASCII);
  private static final int HEADER_BYTES = MAGIC.length + Integer.BYTES + Long.BYTES + Integer.BYTES;

  private CheckedFile() {}

  /** Writes beside the file, and moves the result over it once that is on the disk. */
  static void write(Path file, int version, Consumer<ByteWriter> body) {
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        throw new IOException("it is not a plain file");
      }
      deletePartialsOf(target);
      Path partial =
          target.resolveSibling(
              target.getFileName()
                  + "."
                  + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong())
                  + ".partial");
      try {
        fill(partial, target, version, body);
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
      forceFolderOf(target);
    } catch (IOException failure) {
      throw cannot("write", file, failure);
    } catch (UncheckedIOException failure) {
      throw cannot("write", file, requireNonNull(failure.getCause()));
    }
  }

  /** A writer that was killed leaves one behind. */
  private static void deletePartialsOf(Path target) throws IOException {
    Pattern name =
        Pattern.compile(
            Pattern.quote(String.valueOf(target.getFileName())) + "\\.\\p{XDigit}{16}\\.partial");
    try (DirectoryStream<Path> left =
        Files.newDirectoryStream(
            requireNonNull(target.getParent()),
            other -> name.matcher(String.valueOf(other.getFileName())).matches())) {
      for (Path partial : left) {
        Files.deleteIfExists(partial);
      }
    }
  }

  private static void fill(Path partial, Path target, int version, Consumer<ByteWriter> body)
      throws IOException {
    try (FileChannel channel =
        FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      if (Files.exists(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(target));
      }
      CheckedOutputStream checked =
          new CheckedOutputStream(
              Channels.newOutputStream(channel.position(HEADER_BYTES)), new CRC32C());
      ByteWriter out = new ByteWriter(checked);
      body.accept(out);
      out.flush();
      byte[] header =
          ByteBuffer.allocate(HEADER_BYTES)
              .put(MAGIC)
              .putInt(version)
              .putLong(channel.position() - HEADER_BYTES)
              .putInt((int) checked.getChecksum().getValue())
              .array();
      Channels.newOutputStream(channel.position(0)).write(header);
      channel.force(true);
    }
  }

  static void forceFolderOf(Path target) {
    try (FileChannel folder = FileChannel.open(requireNonNull(target.getParent()))) {
      folder.force(true);
    } catch (IOException unsupported) {
      // Windows cannot open a folder. After a power cut, either file is still whole.
    }
  }

  /**
   * Checks the whole file before anything reads its body, which is given with the format version.
   */
  static <T> T read(Path file, BiFunction<ByteReader, Integer, T> body) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw cannot("read", file, new IOException("it is not a plain file"));
    }
    try (FileChannel channel = FileChannel.open(file)) {
      long length = channel.size() - HEADER_BYTES;
      int version = check(Channels.newInputStream(channel), length);
      return body.apply(
          new ByteReader(Channels.newInputStream(channel.position(HEADER_BYTES)), length), version);
    } catch (IOException failure) {
      throw cannot("read", file, failure);
    } catch (IllegalArgumentException refused) {
      throw new IllegalArgumentException(
          "Cannot resume from " + file + ": " + refused.getMessage(), refused);
    }
  }

  private static int check(InputStream in, long length) throws IOException {
    byte[] start = in.readNBytes(HEADER_BYTES);
    int known = Math.min(start.length, MAGIC.length);
    if (known == 0 || !Arrays.equals(start, 0, known, MAGIC, 0, known)) {
      throw new IllegalArgumentException(
          known == 0 ? "it is empty." : "it is not a FlatDEVS checkpoint.");
    }
    if (start.length < HEADER_BYTES) {
      throw new IllegalArgumentException("it is cut short within its header.");
    }
    ByteBuffer header = ByteBuffer.wrap(start).position(MAGIC.length);
    int version = header.getInt();
    if (version > IN_PARTS) {
      throw new IllegalArgumentException(
          "it is in format "
              + version
              + ", and this release reads up to format "
              + IN_PARTS
              + ". Use a later release.");
    }
    ByteReader.require(version > 0, "its format version is " + version);
    long promised = header.getLong();
    if (length < promised) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "it is cut short, with %,d of the %,d bytes of its body.",
              length,
              promised));
    }
    ByteReader.require(length == promised, "there are bytes after its end");
    CheckedInputStream checked = new CheckedInputStream(in, new CRC32C());
    checked.transferTo(OutputStream.nullOutputStream());
    ByteReader.require(
        (int) checked.getChecksum().getValue() == header.getInt(), "its checksum is wrong");
    return version;
  }

  static UncheckedIOException cannot(String verb, Path file, IOException failure) {
    String cause =
        failure instanceof NoSuchFileException
            ? "there is no such file or folder"
            : failure instanceof AccessDeniedException
                ? "permission is denied"
                : failure.getMessage();
    return new UncheckedIOException(
        "Cannot " + verb + " the checkpoint " + file + ": " + cause + ".", failure);
  }
}
