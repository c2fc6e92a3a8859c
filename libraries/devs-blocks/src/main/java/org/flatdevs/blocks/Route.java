package org.flatdevs.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** How a router picks the way for each item. */
sealed interface Route<T> {
  int pick(T item, long number, RandomGenerator random);

  /** Hears that an item has left the place that a way leads to. */
  default void left(int way) {
    throw new IllegalStateException("Only a router made by toShortest takes input on \"left\".");
  }

  record ByChance<T>(Distribution ways) implements Route<T> {
    @Override
    public int pick(T item, long number, RandomGenerator random) {
      return (int) ways.draw(random);
    }
  }

  record InTurn<T>(int ways) implements Route<T> {
    @Override
    public int pick(T item, long number, RandomGenerator random) {
      return (int) (number % ways);
    }
  }

  record ByItem<T>(ItemFunction<? super T, Integer> way) implements Route<T> {
    @Override
    public int pick(T item, long number, RandomGenerator random) {
      return Require.of("The way", way, item);
    }
  }

  /** Each way's key is the number of items that it has been sent and has not reported gone. */
  final class ToShortest<T> implements Route<T> {
    private final Agenda<Agenda.Entry> byLength = new Agenda<>();
    private final List<Agenda.Entry> ways = new ArrayList<>();

    ToShortest(int count) {
      for (int number = 0; number < count; number++) {
        Agenda.Entry way = new Agenda.Entry();
        way.order = number;
        ways.add(way);
        byLength.add(way);
      }
    }

    @Override
    public int pick(T item, long number, RandomGenerator random) {
      Agenda.Entry way = byLength.first();
      change(way, 1);
      return (int) way.order;
    }

    @Override
    public void left(int way) {
      if (way >= ways.size() || ways.get(way).key == 0) {
        throw new IllegalStateException(
            "More items have left way "
                + way
                + " than this router sent there. It must be their only"
                + " sender, and hear of each item once.");
      }
      change(ways.get(way), -1);
    }

    private void change(Agenda.Entry way, int items) {
      byLength.remove(way);
      way.key += items;
      byLength.add(way);
    }
  }
}
