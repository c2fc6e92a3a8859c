package org.flatdevs.cluster.internal.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.flatdevs.parallel.internal.state.Containers;
import org.flatdevs.tools.internal.value.Mistake;
import org.jspecify.annotations.Nullable;

/**
 * Sends the containers that hash or compare their elements. An element or a comparator may read
 * fields that have not arrived yet, so each is filled again once the whole graph has.
 */
final class KeyedSerializer extends Serializer<Object> {
  static final List<Class<?>> TYPES =
      List.of(
          HashSet.class,
          HashMap.class,
          ConcurrentHashMap.class,
          TreeSet.class,
          TreeMap.class,
          PriorityQueue.class);

  private final List<Runnable> hashed = new ArrayList<>();
  private final List<Runnable> sorted = new ArrayList<>();
  private final List<Object> fixed = new ArrayList<>();

  @Override
  public void write(Kryo kryo, Output out, Object container) {
    kryo.writeClassAndObject(out, comparatorOf(container));
    out.writeBoolean(container instanceof LinkedHashMap<?, ?> map && isInOrderOfAccess(map));
    Object[] contents = Containers.contents(container);
    out.writeVarInt(contents.length, true);
    for (Object element : contents) {
      kryo.writeClassAndObject(out, element);
    }
  }

  @Override
  @SuppressWarnings("unchecked") // It compares what its container held.
  public Object read(Kryo kryo, Input in, Class<?> type) {
    Comparator<Object> order = (Comparator<Object>) kryo.readClassAndObject(in);
    Object container =
        in.readBoolean() ? new LinkedHashMap<>(16, 0.75f, true) : create(kryo, type, order);
    kryo.reference(container);
    @Nullable Object[] contents = new Object[in.readVarInt(true)];
    Arrays.setAll(contents, i -> kryo.readClassAndObject(in));
    List<Runnable> later = Containers.isSorted(container) ? sorted : hashed;
    later.add(() -> Containers.fill(container, contents));
    try {
      // The constructor of a record that holds it may copy it.
      Containers.fill(container, contents);
    } catch (RuntimeException tooEarly) {
      Containers.fill(container, new Object[0]);
    }
    return container;
  }

  /** Hears of each object that is read. */
  void note(@Nullable Object object) {
    if ((object instanceof Set<?> || object instanceof Map<?, ?>)
        && !Containers.isRefillable(object)) {
      fixed.add(object);
    }
  }

  void finish() {
    hashed.forEach(Runnable::run);
    sorted.forEach(Runnable::run);
    if (!fixed.stream().allMatch(Containers::findsItsKeys)) {
      throw fixedCycle();
    }
  }

  void forget() {
    hashed.clear();
    sorted.clear();
    fixed.clear();
  }

  static Mistake fixedCycle() {
    return new Mistake(
        "a cycle of references through a record or an immutable collection cannot be sent.");
  }

  private static Object create(Kryo kryo, Class<?> type, @Nullable Comparator<Object> order) {
    if (type == TreeSet.class) {
      return new TreeSet<>(order);
    }
    if (type == TreeMap.class) {
      return new TreeMap<>(order);
    }
    return type == PriorityQueue.class ? new PriorityQueue<>(order) : kryo.newInstance(type);
  }

  private static @Nullable Comparator<?> comparatorOf(Object container) {
    if (container instanceof SortedSet<?> set) {
      return set.comparator();
    }
    if (container instanceof SortedMap<?, ?> map) {
      return map.comparator();
    }
    return container instanceof PriorityQueue<?> queue ? queue.comparator() : null;
  }

  /** Only a trial on a clone can show this. */
  @SuppressWarnings({"unchecked", "NonApiType"}) // A clone has the type of its original.
  private static boolean isInOrderOfAccess(LinkedHashMap<?, ?> map) {
    Map<Object, Object> trial = (Map<Object, Object>) map.clone();
    trial.clear();
    Stream.of(0, 1, 0).forEach(key -> trial.put(key, key));
    return trial.keySet().iterator().next().equals(1);
  }
}
