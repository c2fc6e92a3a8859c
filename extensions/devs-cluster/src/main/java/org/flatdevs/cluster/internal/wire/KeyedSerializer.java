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
          PriorityQueue.class,
          Set.of().getClass(),
          Set.of(1).getClass(),
          Map.of().getClass(),
          Map.of(1, 1).getClass());

  @SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
  private record Filling(Object container, @Nullable Object[] contents) {}

  private final List<Filling> fillings = new ArrayList<>();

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
    boolean byAccess = in.readBoolean();
    @Nullable Object[] contents = new Object[in.readVarInt(true)];
    Object container = null;
    if (!type.getName().startsWith("java.util.ImmutableCollections")) {
      container = byAccess ? new LinkedHashMap<>(16, 0.75f, true) : create(kryo, type, order);
      kryo.reference(container);
    }
    Arrays.setAll(contents, i -> kryo.readClassAndObject(in));
    try {
      if (container == null) {
        container = Parts.assemble(type, contents);
      } else {
        // The constructor of a record that holds it may copy it.
        Containers.fill(container, contents);
      }
    } catch (RuntimeException tooEarly) {
      if (container == null) {
        throw fixedCycle();
      }
    }
    fillings.add(new Filling(container, contents));
    return container;
  }

  /** Refuses the graph if a container that was filled too early is immutable, or was copied. */
  void finish(Object root) {
    List<Object> mended = new ArrayList<>();
    fillings.sort(Comparator.comparing(filling -> Containers.isSorted(filling.container)));
    for (Filling filling : fillings) {
      if (!isWhole(filling)) {
        if (Parts.areFixed(filling.container)) {
          throw fixedCycle();
        }
        Containers.fill(filling.container, filling.contents);
        mended.add(filling.container);
      }
    }
    if (!mended.isEmpty() && !Parts.reachableFrom(root).containsAll(mended)) {
      throw fixedCycle();
    }
  }

  private static boolean isWhole(Filling filling) {
    @Nullable Object[] held = Containers.contents(filling.container);
    return Containers.isSorted(filling.container)
        ? Parts.areSame(held, filling.contents)
        : held.length == filling.contents.length && Containers.findsItsKeys(filling.container);
  }

  void forget() {
    fillings.clear();
  }

  static Mistake fixedCycle() {
    return new Mistake(
        "a cycle of references through a record, a comparator or an immutable set or map cannot be"
            + " sent. Use a plain class or collection there.");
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
