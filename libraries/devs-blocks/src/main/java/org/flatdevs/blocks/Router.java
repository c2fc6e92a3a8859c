package org.flatdevs.blocks;

import static java.util.Objects.requireNonNull;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.flatdevs.Bag;
import org.flatdevs.IndexedBag;
import org.flatdevs.IndexedOut;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

/**
 * Sends each item from {@code in} on one of the ways {@code out[i]}, with no delay. Its figure is
 * the count {@code passed}.
 *
 * @param <T> the type of the items
 */
@Atomic
public final class Router<T> extends Block {
  private final transient Route<T> route;
  private final transient Outbox<T> leaving = new Outbox<>();

  long passed;

  private Router(Route<T> route) {
    this.route = route;
  }

  /**
   * Picks a way at random.
   *
   * @param <T> the type of the items
   * @param weights one for each way. Its chance is its share of their sum
   * @return the router
   */
  public static <T> Router<T> byChance(double... weights) {
    return new Router<>(
        new Route.ByChance<>(
            Distribution.discrete(
                IntStream.range(0, weights.length).asDoubleStream().toArray(), weights)));
  }

  /**
   * Takes the ways in turn, from 0.
   *
   * @param <T> the type of the items
   * @param ways how many there are
   * @return the router
   */
  public static <T> Router<T> inTurn(int ways) {
    return new Router<>(new Route.InTurn<>(Require.atLeast(1, "The number of ways", ways)));
  }

  /**
   * Picks the way with the fewest items, waiting or in service, and of several the lowest. It
   * counts them itself, so it must be their only sender, and hear on {@code left[i]} of each that
   * leaves: {@code from = "desks[i].visits", to = "router.left[i]"}. An item that leaves as another
   * comes is counted out first.
   *
   * @param <T> the type of the items
   * @param ways how many there are
   * @return the router
   */
  public static <T> Router<T> toShortest(int ways) {
    return new Router<>(new Route.ToShortest<>(Require.atLeast(1, "The number of ways", ways)));
  }

  /**
   * Lets the item decide.
   *
   * @param <T> the type of the items
   * @param way gives the index of an item's way
   * @return the router
   */
  public static <T> Router<T> by(ItemFunction<? super T, Integer> way) {
    return new Router<>(new Route.ByItem<T>(requireNonNull(way)));
  }

  @DeltaExt
  void receive(
      @Now double now,
      RandomGenerator random,
      @InPort Bag<T> in,
      @InPort(optional = true) IndexedBag<?> left) {
    for (int i = 0; i < left.size(); i++) {
      route.left(left.indexAt(i));
    }
    for (T item : in) {
      leaving.add(route.pick(item, passed++, random), item);
      due = now;
    }
  }

  @Output
  void send(@OutPort IndexedOut<T> out) {
    leaving.sendOn(out);
  }

  @DeltaInt
  void rest() {
    leaving.clear();
    due = NEVER;
  }

  @Override
  void report(Figures figures, double now, double span) {
    figures.count("passed", (double) passed);
  }
}
