package org.flatdevs.cells.file;

import java.io.IOException;
import java.io.Reader;

/** The words of a text, one at a time. It holds no whole line, since one may be all of a file. */
final class Words {
  private static final int LONGEST = 1000;

  private final TextFile file;
  private final Reader text;
  private final char[] block = new char[8192];
  private final StringBuilder letters = new StringBuilder();
  private int size;
  private int position;
  private int last = ' ';
  private long line = 1;
  private String word = "";

  /** Starts at the first word. */
  Words(TextFile file, Reader text) throws IOException {
    this.file = file;
    this.text = text;
    advance();
  }

  boolean hasWord() {
    return !word.isEmpty();
  }

  /** The present word, which is empty after the last. */
  String word() {
    return word;
  }

  long line() {
    return line;
  }

  void advance() throws IOException {
    while (isSpace(last)) {
      int before = last;
      last = read();
      line += before == '\n' || (before == '\r' && last != '\n') ? 1 : 0;
    }
    letters.setLength(0);
    for (; last >= 0 && !isSpace(last); last = read()) {
      if (letters.length() == LONGEST) {
        throw file.refusal(line, TextFile.quote(letters.toString()) + " is not a number.");
      }
      letters.append((char) last);
    }
    word = letters.toString();
  }

  /** Old DOS programs end a file with Ctrl-Z. */
  private static boolean isSpace(int letter) {
    return letter == ' '
        || letter == '\t'
        || letter == '\n'
        || letter == '\r'
        || letter == 0xa0
        || letter == 0x1a;
  }

  private int read() throws IOException {
    if (position == size) {
      size = Math.max(0, text.read(block));
      position = 0;
    }
    return size == 0 ? -1 : block[position++];
  }
}
