package org.flatdevs.blocks;

import java.util.List;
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
 * Takes lists on {@code in}, and sends their items on {@code out}, in order and with no delay. Its
 * figure is the count of items {@code passed}.
 *
 * @param <T> the type of the items
 */
@Atomic
public final class Unbatch<T> extends Block {
  private final transient Outbox<T> leaving = new Outbox<>();

  long passed;

  /** Makes the block. */
  public Unbatch() {}

  @DeltaExt
  void receive(@Now double now, @InPort Bag<List<T>> in) {
    for (List<T> batch : in) {
      batch.forEach(leaving::add);
      passed += batch.size();
    }
    due = now;
  }

  @Output
  void send(@OutPort Out<T> out) {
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
