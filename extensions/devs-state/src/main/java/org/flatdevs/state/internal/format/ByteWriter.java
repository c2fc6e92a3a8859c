package org.flatdevs.state.internal.format;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the numbers and texts of the format, to a stream or into memory. */
public final class ByteWriter {
  private static final int FIRST_BLOCK = 1 << 9;
  private static final int BLOCK = 1 << 16;

  private final @Nullable OutputStream out;

  /** Each text is written once, and after that goes by its number. */
  private final Map<String, Integer> texts = new HashMap<>();

  private ByteBuffer buffer;
  private long flushed;

  public ByteWriter(OutputStream out) {
    this.out = out;
    buffer = ByteBuffer.allocate(FIRST_BLOCK);
  }

  ByteWriter() {
    out = null;
    buffer = ByteBuffer.allocate(128);
  }

  /** A number that is not negative, in groups of seven bits, the lowest first. */
  public void count(long number) {
    ByteBuffer room = room(10);
    long rest = number;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      room.put((byte) (rest | 0x80));
    }
    room.put((byte) rest);
  }

  /** Any number, as the count 2n or, if it is negative, -2n - 1. */
  public void whole(long number) {
    count(number << 1 ^ number >> 63);
  }

  public void real(double number) {
    room(Double.BYTES).putDouble(number);
  }

  /**
   * The count 0, a length and that many UTF-16 units; or the number from 1 of a text that came
   * before.
   */
  public void text(String text) {
    Integer earlier = texts.putIfAbsent(text, texts.size() + 1);
    count(earlier == null ? 0 : earlier);
    if (earlier == null) {
      count(text.length());
      for (int i = 0; i < text.length(); i++) {
        count(text.charAt(i));
      }
    }
  }

  /** Makes room for a few bytes, which the caller puts into the result. */
  ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes && out != null) {
      flush();
      buffer = buffer.capacity() < BLOCK ? ByteBuffer.allocate(BLOCK) : buffer;
    } else if (buffer.remaining() < bytes) {
      buffer =
          ByteBuffer.allocate(Math.toIntExact(2L * buffer.capacity() + bytes)).put(buffer.flip());
    }
    return buffer;
  }

  public long size() {
    return flushed + buffer.position();
  }

  public void flush() {
    try {
      requireNonNull(out).write(buffer.array(), 0, buffer.position());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    flushed += buffer.position();
    buffer.clear();
  }

  byte[] toBytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }
}
