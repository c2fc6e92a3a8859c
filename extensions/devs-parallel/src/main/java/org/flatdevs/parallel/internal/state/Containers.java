package org.flatdevs.parallel.internal.state;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.RandomAccess;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flatdevs.internal.random.RandomStream;
import org.jspecify.annotations.Nullable;

/** Saves what the JDK's own classes hold, through their methods. */
public final class Containers {
  private Containers() {}

  public static boolean isRefillable(Object object) {
    Nature nature = Nature.of(object.getClass());
    return nature == Nature.COLLECTION || nature == Nature.MAP;
  }

  /** The elements in order; of a map, each key and then its value. */
  public static @Nullable Object[] contents(Object container) {
    if (container instanceof Collection<?> collection) {
      return collection.toArray();
    }
    if (container instanceof Map<?, ?> map) {
      List<@Nullable Object> entries = new ArrayList<>(2 * map.size());
      map.forEach((key, value) -> Collections.addAll(entries, key, value));
      return entries.toArray();
    }
    if (container instanceof Map.Entry<?, ?> entry) {
      return new Object[] {entry.getKey(), entry.getValue()};
    }
    if (container instanceof Optional<?> optional) {
      return optional.stream().toArray();
    }
    if (container instanceof AtomicReference<?> reference) {
      return new Object[] {reference.get()};
    }
    return container instanceof Object[] array ? array : new Object[0];
  }

  /**
   * Adding in the order of iteration rebuilds a priority queue's very heap. A container that has
   * not changed is left alone, since another thread may be reading it.
   */
  @SuppressWarnings("unchecked") // It gets back only what it held.
  public static void refill(Object container, @Nullable Object[] saved) {
    Object[] now = contents(container);
    if (now.length == saved.length
        && IntStream.range(0, now.length).allMatch(i -> now[i] == saved[i])
        && findsItsKeys(container)) {
      return;
    }
    if (container instanceof RandomAccess
        && container instanceof List<?> list
        && now.length == saved.length) {
      IntStream.range(0, saved.length)
          .forEach(i -> ((List<@Nullable Object>) list).set(i, saved[i]));
    } else {
      fill(container, saved);
    }
  }

  /** Empties a container, and adds what {@link #contents} gave. */
  @SuppressWarnings("unchecked") // It gets back only what it held.
  public static void fill(Object container, @Nullable Object[] saved) {
    if (container instanceof Collection<?> collection) {
      collection.clear();
      Collections.addAll((Collection<@Nullable Object>) collection, saved);
    } else {
      Map<@Nullable Object, @Nullable Object> map =
          (Map<@Nullable Object, @Nullable Object>) container;
      map.clear();
      for (int i = 0; i < saved.length; i += 2) {
        map.put(saved[i], saved[i + 1]);
      }
    }
  }

  /** False if a key was filed under another hash than it has now. */
  public static boolean findsItsKeys(Object container) {
    Object keys = container instanceof Map<?, ?> map ? map.keySet() : container;
    return !(keys instanceof Set<?> set)
        || keys instanceof SortedSet<?>
        || set.stream().allMatch(set::contains);
  }

  /** Whether its comparator may read other containers, which must then be filled first. */
  public static boolean isSorted(Object container) {
    return container instanceof PriorityQueue<?>
        || container instanceof PriorityBlockingQueue<?>
        || container instanceof SortedSet<?>
        || container instanceof SortedMap<?, ?>;
  }

  static SavedState saveCell(Object cell) {
    return saveCell(cell, cell);
  }

  /**
   * Sets an atomic number or the like to the value of another. Returns false if it is no such
   * thing.
   */
  public static boolean copyCell(Object from, Object to) {
    boolean isCell = Nature.of(to.getClass()) == Nature.CELL;
    if (isCell) {
      saveCell(from, to).restore();
    }
    return isCell;
  }

  @SuppressWarnings({"unchecked", "JavaUtilDate", "JdkObsolete"}) // It gets back only what it held.
  private static SavedState saveCell(Object cell, Object target) {
    if (cell instanceof RandomStream stream) {
      long low = stream.lowWord();
      long high = stream.highWord();
      return () -> ((RandomStream) target).set(low, high);
    }
    if (cell instanceof StringBuilder text) {
      return setting(
          text.toString(), saved -> ((StringBuilder) target).replace(0, Integer.MAX_VALUE, saved));
    }
    if (cell instanceof StringBuffer text) {
      return setting(
          text.toString(), saved -> ((StringBuffer) target).replace(0, Integer.MAX_VALUE, saved));
    }
    if (cell instanceof BitSet bits) {
      return setting(
          (BitSet) bits.clone(),
          saved -> {
            ((BitSet) target).and(saved);
            ((BitSet) target).or(saved);
          });
    }
    if (cell instanceof Date date) {
      return setting(date.getTime(), ((Date) target)::setTime);
    }
    if (cell instanceof AtomicBoolean flag) {
      return setting(flag.get(), ((AtomicBoolean) target)::set);
    }
    if (cell instanceof AtomicInteger number) {
      return setting(number.get(), ((AtomicInteger) target)::set);
    }
    if (cell instanceof AtomicLong number) {
      return setting(number.get(), ((AtomicLong) target)::set);
    }
    AtomicReference<@Nullable Object> reference = (AtomicReference<@Nullable Object>) cell;
    Object held = reference.get();
    return () -> ((AtomicReference<@Nullable Object>) target).set(held);
  }

  private static <T> SavedState setting(T saved, Consumer<T> setter) {
    return () -> setter.accept(saved);
  }

  /**
   * The serial form is the only way to read a {@code Random}. The bytes never leave this object.
   */
  static Supplier<Object> cloner(Object random) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(random);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return () -> {
      try (ObjectInputStream in =
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
        return in.readObject();
      } catch (IOException | ClassNotFoundException impossible) {
        throw new IllegalStateException(impossible);
      }
    };
  }
}
