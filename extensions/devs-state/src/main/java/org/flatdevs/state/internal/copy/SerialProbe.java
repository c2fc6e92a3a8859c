package org.flatdevs.state.internal.copy;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads what some JDK classes show only in their serial form, which their documentation specifies:
 * a load factor, a seed, or the collection behind a wrapper. The bytes never leave this class.
 */
final class SerialProbe extends ObjectOutputStream {
  /**
   * A stream describes each class once, so it is reused; but it remembers every use until it is
   * reset.
   */
  private static final int USES_BETWEEN_RESETS = 1000;

  private static final ThreadLocal<SerialProbe> OF_THREAD =
      ThreadLocal.withInitial(
          () -> {
            try {
              return new SerialProbe(new ByteArrayOutputStream());
            } catch (IOException impossible) {
              throw new UncheckedIOException(impossible);
            }
          });

  private final ByteArrayOutputStream bytes;
  private final List<Object> met = new ArrayList<>();
  private @Nullable Class<?> enumType;
  private int uses;

  private SerialProbe(ByteArrayOutputStream bytes) throws IOException {
    super(bytes);
    this.bytes = bytes;
    enableReplaceObject(true);
  }

  /** The last bytes of the serial form of an object that holds no other. */
  static ByteBuffer endOf(Object object, int length) {
    SerialProbe probe = OF_THREAD.get();
    if (++probe.uses % USES_BETWEEN_RESETS == 0) {
      probe.forget();
    }
    probe.probe(object);
    byte[] all = probe.bytes.toByteArray();
    return ByteBuffer.wrap(all, all.length - length, length).slice();
  }

  /** The first object that a wrapper holds, or what that writes in its own place. */
  static Object firstHeldBy(Object wrapper) {
    SerialProbe probe = OF_THREAD.get();
    Object held = probe.probe(wrapper).get(1);
    probe.forget();
    return held;
  }

  /** The class of the constants that an empty {@code EnumMap} takes. */
  static Class<?> keyTypeOf(EnumMap<?, ?> empty) {
    SerialProbe probe = OF_THREAD.get();
    probe.forget();
    probe.probe(empty);
    return requireNonNull(probe.enumType);
  }

  /** Writes an object, and lists it and those that it holds directly. */
  private List<Object> probe(Object object) {
    try {
      bytes.reset();
      writeUnshared(object);
      flush();
      List<Object> found = List.copyOf(met);
      met.clear();

      return found;
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private void forget() {
    try {
      reset();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** Cuts the form off below the first object. */
  @Override
  protected @Nullable Object replaceObject(Object object) {
    met.add(object);
    return met.size() == 1 ? object : null;
  }

  @Override
  protected void annotateClass(Class<?> type) {
    enumType = type.isEnum() ? type : enumType;
  }
}
