package org.flatdevs.blocks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

/**
 * An amount of something, such as fuel or spare parts, that items add to and take from. An item
 * waits until its whole amount fits or is there, and none overtakes another of its kind.
 *
 * <table>
 *   <caption>Ports</caption>
 *   <tr><td>{@code add}, {@code added}<td>items that bring an amount; and the same, once it is in
 *   <tr><td>{@code take}, {@code taken}<td>items that want an amount; and the same, once they have it
 *   <tr><td>{@code turnedAway}<td>see {@link #withLineLimit}
 *   <tr><td>{@code orders}<td>see {@link #withReorder}
 *   <tr><td>{@code levels}<td>the level, each time that it has changed
 * </table>
 *
 * <p>Its figures are the {@code meanLevel}; the mean {@code wait} and {@code line} of the items
 * that take, and the mean {@code addWait} and {@code addLine} of those that add; the counts {@code
 * served}, {@code turnedAway} and {@code ordered}; and the share of takers {@code lost}.
 *
 * <p>Of items that come together, those that add go first.
 *
 * @param <T> the type of the items
 */
@Atomic
public final class Stock<T> extends Block {
  private record Rules(double capacity, int limit, double reorderAt, double orderUpTo) {}

  private record Request<T>(T item, double amount, double since) {}

  private final transient Rules rules;
  private final transient ItemFunction<? super T, ? extends Number> amounts;
  private final transient Deque<Request<T>> adders = new ArrayDeque<>();
  private final transient Deque<Request<T>> takers = new ArrayDeque<>();
  private final transient Outbox<T> addedItems = new Outbox<>();
  private final transient Outbox<T> takenItems = new Outbox<>();
  private final transient Outbox<T> refusedItems = new Outbox<>();
  private final transient Outbox<Double> newOrders = new Outbox<>();
  private transient double sentLevel;

  /** The level, with all that is on order or waits to be added, less all that takers wait for. */
  private transient double position;

  private transient double levelTime;
  private transient double summedTo;
  private transient long refusals;
  private transient long orderCount;

  final Occupancy line = new Occupancy();
  final Occupancy addLine = new Occupancy();
  double level;
  double onOrder;

  /**
   * Makes a stock.
   *
   * @param capacity the highest level, which may be infinite
   * @param level the first level
   * @param amount what an item adds or takes
   */
  public Stock(double capacity, double level, ItemFunction<? super T, ? extends Number> amount) {
    this(
        new Rules(capacity, Integer.MAX_VALUE, Double.NEGATIVE_INFINITY, 0),
        level,
        requireNonNull(amount));
    Require.that(
        Require.notNegative("The level", level) <= capacity,
        "The capacity",
        capacity,
        "at least the level");
  }

  private Stock(Rules rules, double level, ItemFunction<? super T, ? extends Number> amounts) {
    this.rules = rules;
    this.amounts = amounts;
    this.level = level;
    sentLevel = level;
    position = level;
  }

  /**
   * Turns away a taker that would have to wait in a full line. With 0, every shortage is a lost
   * sale.
   *
   * @param limit how many takers may wait
   * @return the new stock
   */
  public Stock<T> withLineLimit(int limit) {
    return new Stock<T>(
        new Rules(
            rules.capacity,
            Require.atLeast(0, "The line's limit", limit),
            rules.reorderAt,
            rules.orderUpTo),
        level,
        amounts);
  }

  /**
   * Sends an amount on {@code orders} whenever the stock's position falls to a point. The position
   * is the level, plus what is on order or waits to be added, less what takers wait for. Whatever
   * comes on {@code add} counts against the orders.
   *
   * @param point the position at or below which it orders
   * @param upTo the position that an order brings it back to
   * @return the new stock
   */
  public Stock<T> withReorder(double point, double upTo) {
    Require.that(
        Require.finite("The reorder point", point)
                < Require.finite("The level to order up to", upTo)
            && upTo <= rules.capacity,
        "The level to order up to",
        upTo,
        "above the reorder point and within the capacity");
    return new Stock<T>(new Rules(rules.capacity, rules.limit, point, upTo), level, amounts);
  }

