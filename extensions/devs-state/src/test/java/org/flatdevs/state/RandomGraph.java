package org.flatdevs.state;

import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.net.URI;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Currency;
import java.util.Date;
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
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flatdevs.internal.engine.RandomStream;

/**
 * A seeded graph of every listed kind of object, with sharing and cycles. It is changed and
 * described through the objects' own methods, and never through an image.
 */
@SuppressWarnings({"JdkObsolete", "JavaUtilDate"}) // A model may hold the old ones too.
final class RandomGraph {
  enum Colour {
    RED,
    GREEN,
    BLUE
  }

  static class Base {
    public long inherited;
    Object link;
  }

  /** As a key it goes by its number, which never changes. */
  static final class Cell extends Base implements Comparable<Cell> {
    final int number;
    final Object fixed;
    transient double weight;

    Cell(int number, Object fixed) {
      this.number = number;
      this.fixed = fixed;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Cell cell && cell.number == number;
    }

    @Override
    public int hashCode() {
      return number * 7919;
    }

    @Override
    public int compareTo(Cell other) {
      return Integer.compare(number, other.number);
    }
  }

  record Both(Object one, Object other) {}

  private static final List<Object> VALUES =
      List.of(
          true,
          'c',
          (byte) -1,
          (short) 2,
          3,
          4L,
          5f,
          Double.NaN,
          "text",
          Colour.BLUE,
          int[].class,
          BigInteger.TEN.pow(30),
          new BigDecimal("-1.50"),
          MathContext.DECIMAL32,
          Duration.ofNanos(-1),
          Instant.MAX,
          LocalDate.MIN,
          LocalTime.NOON,
          LocalDateTime.MAX,
          OffsetTime.MIN,
          OffsetDateTime.MIN,
          Instant.EPOCH.atZone(ZoneId.of("Asia/Kathmandu")),
          ZoneId.of("Europe/Oslo"),
          ZoneOffset.UTC,
          Year.of(-3),
          YearMonth.of(12026, 1),
          MonthDay.of(2, 29),
          Period.of(1, -2, 3),
          DayOfWeek.MONDAY,
          new UUID(1, 2),
          Locale.CANADA_FRENCH,
          Currency.getInstance("EUR"),
          URI.create("a:b"),
          new File("a"),
          Path.of("b"),
          Pattern.compile("a b", Pattern.DOTALL),
          OptionalInt.of(1),
          OptionalLong.empty(),
          OptionalDouble.of(0.1));

  /** These hold anything. */
  private static final List<Supplier<Object>> SEQUENCES =
      List.of(
          ArrayList::new,
          LinkedList::new,
          ArrayDeque::new,
          Vector::new,
          Stack::new,
          ConcurrentLinkedQueue::new,
          ConcurrentLinkedDeque::new,
          CopyOnWriteArrayList::new,
          () -> Collections.synchronizedList(new ArrayList<>()));

  /** These hash or compare what they hold, so that is a cell. */
  private static final List<Supplier<Object>> KEYED =
      List.of(
          HashSet::new,
          () -> new HashSet<>(2, 0.5f),
          LinkedHashSet::new,
          TreeSet::new,
          () -> new TreeSet<>(Comparator.reverseOrder()),
          PriorityQueue::new,
          ConcurrentSkipListSet::new,
          CopyOnWriteArraySet::new,
          HashMap::new,
          () -> new HashMap<>(64, 2),
          LinkedHashMap::new,
          () -> new LinkedHashMap<>(4, 1, true),
          TreeMap::new,
          ConcurrentSkipListMap::new,
          () -> Collections.synchronizedMap(new HashMap<>()),
          () -> Collections.synchronizedSet(new HashSet<>()),
          () -> Collections.newSetFromMap(new HashMap<>()));

  private static final List<Supplier<Object>> OTHERS =
      List.of(
          AtomicBoolean::new,
          AtomicInteger::new,
          AtomicLong::new,
          AtomicReference::new,
          () -> new Date(0),
          StringBuilder::new,
          StringBuffer::new,
          BitSet::new,
          () -> new Random(1),
          () -> new RandomStream(1),
          () -> new double[3],
          () -> new int[2],
          () -> new Object[2],
          () -> EnumSet.noneOf(Colour.class),
          () -> new EnumMap<>(Colour.class),
          ConcurrentHashMap::new,
          Hashtable::new,
          IdentityHashMap::new);

  private final Random random;
  private final List<Object> changeable = new ArrayList<>();

  private RandomGraph(long seed) {
    random = new Random(seed);
  }

  static Cell grow(long seed) {
    RandomGraph graph = new RandomGraph(seed);
    Cell root = new Cell(0, new ArrayList<>());
    graph.changeable.add(root);
    for (int made = 0; made < 12; made++) {
      graph.changeable.add(graph.empty());
    }
    root.link = new ArrayList<>(graph.changeable);
    change(root, seed, 150);
    return root;
  }

  static void change(Cell root, long seed, int times) {
    RandomGraph graph = new RandomGraph(seed);
    graph.describe(root, new StringBuilder());
    for (int time = 0; time < times; time++) {
      graph.change(graph.pick(graph.changeable));
    }
  }

