package org.flatdevs.state.internal.copy;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's collections and maps that a state may hold. A view, such as a sublist or an iterator,
 * is not among them.
 */
@SuppressWarnings("JdkObsolete") // A model may hold the old ones too.
final class JdkContainers {
  private static final Map<Class<?>, CopyStrategy> BY_CLASS = new HashMap<>();

  /** Any other container of these names can be restored, though not made again. */
  private static final Pattern MUTABLE =
      Pattern.compile(
          "java\\.util\\.(concurrent\\.)?\\w+|java\\.util\\.Collections\\$Synchronized\\w+");

  private static final Pattern IMMUTABLE =
      Pattern.compile(
          "java\\.util\\.(ImmutableCollections\\$\\w+|Collections\\$(Unmodifiable|Empty|Singleton|Copies)[\\w$]+)");

  static {
    BY_CLASS.put(HashMap.class, new HashTableStrategy(HashMap.class, "HashMap"));
    BY_CLASS.put(HashSet.class, new HashTableStrategy(HashSet.class, "HashSet"));
    Stream.<Supplier<Object>>of(
            ArrayList::new,
            LinkedList::new,
            ArrayDeque::new,
            Vector::new,
            Stack::new,
            LinkedHashSet::new,
            IdentityHashMap::new,
            Hashtable::new,
            ConcurrentHashMap::new,
            ConcurrentLinkedQueue::new,
            ConcurrentLinkedDeque::new,
            CopyOnWriteArrayList::new,
            CopyOnWriteArraySet::new)
        .forEach(maker -> mutable(maker.get().getClass(), (details, order) -> maker.get()));
    mutable(TreeSet.class, (details, order) -> new TreeSet<>(order));
    mutable(TreeMap.class, (details, order) -> new TreeMap<>(order));
    mutable(PriorityQueue.class, (details, order) -> new PriorityQueue<>(order));
    mutable(ConcurrentSkipListSet.class, (details, order) -> new ConcurrentSkipListSet<>(order));
    mutable(ConcurrentSkipListMap.class, (details, order) -> new ConcurrentSkipListMap<>(order));
    detailed(
        LinkedHashMap.class,
        "LinkedHashMap",
        JdkContainers::isInOrderOfAccess,
        byAccess -> new LinkedHashMap<>(16, 0.75f, (Boolean) byAccess));
    detailed(EnumMap.class, "EnumMap", JdkContainers::keyTypeOf, type -> enumContainer(type, true));
    // The two sizes of EnumSet share one strategy, as do the sizes of List.of and the like.
    detailed(
        EnumSet.class, "EnumSet", JdkContainers::elementTypeOf, type -> enumContainer(type, false));
    immutable(
        "Optional",
        parts -> Optional.ofNullable(parts.length == 0 ? null : parts[0]),
        Optional.empty());
    immutable(
        "Map.entry",
        parts -> Map.entry(requireNonNull(parts[0]), requireNonNull(parts[1])),
        Map.entry(0, 0));
    immutable(
        "SimpleImmutableEntry",
        parts -> new AbstractMap.SimpleImmutableEntry<>(parts[0], parts[1]),
        new AbstractMap.SimpleImmutableEntry<>(0, 0));
    immutable("List.of", List::of, List.of(), List.of(0), List.of(0, 0, 0).subList(0, 1));
    immutable("Set.of", Set::of, Set.of(), Set.of(0));
    immutable("Map.of", JdkContainers::mapOf, Map.of(), Map.of(0, 0));
    immutable("emptyList", parts -> Collections.emptyList(), Collections.emptyList());
    immutable("emptySet", parts -> Collections.emptySet(), Collections.emptySet());
    immutable("emptyMap", parts -> Collections.emptyMap(), Collections.emptyMap());
    immutable(
        "singletonList",
        parts -> Collections.singletonList(parts[0]),
        Collections.singletonList(0));
    immutable("singleton", parts -> Collections.singleton(parts[0]), Collections.singleton(0));
    immutable(
        "singletonMap",
        parts -> Collections.singletonMap(parts[0], parts[1]),
        Collections.singletonMap(0, 0));
    immutable(
        "nCopies",
        parts -> Collections.nCopies(parts.length, parts.length == 0 ? null : parts[0]),
        Collections.nCopies(0, 0));
    wrapper("Arrays.asList", array -> Arrays.asList((Object[]) array), (Object) new Object[0]);
    wrapper(
        "unmodifiableCollection",
        held -> Collections.unmodifiableCollection((Collection<?>) held),
        new ArrayDeque<>());
    wrapper(
        "unmodifiableList",
        held -> Collections.unmodifiableList((List<?>) held),
        new ArrayList<>(),
        new LinkedList<>());
    wrapper("unmodifiableSet", held -> Collections.unmodifiableSet((Set<?>) held), new HashSet<>());
    wrapper(
        "unmodifiableMap", held -> Collections.unmodifiableMap((Map<?, ?>) held), new HashMap<>());
    wrapper(
        "synchronizedList",
        held -> Collections.synchronizedList((List<?>) held),
        new ArrayList<>(),
        new LinkedList<>());
    wrapper("synchronizedSet", held -> Collections.synchronizedSet((Set<?>) held), new HashSet<>());
    wrapper(
        "synchronizedMap", held -> Collections.synchronizedMap((Map<?, ?>) held), new HashMap<>());
    wrapper("newSetFromMap", JdkContainers::setFrom, new HashMap<>());
  }

