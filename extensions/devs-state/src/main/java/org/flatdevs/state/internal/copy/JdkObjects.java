package org.flatdevs.state.internal.copy;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.flatdevs.internal.engine.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's classes that a state may hold, apart from values and containers; and a model's own
 * random stream.
 */
@SuppressWarnings({"JdkObsolete", "JavaUtilDate"}) // A model may hold the old ones too.
final class JdkObjects {
  /** These never change, and hide what they hold. */
  private static final Pattern CONSTANTS =
      Pattern.compile(
          "java\\.time\\.(?!format\\.(Parsed|DateTimeFormatterBuilder|DateTimeP\\w+Context)).*|java\\.util\\.(logging\\.Logger|Comparators\\$NullComparator|Collections\\$ReverseComparator2)");

  private static final CopyStrategy CONSTANT =
      new SimpleStrategy<>("", object -> CopyStrategy.NO_PARTS, null, null);

  /** What {@code Random.setSeed} mixes into its argument. */
  private static final long SEED_SCRAMBLE = 0x5DEECE66DL;

  /**
   * A {@code Random}'s serial form ends with a flag, the Gaussian that it holds back, its seed and
   * one more byte.
   */
  private static final int RANDOM_END = 18;

  private static final Map<Class<?>, CopyStrategy> BY_CLASS = new HashMap<>();

  static {
    constant("Object", Object.class, Object::new);
    constant("reverseOrder", Collections.reverseOrder().getClass(), Collections::reverseOrder);
    constant(
        "CASE_INSENSITIVE_ORDER",
        String.CASE_INSENSITIVE_ORDER.getClass(),
        () -> String.CASE_INSENSITIVE_ORDER);
    single(AtomicBoolean.class, AtomicBoolean::new, AtomicBoolean::get, AtomicBoolean::set);
    single(AtomicInteger.class, AtomicInteger::new, AtomicInteger::get, AtomicInteger::set);
    single(AtomicLong.class, AtomicLong::new, AtomicLong::get, AtomicLong::set);
    single(Date.class, () -> new Date(0), Date::getTime, Date::setTime);
    single(
        StringBuilder.class,
        StringBuilder::new,
        JdkObjects::chars,
        (text, saved) -> text.replace(0, text.length(), "").append((char[]) saved.array()));
    single(
        StringBuffer.class,
        StringBuffer::new,
        JdkObjects::chars,
        (text, saved) -> text.replace(0, text.length(), "").append((char[]) saved.array()));
    single(
        BitSet.class,
        BitSet::new,
        bits -> new Primitives(bits.toLongArray()),
        (bits, saved) -> {
          BitSet other = BitSet.valueOf((long[]) saved.array());
          bits.and(other);
          bits.or(other);
        });
    BY_CLASS.put(
        AtomicReference.class,
        new SimpleStrategy<AtomicReference<@Nullable Object>>(
            "AtomicReference",
            held -> new Object[] {held.get()},
            (held, parts) -> held.set(parts[0]),
            parts -> new AtomicReference<>()));
    BY_CLASS.put(
        RandomStream.class,
        new SimpleStrategy<RandomStream>(
            "stream",
            stream -> new Object[] {stream.lowWord(), stream.highWord()},
            (stream, parts) ->
                stream.set((Long) requireNonNull(parts[0]), (Long) requireNonNull(parts[1])),
            parts -> new RandomStream(0)));
    BY_CLASS.put(
        Random.class,
        new SimpleStrategy<>(
            "Random", JdkObjects::partsOf, JdkObjects::restore, parts -> new Random(0)));
  }

  private JdkObjects() {}

  static Optional<CopyStrategy> of(Class<?> type) {
    // What the JDK's own lambdas capture is out of reach. A comparator only reads that, but others
    // may change it.
    boolean isConstant =
        type.isHidden()
            ? Comparator.class.isAssignableFrom(type) || type.getDeclaredFields().length == 0
            : CONSTANTS.matcher(type.getName()).matches();
    return isConstant ? Optional.of(CONSTANT) : Optional.ofNullable(BY_CLASS.get(type));
  }

  static Optional<CopyStrategy> named(String name) {
    return BY_CLASS.values().stream().filter(strategy -> name.equals(strategy.name)).findAny();
  }

  private static void constant(String name, Class<?> type, Supplier<Object> instance) {
    BY_CLASS.put(
        type,
        new SimpleStrategy<>(name, object -> CopyStrategy.NO_PARTS, null, parts -> instance.get()));
  }

  /** Lists a class that has one part. */
  @SuppressWarnings("unchecked") // The part is what the getter gave.
  private static <T, P> void single(
      Class<T> type, Supplier<T> maker, Function<T, P> getter, BiConsumer<T, P> setter) {
    BY_CLASS.put(
        type,
        new SimpleStrategy<T>(
            type.getSimpleName(),
            object -> new Object[] {getter.apply(object)},
            (object, parts) -> setter.accept(object, (P) requireNonNull(parts[0])),
            parts -> maker.get()));
  }

  private static Primitives chars(CharSequence text) {
    return new Primitives(text.toString().toCharArray());
  }

  /** The seed, and the second Gaussian of a pair if that is waiting. */
  private static @Nullable Object[] partsOf(Random random) {
    ByteBuffer end = SerialProbe.endOf(random, RANDOM_END);
    boolean waits = end.get() != 0;
    double gaussian = end.getDouble();
    if (waits) {
      SerialHooks.require();
    }
    return new Object[] {end.getLong(), waits ? gaussian : null};
  }

  private static void restore(Random random, @Nullable Object[] parts) {
    long seed = (Long) requireNonNull(parts[0]);
    Object gaussian = parts[1];
    if (gaussian == null) {
      random.setSeed(seed ^ SEED_SCRAMBLE);
    } else {
      SerialHooks.reread(
          Random.class,
          random,
          Map.of("seed", seed, "nextNextGaussian", gaussian, "haveNextNextGaussian", true));
    }
  }
}