  /**
   * Every value in the order of iteration, with a number for each object that can change, so that
   * aliases show.
   */
  static String describe(Cell root) {
    StringBuilder text = new StringBuilder();
    new RandomGraph(0).describe(root, text);
    return text.toString();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Object empty() {
    return pick(pick(List.of(SEQUENCES, KEYED, KEYED, OTHERS))).get();
  }

  private Object anything() {
    Object shared = pick(changeable);
    return switch (random.nextInt(24)) {
      case 0 -> new Both(shared, pick(VALUES));
      case 1 -> List.of(shared, pick(VALUES), shared);
      case 2 -> Map.of("key", shared);
      case 3 -> Set.of(pick(List.of("a", "b")));
      case 4 -> Optional.of(shared);
      case 5 -> Map.entry(1, shared);
      case 6 -> Collections.singletonList(shared);
      case 7 -> Collections.nCopies(2, shared);
      case 8 -> Collections.emptyMap();
      case 9 ->
          shared instanceof ArrayList<?> list
              ? new Both(Collections.unmodifiableList(list), null)
              : shared;
      case 10 -> shared instanceof Object[] array ? new Both(Arrays.asList(array), null) : shared;
      case 11, 12 -> new Cell(random.nextInt(40), shared);
      case 13 -> empty();
      case 14, 15, 16 -> shared;
      default -> pick(VALUES);
    };
  }

  @SuppressWarnings("unchecked")
  private void change(Object target) {
    int number = random.nextInt(40);
    if (target instanceof Cell cell) {
      cell.inherited++;
      cell.weight += 0.1;
      cell.link = cell.number == 0 ? cell.link : anything();
    } else if (target instanceof Map<?, ?> map) {
      change((Map<Object, Object>) map, number);
    } else if (target instanceof Collection<?> collection) {
      change((Collection<Object>) collection, number);
    } else if (target instanceof Object[] array) {
      array[number % 2] = anything();
    } else if (target instanceof AtomicReference<?> reference) {
      ((AtomicReference<Object>) reference).set(anything());
    } else if (target instanceof double[] array) {
      array[number % 3] += 0.1;
    } else if (target instanceof int[] array) {
      array[number % 2]--;
    } else if (target instanceof Random generator) {
      changeFirstCell(generator.nextGaussian());
    } else if (target instanceof RandomStream stream) {
      changeFirstCell(stream.nextDouble());
    } else {
      changeSimple(target, number);
    }
  }

  /** What a generator draws must show somewhere. */
  private void changeFirstCell(double drawn) {
    ((Cell) changeable.get(0)).weight += drawn;
  }

  private static void changeSimple(Object target, int number) {
    if (target instanceof AtomicBoolean flag) {
      flag.set(!flag.get());
    } else if (target instanceof AtomicInteger count) {
      count.addAndGet(number);
    } else if (target instanceof AtomicLong count) {
      count.addAndGet(number);
    } else if (target instanceof Date date) {
      date.setTime(date.getTime() + 1000L * number);
    } else if (target instanceof StringBuilder text) {
      text.append(number);
    } else if (target instanceof StringBuffer text) {
      text.append(number);
    } else {
      ((BitSet) target).flip(5 * number);
    }
  }

  private void change(Map<Object, Object> map, int number) {
    // The JDK hides the table of these three, so their keys are such that its size cannot matter.
    Object key =
        map instanceof EnumMap
            ? Colour.values()[number % 3]
            : map instanceof IdentityHashMap
                ? Colour.RED
                : map instanceof Hashtable || map instanceof ConcurrentHashMap
                    ? (Object) (number % 7)
                    : new Cell(number, null);
    switch (random.nextInt(6)) {
      case 0 -> map.remove(key);
      case 1 -> changeFirstCell(map.get(key) == null ? 0 : 1);
      default -> map.put(key, anything());
    }
  }

  private void change(Collection<Object> collection, int number) {
    if (random.nextInt(4) == 0 && !collection.isEmpty()) {
      Object first = collection.iterator().next();
      collection.removeIf(held -> held == first && held instanceof Cell);
    } else if (collection instanceof EnumSet) {
      collection.add(Colour.values()[number % 3]);
    } else {
      collection.add(
          collection instanceof Set || collection instanceof PriorityQueue
              ? new Cell(number, pick(changeable))
              : anything());
    }
  }

  private void describe(Object object, StringBuilder text) {
    if (object instanceof Both both && both.other == null) {
      // A view, which must show what it wraps.
      text.append("view of ").append(((List<?>) both.one).size());
      ((List<?>) both.one)
          .forEach(held -> text.append(held instanceof Cell cell ? cell.number : -1));
      return;
    }
    if (canChange(object)) {
      for (int number = 0; number < changeable.size(); number++) {
        if (changeable.get(number) == object) {
          text.append('#').append(number);
          return;
        }
      }
      changeable.add(object);
      text.append(object.getClass().getSimpleName());
    }
    text.append('[');
    for (Object part : partsOf(object, text)) {
      describe(part, text);
    }
    text.append(']');
  }

  private static final Set<Class<?>> CHANGEABLE =
      Stream.of(SEQUENCES, KEYED, OTHERS)
          .flatMap(List::stream)
          .map(maker -> maker.get().getClass())
          .collect(Collectors.toSet());

  private static boolean canChange(Object object) {
    return object instanceof Cell || (object != null && CHANGEABLE.contains(object.getClass()));
  }

  private static List<?> partsOf(Object object, StringBuilder text) {
    if (object instanceof Cell cell) {
      return Arrays.asList(cell.number, cell.inherited, cell.weight, cell.fixed, cell.link);
    }
    if (object instanceof Both both) {
      return List.of(both.one, both.other);
    }
    if (object instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
          .toList();
    }
    if (object instanceof Map.Entry<?, ?> entry) {
      return List.of(entry.getKey(), entry.getValue());
    }
    if (object instanceof Collection<?> collection) {
      return Arrays.asList(collection.toArray());
    }
    if (object instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    if (object instanceof AtomicReference<?> reference) {
      return Collections.singletonList(reference.get());
    }
    if (object instanceof Object[] array) {
      return Arrays.asList(array);
    }
    text.append(
        object instanceof RandomGenerator ? "" : Arrays.deepToString(new Object[] {object}));
    return List.of();
  }
}
