package org.flatdevs.parallel.internal.drive;

import java.util.List;
import org.flatdevs.internal.kernel.Times;
import org.flatdevs.parallel.internal.process.Command;
import org.flatdevs.parallel.internal.process.Orders;
import org.flatdevs.parallel.internal.process.Packing;
import org.flatdevs.parallel.internal.process.Transport;

/** Where the partitions of one simulation are. */
public interface Sites {
  /** The caller's end of a run in which each partition goes on by itself. */
  interface Run extends Transport, AutoCloseable {
    /** Lets the run go on for a short while, or less if a signal comes. */
    void await();

    /** Ends the run, whether or not every process has finished. */
    @Override
    void close();
  }

  /** Has some partitions each carry out one command, and gives the replies in the same order. */
  List<Command.Reply> ask(List<Command> commands);

  Run start(Orders orders);

  /** The times of one partition's models. */
  Times timesOf(int partition);

  Packing packing();

  /** Whether the partitions run on the modeller's own objects. */
  boolean shareMemory();

  /** Brings the modeller's objects up to date. */
  void settle();

  /** Hears that an instant is complete, for the message if a site is lost later. */
  default void noteComplete(long tick) {}

  /** It may be called twice. */
  void close();
}
