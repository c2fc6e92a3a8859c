package org.flatdevs.blocks;

import static java.util.Objects.requireNonNull;

import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.jspecify.annotations.Nullable;

/**
 * Takes items on {@code in}, and counts them. If it knows when they were born, it sends each one's
 * time in the system on {@code times}. Its figures are the count {@code received}, their {@code
 * rate}, and their mean {@code time}.
 *
 * @param <T> the type of the items
 */
@Atomic
public final class Sink<T> extends Block {
  private final transient @Nullable ItemFunction<? super T, Double> born;
  private final transient Outbox<Double> ages = new Outbox<>();
  private transient double totalAge;

  long received;

  /** Makes a sink that only counts. */
  public Sink() {
    born = null;
  }

  /**
   * Makes a sink that also times its items.
   *
   * @param born when an item entered the system
   */
  public Sink(ItemFunction<? super T, Double> born) {
    this.born = requireNonNull(born);
  }

  @DeltaExt
  void receive(@Now double time, @InPort Bag<T> in) {
    received += in.size();
    if (born != null) {
      due = clockAt(time);
      for (T item : in) {
        double birth =
            Require.finite(
                "The time of birth", Require.<T, Double>of("The time of birth", born, item));
        // A source's time may lie a part of a tick after the time at which others see its item.
        double age = Math.max(0, Sums.of(due, -birth));
        totalAge += age;
        ages.add(age);
      }
    }
  }

  @Output
  void send(@OutPort Out<Double> times) {
    ages.sendOn(times);
  }

  @DeltaInt
  void rest() {
    ages.clear();
    due = NEVER;
  }

  @Override
  void report(Figures figures, double now, double span) {
    figures.count("received", (double) received);
    figures.mean("rate", (double) received, span);
    figures.mean("time", totalAge, born == null ? 0 : (double) received);
  }
}
