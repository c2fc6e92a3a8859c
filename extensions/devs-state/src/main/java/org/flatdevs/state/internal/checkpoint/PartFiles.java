package org.flatdevs.state.internal.checkpoint;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.flatdevs.state.internal.format.ByteReader;
import org.flatdevs.state.internal.format.ByteWriter;

/**
 * The files that hold the fixed models of one moment of a run, with one from each node.
 *
 * @param folder an absolute path, which is the same on every member
 */
public record PartFiles(String folder, long tick, List<Part> parts) {
  /** One file, with the CRC-32C of all its bytes. */
  public record Part(String name, long length, int checksum) {}

  private static final String FOLDER_ENDING = ".parts";
  private static final Pattern NAME = Pattern.compile("\\p{XDigit}{16}-\\d{1,4}\\.part");

  /**
   * Where the parts of a checkpoint lie. Links to folders stay in the path, since other machines
   * may lack their targets.
   */
  static Path folderOf(Path checkpoint) {
    Path file = checkpoint.toAbsolutePath();
    try {
      while (Files.isSymbolicLink(file) && Files.exists(file)) {
        file = file.resolveSibling(Files.readSymbolicLink(file));
      }
    } catch (IOException failure) {
      throw CheckedFile.cannot("read", checkpoint, failure);
    }
    return file.resolveSibling(file.getFileName() + FOLDER_ENDING);
  }

  /** Names that no earlier set has, so that a checkpoint's parts are never written over. */
  public static List<String> newNames(int count) {
    String set = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    return IntStream.range(0, count).mapToObj(node -> set + "-" + node + ".part").toList();
  }

  /** Refuses any other kind of file, so that a caller cannot have a node touch one. */
  static Path fileOf(String folder, String name) {
    ByteReader.require(
        folder.endsWith(FOLDER_ENDING) && NAME.matcher(name).matches(),
        "a part has a name that no part can have");
    return Path.of(folder, name);
  }

  static PartFiles read(Path checkpoint, long tick, ByteReader in) {
    List<Part> parts = new ArrayList<>();
    for (int left = in.length(3); left > 0; left--) {
      parts.add(new Part(in.text(), in.count(), (int) in.count()));
    }
    return new PartFiles(folderOf(checkpoint).toString(), tick, parts);
  }

  void write(ByteWriter out) {
    out.count(parts.size());
    for (Part part : parts) {
      out.text(part.name);
      out.count(part.length);
      out.count(Integer.toUnsignedLong(part.checksum));
    }
  }

  public static void create(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectory(folder);
      }
    } catch (IOException failure) {
      throw CheckedFile.cannot("write", folder, failure);
    }
  }

  /**
   * Keeps two runs from writing one checkpoint at once, when each would delete the other's parts.
   */
  static void alone(Path folder, Runnable writing) {
    create(folder);
    Path file = folder.resolve("lock");
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (isLockedByAnother(channel)) {
        throw new IOException("another run is writing it");
      }
      try {
        writing.run();
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException failure) {
      throw CheckedFile.cannot("write", folder, failure);
    }
  }

  /** Takes the lock if it can, until the channel is closed. */
  private static boolean isLockedByAnother(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException inThisJvm) {
      return true;
    } catch (IOException unsupported) {
      // Some network folders have no locks, and a checkpoint there is better than none.
      return false;
    }
  }

  /** Refuses parts that went to a folder with the same path on another disk. */
  public void requireVisible() {
    for (Part part : parts) {
      Path file = fileOf(folder, part.name);
      if (!Files.isRegularFile(file)) {
        throw CheckedFile.cannot(
            "write",
            file,
            new IOException(
                "its node wrote it where the caller does not see it. All must share that folder"));
      }
    }
  }

  /** Reads every byte, and throws an {@link IllegalArgumentException} unless all are as written. */
  public void requireWhole() {
    for (Part part : parts) {
      Path file = fileOf(folder, part.name);
      if (!Files.isRegularFile(file)) {
        throw new IllegalArgumentException(
            "its part " + file + " is missing. The folder of parts must stay beside it.");
      }
      try (CheckedInputStream in =
          new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
        if (Files.size(file) != part.length
            || in.transferTo(OutputStream.nullOutputStream()) != part.length
            || (int) in.getChecksum().getValue() != part.checksum) {
          throw new IllegalArgumentException("its part " + file + " is cut short or altered.");
        }
      } catch (IOException failure) {
        throw CheckedFile.cannot("read", file, failure);
      }
    }
  }

  /** Deletes some files of a folder, as far as it can, and the folder if that empties it. */
  public static void delete(Path folder, Predicate<String> names) {
    try {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        for (Path file : files) {
          String name = String.valueOf(file.getFileName());
          if (NAME.matcher(name).matches() && names.test(name)) {
            Files.deleteIfExists(file);
          }
        }
      }
      // This fails unless the folder is empty, but would remove a link to it in any case.
      if (!Files.isSymbolicLink(folder)) {
        Files.delete(folder);
      }
    } catch (IOException | DirectoryIteratorException left) {
      // No checkpoint names what is left, and the next one tries again.
    }
  }

  public boolean has(String name) {
    return parts.stream().anyMatch(part -> part.name.equals(name));
  }
}