  private JdkContainers() {}

  static Optional<CopyStrategy> of(Class<?> type) {
    CopyStrategy listed = BY_CLASS.get(EnumSet.class.isAssignableFrom(type) ? EnumSet.class : type);
    if (listed != null
        || Stream.of(Collection.class, Map.class, Map.Entry.class)
            .noneMatch(kind -> kind.isAssignableFrom(type))) {
      return Optional.ofNullable(listed);
    }
    if (IMMUTABLE.matcher(type.getName()).matches()) {
      return Optional.of(new ImmutableStrategy(type, "", null));
    }
    return MUTABLE.matcher(type.getName()).matches() && !Map.Entry.class.isAssignableFrom(type)
        ? Optional.of(new ContainerStrategy(type, "", null))
        : Optional.empty();
  }

  static Optional<CopyStrategy> named(String name) {
    return BY_CLASS.values().stream().filter(strategy -> name.equals(strategy.name)).findAny();
  }

  private static void mutable(Class<?> type, ContainerStrategy.Maker maker) {
    BY_CLASS.put(type, new ContainerStrategy(type, type.getSimpleName(), maker));
  }

  /** Lists a container that is made from one detail. */
  private static void detailed(
      Class<?> type, String name, UnaryOperator<Object> detail, UnaryOperator<Object> maker) {
    BY_CLASS.put(
        type,
        new ContainerStrategy(
            type, name, (details, order) -> maker.apply(requireNonNull(details[0]))) {
          @Override
          public Object[] detailsOf(Object container) {
            return new Object[] {detail.apply(container)};
          }
        });
  }

  private static void immutable(String name, SimpleStrategy.Maker maker, Object... samples) {
    CopyStrategy strategy = new ImmutableStrategy(samples[0].getClass(), name, maker);
    Stream.of(samples).forEach(sample -> BY_CLASS.put(sample.getClass(), strategy));
  }

  private static void wrapper(String name, UnaryOperator<Object> wrap, Object... held) {
    CopyStrategy strategy = new WrapperStrategy(name, wrap);
    Stream.of(held).forEach(sample -> BY_CLASS.put(wrap.apply(sample).getClass(), strategy));
  }

  /** Only a trial on a clone can show this. */
  @SuppressWarnings("unchecked") // A clone has the type of its original.
  private static Object isInOrderOfAccess(Object map) {
    Map<Object, Object> trial = (Map<Object, Object>) ((LinkedHashMap<?, ?>) map).clone();
    trial.clear();
    Stream.of(0, 1, 0).forEach(key -> trial.put(key, key));
    return trial.keySet().iterator().next().equals(1);
  }

  private static Object keyTypeOf(Object map) {
    EnumMap<?, ?> empty = ((EnumMap<?, ?>) map).clone();
    empty.clear();
    return SerialProbe.keyTypeOf(empty);
  }

  private static Object elementTypeOf(Object set) {
    EnumSet<?> some = (EnumSet<?>) set;
    return (some.isEmpty() ? EnumSet.complementOf(some) : some)
        .iterator()
        .next()
        .getDeclaringClass();
  }

  @SuppressWarnings("unchecked") // Both refuse a class that is no enum.
  private static <E extends Enum<E>> Object enumContainer(Object type, boolean isMap) {
    return isMap ? new EnumMap<>((Class<E>) type) : EnumSet.noneOf((Class<E>) type);
  }

  private static Object mapOf(@Nullable Object[] parts) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int part = 0; part < parts.length; part += 2) {
      map.put(parts[part], parts[part + 1]);
    }
    return Map.copyOf(map);
  }

  /** The map must be empty just then. */
  @SuppressWarnings("unchecked") // It was the map of such a set.
  private static Object setFrom(Object held) {
    Map<Object, Boolean> map = (Map<Object, Boolean>) held;
    List<Object> keys = new ArrayList<>(map.keySet());
    map.clear();
    Set<Object> set = Collections.newSetFromMap(map);
    set.addAll(keys);
    return set;
  }
}
