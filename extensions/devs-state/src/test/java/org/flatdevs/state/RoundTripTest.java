package org.flatdevs.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A random state goes to a node, changes there and comes back, beside a twin that stays. */
class RoundTripTest {
  static final class Cell {
    final Object fixed;
    Object loose;
    int value;

    Cell(Object fixed) {
      this.fixed = fixed;
    }
  }

  record Both(Object one, Object other) {}

  @Test
  void theCallerEndsWithTheShapeOfATwinThatNeverLeft() {
    int whole = 0;
    for (int seed = 0; seed < 500; seed++) {
      Cell twin = grow(seed);
      Cell home = grow(seed);
      try {
        Cell away = (Cell) Bytes.copyOf(home);
        for (int round = 0; round < 3; round++) {
          change(twin, new Random(3L * seed + round));
          change(away, new Random(3L * seed + round));
          Bytes.copyInto(away, home);
          assertThat(shape(home, new ArrayList<>()))
              .as("seed %d", seed)
              .isEqualTo(shape(twin, new ArrayList<>()));
        }
        whole++;
      } catch (IllegalArgumentException refused) {
        assertThat(refused).hasMessageContaining("a cycle of references");
      }
    }
    assertThat(whole).isGreaterThan(250);
  }

  private static Cell grow(int seed) {
    Random random = new Random(seed);
    List<Object> made = new ArrayList<>(List.of(new Cell("leaf"), new Cell(1)));
    for (int i = 0; i < 12; i++) {
      made.add(holder(pick(made, random), pick(made, random), random));
    }
    return new Cell(new Both(made.get(13), List.of(made.get(12), made.get(11))));
  }

  private static Object holder(Object one, Object other, Random random) {
    return switch (random.nextInt(10)) {
      case 0 -> new Both(one, other);
      case 1 -> List.of(one, other);
      case 2 -> Map.of("key", one);
      case 3 -> Optional.of(one);
      case 4 -> new Object[] {one, other};
      case 5 -> new ArrayDeque<>(List.of(one, other));
      case 6 -> new LinkedHashSet<>(List.of(new Cell(one), new Cell(other)));
      case 7 -> new LinkedHashMap<>(Map.of(new Cell(one), other));
      default -> new Cell(one);
    };
  }

  private static void change(Cell root, Random random) {
    List<Object> mutable = new ArrayList<>();
    shape(root, mutable);
    for (int i = 0; i < 3; i++) {
      Object held = holder(pick(mutable, random), pick(mutable, random), random);
      Object target = pick(mutable, random);
      if (target instanceof Cell cell) {
        cell.loose = held;
        cell.value++;
      } else if (target instanceof Object[] array) {
        array[0] = held;
      } else if (target instanceof ArrayDeque<?> queue) {
        queue.poll();
      }
    }
  }

  private static Object pick(List<Object> objects, Random random) {
    return objects.get(random.nextInt(objects.size()));
  }

  /**
   * Numbers each object that can change, so that the text shows which references are aliases. An
   * immutable list is a value, and may arrive as any equal list.
   */
  private static String shape(Object object, List<Object> mutable) {
    List<?> parts = partsOf(object);
    if (parts == null) {
      return String.valueOf(object);
    }
    if (Set.<Class<?>>of(
            Cell.class, Object[].class, ArrayDeque.class, LinkedHashSet.class, LinkedHashMap.class)
        .contains(object.getClass())) {
      for (int number = 0; number < mutable.size(); number++) {
        if (mutable.get(number) == object) {
          return "#" + number;
        }
      }
      mutable.add(object);
    }
    return parts.stream().map(part -> shape(part, mutable)).toList().toString();
  }

  private static List<?> partsOf(Object object) {
    if (object instanceof Cell cell) {
      return Arrays.asList(cell.fixed, cell.loose, cell.value);
    }
    if (object instanceof Both both) {
      return List.of(both.one(), both.other());
    }
    if (object instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> new Both(entry.getKey(), entry.getValue()))
          .toList();
    }
    if (object instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    if (object instanceof Collection<?> collection) {
      return List.copyOf(collection);
    }
    return object instanceof Object[] array ? Arrays.asList(array) : null;
  }
}
