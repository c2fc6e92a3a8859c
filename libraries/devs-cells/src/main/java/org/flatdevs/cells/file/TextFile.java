package org.flatdevs.cells.file;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** A user's text file, in whichever of the usual encodings it was saved. */
final class TextFile {
  private static final int LONGEST_QUOTE = 60;

  final Path path;
  private final Charset charset;

  TextFile(Path path, int mostMegabytes) {
    this.path = path;
    try {
      if (!Files.readAttributes(path, BasicFileAttributes.class).isRegularFile()) {
        throw refusal("it is not a plain file.");
      }
      if (Files.size(path) > (long) mostMegabytes << 20) {
        throw refusal("it is over " + mostMegabytes + " MB, which is the limit.");
      }
      charset = findCharset();
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  /**
   * Text that starts in ASCII shows a wide encoding by its zero bytes, with or without a byte-order
   * mark.
   */
  private Charset findCharset() throws IOException {
    byte[] head = {1, 1, 1, 1};
    try (InputStream in = Files.newInputStream(path)) {
      in.readNBytes(head, 0, head.length);
    }
    int start = ByteBuffer.wrap(head).getInt();
    if (start == 0x504b0304
        || start == 0xd0cf11e0
        || start >>> 16 == 0x1f8b
        || start == 0x89504e47
        || start == 0x934e554d
        || start == 0x49492a00
        || start == 0x4d4d002a) {
      throw refusal("it is a workbook, an archive, an image or a numpy array. Save it as text.");
    }
    if (start >>> 16 == 0 || (start & 0xffff) == 0) {
      return Charset.forName(start >>> 16 == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if (head[0] == 0 || start >>> 16 == 0xfeff) {
      return StandardCharsets.UTF_16BE;
    }
    if (head[1] == 0 || start >>> 16 == 0xfffe) {
      return StandardCharsets.UTF_16LE;
    }
    if (start >>> 8 == 0xefbbbf) {
      return StandardCharsets.UTF_8;
    }
    try (Reader strict = Files.newBufferedReader(path)) {
      strict.transferTo(Writer.nullWriter());
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException notUtf8) {
      return Charset.forName("windows-1252");
    }
  }

  /** Opens the text after any byte-order mark. */
  BufferedReader open() throws IOException {
    BufferedReader text =
        new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset));
    text.mark(1);
    if (text.read() != 0xfeff) {
      text.reset();
    }
    return text;
  }

  IllegalArgumentException refusal(String cause) {
    return new IllegalArgumentException(path + ": " + cause);
  }

  IllegalArgumentException refusal(long line, String cause) {
    return new IllegalArgumentException(path + ":" + line + ": " + cause);
  }

  IllegalArgumentException unreadable(IOException failure) {
    return new IllegalArgumentException(
        "Cannot read "
            + path
            + ": "
            + (failure instanceof NoSuchFileException ? "there is no such file." : failure),
        failure);
  }

  /** A user's text, made short and safe for a terminal. */
  static String brief(Object value) {
    String text = value.toString();
    return (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        .replaceAll("\\p{Cc}", "?");
  }

  static String quote(String text) {
    return '"' + brief(text) + '"';
  }
}
