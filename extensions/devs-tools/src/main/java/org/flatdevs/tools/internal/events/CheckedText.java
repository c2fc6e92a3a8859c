package org.flatdevs.tools.internal.events;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.flatdevs.tools.internal.value.Mistake;

/** Refuses a line that is too long or is not text, as soon as it is read. */
final class CheckedText extends Reader {
  static final int LONGEST_LINE = 100_000;

  /** The start of a two-byte or three-byte UTF-8 character, as Windows-1252 shows it. */
  private static final String MISREAD_LEADS = "\u00c3\u00e2";

  private static final String MISREAD_TRAILS =
      "\u20ac\u0153\u0178\u201e\u2030\u00a0\u00a1\u00a4\u00a7\u00a8\u00a9\u00aa\u00b1\u00b3\u00b6\u00bc";

  private static final String RARE_SYMBOLS = "¤¦¨¬¯´¶¸¹¼¾";

  private final Reader in;
  private final Path file;
  private final Charset charset;
  private final boolean isUnicode;
  private final boolean tabsAreSpaces;
  private long line = 1;
  private int length;
  private int wideRun;
  private char previous;

  CheckedText(Path file, Charset charset, boolean tabsAreSpaces) throws IOException {
    this.in = Encodings.open(file, charset);
    this.file = file;
    this.charset = charset;
    this.isUnicode = charset.name().startsWith("UTF");
    this.tabsAreSpaces = tabsAreSpaces;
  }

  @Override
  public int read(char[] block, int offset, int most) throws IOException {
    int count = in.read(block, offset, most);
    for (int i = offset; i < offset + count; i++) {
      char c = block[i];
      if (c == '\n' || c == '\r') {
        line += c == '\n' && previous == '\r' ? 0 : 1;
        length = 0;
      } else if (++length > LONGEST_LINE) {
        throw refuse("the line is longer than the limit of 100,000 characters.");
      } else if (c == '\ufffd' || c == 0) {
        throw refuse(
            "character " + length + " is not " + charset.name() + " text. Save the file as UTF-8.");
      } else if (!isUnicode
          && MISREAD_LEADS.indexOf(previous) >= 0
          && MISREAD_TRAILS.indexOf(c) >= 0) {
        throw refuse("the file mixes UTF-8 with another encoding. Save it as UTF-8.");
      } else if (!isUnicode && looksLikeAnotherCodePage(c)) {
        throw refuse("the file is neither Unicode nor Windows-1252. Save it as UTF-8.");
      } else if (c == '\t' && tabsAreSpaces) {
        block[i] = ' ';
      }
      previous = c;
    }
    return count;
  }

  /**
   * Western text seldom has four characters past ASCII in a row, or two with a rare symbol among
   * them.
   */
  private boolean looksLikeAnotherCodePage(char c) {
    wideRun = c > '~' ? wideRun + 1 : 0;
    return wideRun >= 4
        || (wideRun >= 2 && (RARE_SYMBOLS.indexOf(c) >= 0 || RARE_SYMBOLS.indexOf(previous) >= 0));
  }

  private Mistake refuse(String cause) {
    return new Mistake(cause).at(file + ":" + line);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
