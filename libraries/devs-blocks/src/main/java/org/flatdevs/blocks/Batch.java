package org.flatdevs.blocks;

import java.util.ArrayList;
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
 * Gathers items from {@code in}, and sends them on {@code out} as one immutable list. Its figures
 * are the items' mean {@code wait} and {@code line}, the count {@code batches}, and their mean
 * {@code size}.
 *
 * @param <T> the type of the items
 */
@Atomic
public final class Batch<T> extends Block {
  private final int size;
  private final double timeout;
  private final transient List<Waiting<T>> gathered = new ArrayList<>();
  private final transient Outbox<List<T>> full = new Outbox<>();
  private transient double deadline = NEVER;
  private transient long batches;

  final Occupancy line = new Occupancy();

  /**
   * Makes a block that waits for a whole batch, however long that takes.
   *
   * @param size the items in a batch
   */
  public Batch(int size) {
    this(Require.atLeast(1, "The size of a batch", size), NEVER);
  }

  private Batch(int size, double timeout) {
    this.size = size;
    this.timeout = timeout;
  }

  /**
   * Sends a smaller batch once its first item has waited long enough. An item that comes at just
   * that time starts the next batch.
   *
   * @param timeout the longest wait
   * @return the new block
   */
  public Batch<T> withTimeout(double timeout) {
    return new Batch<>(size, Require.notNegative("The timeout", timeout));
  }

  @DeltaExt
  void receive(@Now double time, @InPort Bag<T> in) {
    double now = clockAt(time);
    for (T item : in) {
      if (gathered.isEmpty()) {
        deadline = Sums.after(now, timeout);
      }
      gathered.add(new Waiting<>(item, now));
      line.enter(now);
      if (gathered.size() == size) {
        close(now);
      }
    }
    due = full.isEmpty() ? deadline : now;
  }

  @Output
  void send(@OutPort Out<List<T>> out) {
    full.sendOn(out);
  }

  @DeltaInt
  void advance() {
    double now = clockAt(due);
    full.clear();
    if (deadline <= now) {
      close(now);
    }
    due = full.isEmpty() ? deadline : now;
  }

  private void close(double now) {
    gathered.forEach(waiting -> line.leave(waiting.since(), now));
    full.add(List.copyOf(gathered.stream().map(Waiting::item).toList()));
    gathered.clear();
    deadline = NEVER;
    batches++;
  }

  @Override
  void report(Figures figures, double now, double span) {
    line.report(figures, "line", "wait", now, span);
    figures.count("batches", (double) batches);
    figures.mean("size", (double) line.left(), (double) batches);
  }
}
