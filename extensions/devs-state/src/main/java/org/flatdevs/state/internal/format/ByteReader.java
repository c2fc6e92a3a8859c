package org.flatdevs.state.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads what a {@link ByteWriter} wrote. It knows how many bytes there are, so that no length in
 * them can make it take more memory than they could fill.
 */
public final class ByteReader {
  private static final int BLOCK = 1 << 16;

  private final InputStream in;
  private final ByteBuffer buffer;
  private final List<String> texts = new ArrayList<>();
  private final long size;
  private long unbuffered;

  public ByteReader(InputStream in, long size) {
    this.in = in;
    this.size = size;
    unbuffered = size;
    buffer = ByteBuffer.allocate((int) Math.min(BLOCK, Math.max(0, size))).flip();
  }

  ByteReader(byte[] bytes) {
    in = InputStream.nullInputStream();
    size = bytes.length;
    buffer = ByteBuffer.wrap(bytes);
  }

  /** Throws unless the bytes have a property that all whole ones do. */
  public static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException("it is damaged: " + otherwise + ".");
    }
  }

  public long count() {
    long number = 0;
    for (int shift = 0; ; shift += 7) {
      require(shift < Long.SIZE, "a number is too long");
      byte group = next(1).get();
      number |= (group & 0x7fL) << shift;
      if (group >= 0) {
        return number;
      }
    }
  }

  /** A count below a bound. */
  public int index(int bound) {
    long index = count();
    require(index >= 0 && index < bound, "it refers to something that is not there");
    return (int) index;
  }

  /** A count of things that follow, each of which takes at least some bytes. */
  public int length(int bytesEach) {
    long length = count();
    require(
        length >= 0 && length < Integer.MAX_VALUE && length * bytesEach <= remaining(),
        "a length runs past its end");
    return (int) length;
  }

  public long whole() {
    long count = count();
    return count >>> 1 ^ -(count & 1);
  }

  public double real() {
    return next(Double.BYTES).getDouble();
  }

  public String text() {
    int earlier = index(texts.size() + 1);
    if (earlier > 0) {
      return texts.get(earlier - 1);
    }
    char[] units = new char[length(1)];
    for (int i = 0; i < units.length; i++) {
      units[i] = (char) index(Character.MAX_VALUE + 1);
    }
    texts.add(new String(units));
    return texts.get(texts.size() - 1);
  }

  /** Makes sure of a few bytes, which the caller takes from the result. */
  ByteBuffer next(int bytes) {
    if (buffer.remaining() < bytes) {
      require(remaining() >= bytes, "it ends too soon");
      buffer.compact();
      try {
        int read =
            in.readNBytes(
                buffer.array(), buffer.position(), (int) Math.min(unbuffered, buffer.remaining()));
        unbuffered -= read;
        buffer.position(buffer.position() + read).flip();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
      require(buffer.remaining() >= bytes, "it ends too soon");
    }
    return buffer;
  }

  public long remaining() {
    return unbuffered + buffer.remaining();
  }

  long position() {
    return size - remaining();
  }
}
