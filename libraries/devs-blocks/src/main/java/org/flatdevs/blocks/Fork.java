package org.flatdevs.blocks;

import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

/**
 * Sends each item from {@code in} on every way {@code out[i]}, with no delay. A {@link Join} brings
 * them together again. Its figure is the count of items {@code passed}.
 *
 * @param <T> the type of the items
 */
@Atomic
public final class Fork<T> extends Block {
  private final int ways;
  private final transient Outbox<T> leaving = new Outbox<>();

  long passed;

  /**
   * Makes a fork.
   *
   * @param ways how many there are, from index 0
   */
  public Fork(int ways) {
    this.ways = Require.atLeast(1, "The number of ways", ways);
  }

  @DeltaExt
  void receive(@Now double now, @InPort Bag<T> in) {
    for (T item : in) {
      for (int way = 0; way < ways; way++) {
        leaving.add(way, item);
      }
    }
    passed += in.size();
    due = now;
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
