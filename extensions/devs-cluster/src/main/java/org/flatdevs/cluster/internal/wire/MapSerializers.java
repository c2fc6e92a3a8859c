package org.flatdevs.cluster.internal.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.MapSerializer;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The maps that Kryo would rebuild with less than they had. */
final class MapSerializers {
  private MapSerializers() {}

  /** Keeps whether it is in order of access, which only a trial on a clone can show. */
  @SuppressWarnings("NonApiType") // Kryo's signatures name the exact class.
  static final class Linked extends MapSerializer<LinkedHashMap<Object, Object>> {
    @Override
    @SuppressWarnings("unchecked") // A clone has the type of its original.
    protected void writeHeader(Kryo kryo, Output out, LinkedHashMap<Object, Object> map) {
      Map<Object, Object> trial = (Map<Object, Object>) map.clone();
      trial.clear();
      Stream.of(0, 1, 0).forEach(key -> trial.put(key, key));
      out.writeBoolean(trial.keySet().iterator().next().equals(1));
    }

    @Override
    protected LinkedHashMap<Object, Object> create(
        Kryo kryo, Input in, Class<? extends LinkedHashMap<Object, Object>> type, int size) {
      return new LinkedHashMap<>(16, 0.75f, in.readBoolean());
    }
  }

  /**
   * Keeps the type of the keys, which an empty map shows only in its serial form. Those bytes are
   * dropped.
   */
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
