package org.flatdevs.cluster.internal.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.MapSerializer;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The containers that show a part of themselves only in their serial form. Those bytes are dropped.
 */
final class ProbingSerializers {
  private ProbingSerializers() {}

  /** Sends the array behind an {@code Arrays.asList}, since the model may hold that as well. */
  static final class ArrayView extends Serializer<List<?>> {
    /** Takes the view as soon as its array exists, since the elements may lead back to it. */
    private @Nullable List<List<?>> early;

    @Override
    public void write(Kryo kryo, Output out, List<?> list) {
      List<Object> parts = new ArrayList<>();
      try (ObjectOutputStream probe =
          new ObjectOutputStream(OutputStream.nullOutputStream()) {
            {
              enableReplaceObject(true);
            }

            @Override
            protected @Nullable Object replaceObject(Object part) {
              parts.add(part);
              return part instanceof Object[] ? null : part;
            }
          }) {
        probe.writeObject(list);
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
      kryo.writeClassAndObject(out, parts.get(1));
    }

    @Override
    public List<?> read(Kryo kryo, Input in, Class<? extends List<?>> type) {
      List<List<?>> made = new ArrayList<>(1);
      early = made;
      try {
        Object[] array = (Object[]) kryo.readClassAndObject(in);
        return made.isEmpty() ? Arrays.asList(array) : made.get(0);
      } finally {
        early = null;
      }
    }

    /** The view of an object that has just been made, if one waits for it. */
    Optional<List<?>> awaiting(@Nullable Object object) {
      if (early == null || !(object instanceof Object[] array)) {
        return Optional.empty();
      }
      List<?> view = Arrays.asList(array);
      early.add(view);
      early = null;
      return Optional.of(view);
    }
  }

  /** Keeps the type of the keys, even if it is empty. */
  static final class OfEnum<K extends Enum<K>> extends MapSerializer<EnumMap<K, Object>> {
    @Override
    protected void writeHeader(Kryo kryo, Output out, EnumMap<K, Object> map) {
      EnumMap<K, Object> empty = map.clone();
      empty.clear();
      try (ObjectOutputStream probe =
          new ObjectOutputStream(OutputStream.nullOutputStream()) {
            @Override
            protected void annotateClass(Class<?> type) {
              if (type.isEnum()) {
                kryo.writeClass(out, type);
              }
            }
          }) {
        probe.writeObject(empty);
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
    }

    @Override
    @SuppressWarnings("unchecked") // The header is the class of an enum.
    protected EnumMap<K, Object> create(
        Kryo kryo, Input in, Class<? extends EnumMap<K, Object>> type, int size) {
      return new EnumMap<>((Class<K>) kryo.readClass(in).getType());
    }
  }
}
