package org.flatdevs.state.internal.format;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.List;
import org.flatdevs.state.internal.copy.Primitives;

/** Writes and reads an array of primitives, some thousands of them at a time. */
final class PrimitiveRuns {
  /** In the order of their numbers in the format. */
  static final List<Class<?>> TYPES =
      List.of(
          boolean.class,
          byte.class,
          short.class,
          char.class,
          int.class,
          long.class,
          float.class,
          double.class);

  private static final int[] BYTES = {1, 1, 2, 2, 4, 8, 4, 8};
  private static final int AT_ONCE = 4096;

  private PrimitiveRuns() {}

  static void write(Primitives primitives, ByteWriter out) {
    Object array = primitives.array();
    int type = TYPES.indexOf(array.getClass().getComponentType());
    int length = primitives.length();
    out.count(type);
    out.count(length);
    for (int from = 0, count; from < length; from += count) {
      count = Math.min(AT_ONCE, length - from);
      ByteBuffer room = out.room(count * BYTES[type]);
      switch (type) {
        case 0 -> {
          for (int i = 0; i < count; i++) {
            room.put(room.position() + i, (byte) (((boolean[]) array)[from + i] ? 1 : 0));
          }
        }
        case 1 -> room.put(room.position(), (byte[]) array, from, count);
        case 2 -> room.asShortBuffer().put((short[]) array, from, count);
        case 3 -> room.asCharBuffer().put((char[]) array, from, count);
        case 4 -> room.asIntBuffer().put((int[]) array, from, count);
        case 5 -> room.asLongBuffer().put((long[]) array, from, count);
        case 6 -> room.asFloatBuffer().put((float[]) array, from, count);
        default -> room.asDoubleBuffer().put((double[]) array, from, count);
      }
      room.position(room.position() + count * BYTES[type]);
    }
  }

  static Primitives read(ByteReader in) {
    int type = in.index(TYPES.size());
    int length = in.length(BYTES[type]);
    Object array = Array.newInstance(TYPES.get(type), length);
    for (int from = 0, count; from < length; from += count) {
      count = Math.min(AT_ONCE, length - from);
      ByteBuffer next = in.next(count * BYTES[type]);
      switch (type) {
        case 0 -> {
          for (int i = 0; i < count; i++) {
            ((boolean[]) array)[from + i] = next.get(next.position() + i) != 0;
          }
        }
        case 1 -> next.get(next.position(), (byte[]) array, from, count);
        case 2 -> next.asShortBuffer().get((short[]) array, from, count);
        case 3 -> next.asCharBuffer().get((char[]) array, from, count);
        case 4 -> next.asIntBuffer().get((int[]) array, from, count);
        case 5 -> next.asLongBuffer().get((long[]) array, from, count);
        case 6 -> next.asFloatBuffer().get((float[]) array, from, count);
        default -> next.asDoubleBuffer().get((double[]) array, from, count);
      }
      next.position(next.position() + count * BYTES[type]);
    }
    return new Primitives(array);
  }
}