  @Override
  void begin(double now, RandomGenerator random) {
    summedTo = now;
    reorder();
    due = newOrders.isEmpty() ? NEVER : now;
  }

  @DeltaExt
  void receive(
      @Now double time, @InPort(optional = true) Bag<T> add, @InPort(optional = true) Bag<T> take) {
    double now = clockAt(time);
    levelTime += level * (now - summedTo);
    summedTo = now;
    for (T item : add) {
      Request<T> request = requestOf(item, now);
      double expected = Math.min(onOrder, request.amount);
      onOrder = Sums.of(onOrder, -expected);
      position = Sums.of(position, Sums.of(request.amount, -expected));
      adders.add(request);
      addLine.enter(now);
    }
    serve(now);
    take.forEach(item -> admit(requestOf(item, now), now));
    reorder();
    due = now;
  }

  private Request<T> requestOf(T item, double now) {
    double amount = Require.<T, Number>of("The amount", amounts, item).doubleValue();
    if (!(amount >= 0 && amount <= rules.capacity && Double.isFinite(amount))) {
      Require.that(
          false,
          "The amount of " + item,
          amount,
          "finite, and from 0 to the capacity of " + rules.capacity);
    }
    return new Request<>(item, amount, now);
  }

  private void admit(Request<T> taker, double now) {
    if (takers.size() >= rules.limit && !(takers.isEmpty() && taker.amount <= level)) {
      refusedItems.add(taker.item);
      refusals++;
      return;
    }
    position = Sums.of(position, -taker.amount);
    takers.add(taker);
    line.enter(now);
    serve(now);
  }

  /** Each side may make room for the other, so they take turns until neither can go on. */
  private void serve(double now) {
    while (true) {
      if (!adders.isEmpty() && Sums.of(level, adders.element().amount) <= rules.capacity) {
        Request<T> adder = adders.remove();
        level = Sums.of(level, adder.amount);
        addLine.leave(adder.since, now);
        addedItems.add(adder.item);
      } else if (!takers.isEmpty() && takers.element().amount <= level) {
        Request<T> taker = takers.remove();
        level = Sums.of(level, -taker.amount);
        line.leave(taker.since, now);
        takenItems.add(taker.item);
      } else {
        return;
      }
    }
  }

  private void reorder() {
    if (position <= rules.reorderAt) {
      double amount = Sums.of(rules.orderUpTo, -position);
      newOrders.add(amount);
      onOrder = Sums.of(onOrder, amount);
      position = rules.orderUpTo;
      orderCount++;
    }
  }

  @Output
  void send(
      @OutPort Out<T> added,
      @OutPort Out<T> taken,
      @OutPort Out<T> turnedAway,
      @OutPort Out<Double> orders,
      @OutPort Out<Double> levels) {
    addedItems.sendOn(added);
    takenItems.sendOn(taken);
    refusedItems.sendOn(turnedAway);
    newOrders.sendOn(orders);
    if (level != sentLevel) {
      levels.send(level);
    }
  }

  @DeltaInt
  void rest() {
    List.of(addedItems, takenItems, refusedItems, newOrders).forEach(Outbox::clear);
    sentLevel = level;
    due = NEVER;
  }

  @Override
  void report(Figures figures, double now, double span) {
    figures.mean("meanLevel", levelTime + level * (now - summedTo), span);
    line.report(figures, "line", "wait", now, span);
    addLine.report(figures, "addLine", "addWait", now, span);
    figures.count("served", (double) line.left());
    figures.count("turnedAway", (double) refusals);
    figures.count("ordered", (double) orderCount);
    figures.mean("lost", (double) refusals, (double) (refusals + line.left()));
  }
}
