package org.flatdevs.tools.trace;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Cuts the end off a value change dump, whose times may never go back. */
final class VcdTail {
  private static final int BLOCK = 1 << 16;

  /** More than the longest line that holds a time. */
  private static final int OVERLAP = 256;

  private static final Pattern STAMP = Pattern.compile("\n#(\\d+)(?=\n)");

  private VcdTail() {}

  /**
   * Drops every stamp from some time on, with its changes. It reads backwards, so it takes time in
   * proportion to what it drops.
   *
   * @return the last stamp that is left, or -1
   */
  static BigInteger cutFrom(FileChannel file, BigInteger first) throws IOException {
    long cut = file.size();
    for (long end = cut; end > 0; end -= BLOCK) {
      long start = Math.max(0, end - BLOCK);
      List<MatchResult> stamps = STAMP.matcher(read(file, start, end + OVERLAP)).results().toList();
      for (int i = stamps.size() - 1; i >= 0; i--) {
        BigInteger stamp = new BigInteger(stamps.get(i).group(1));
        if (stamp.compareTo(first) < 0) {
          file.truncate(cut);
          return stamp;
        }
        cut = start + stamps.get(i).start() + 1;
      }
    }
    file.truncate(cut);
    return BigInteger.valueOf(-1);
  }

  private static String read(FileChannel file, long start, long end) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate((int) (Math.min(end, file.size()) - start));
    for (int count = 0; count >= 0 && bytes.hasRemaining(); ) {
      count = file.read(bytes, start + bytes.position());
    }
    return new String(bytes.array(), StandardCharsets.ISO_8859_1);
  }
}
