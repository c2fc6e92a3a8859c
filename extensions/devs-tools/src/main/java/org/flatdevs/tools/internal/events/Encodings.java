package org.flatdevs.tools.internal.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.flatdevs.tools.internal.value.Mistake;

/** Finds the encoding of a text file. */
final class Encodings {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int BYTE_ORDER_MARK = 0xfeff;

  private Encodings() {}

  /**
   * Reads the whole file if it has no mark, since the first byte that is not UTF-8 may be its last.
   */
  static Charset of(Path file) throws IOException {
    String head;
    try (InputStream in = Files.newInputStream(file)) {
      head = HexFormat.of().formatHex(in.readNBytes(4));
    }
    if (head.matches("504b0304|d0cf11e0|1f8b.*")) {
      throw new Mistake(file + ": this is a workbook or an archive. Save it as CSV.");
    }
    if (head.matches("fffe0000|..000000|0000.*")) {
      return Charset.forName(head.startsWith("0000") ? "UTF-32BE" : "UTF-32LE");
    }
    if (head.matches("fffe.*|..00.*|feff.*|00.*")) {
      return head.matches("feff.*|00.*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return head.startsWith("efbbbf") || isUtf8SoFar(file) ? UTF_8 : WINDOWS;
  }

  /**
   * Decides by the first character beyond ASCII. If that is UTF-8, a later byte that is not is
   * damage, and is refused with its line.
   */
  private static boolean isUtf8SoFar(Path file) throws IOException {
    try (Reader in = new InputStreamReader(Files.newInputStream(file), UTF_8)) {
      char[] block = new char[1 << 14];
      for (int count = in.read(block); count > 0; count = in.read(block)) {
        for (int i = 0; i < count; i++) {
          if (block[i] >= 0x80 || block[i] == 0) {
            return block[i] != '\ufffd';
          }
        }
      }
    }
    return true;
  }

  /** Opens a file after its byte-order mark. A byte that cannot be decoded reads as U+FFFD. */
  static Reader open(Path file, Charset charset) throws IOException {
    PushbackReader in =
        new PushbackReader(new InputStreamReader(Files.newInputStream(file), charset));
    int first = in.read();
    if (first >= 0 && first != BYTE_ORDER_MARK) {
      in.unread(first);
    }
    return in;
  }
}
