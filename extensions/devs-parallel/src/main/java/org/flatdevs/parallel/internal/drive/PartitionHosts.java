package org.flatdevs.parallel.internal.drive;

import java.util.List;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.parallel.internal.process.Command;
import org.flatdevs.parallel.internal.process.MessageCodec;
import org.flatdevs.parallel.internal.process.RunParameters;
import org.flatdevs.parallel.internal.process.Transport;

/** Where the partitions of one simulation are. */
public interface PartitionHosts {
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

  Run start(RunParameters parameters);

  /** The times of one partition's models. */
  EventTimes timesOf(int partition);

  MessageCodec codec();

  /** Whether the partitions run on the modeller's own objects. */
  boolean shareMemory();

  /** Brings the modeller's objects up to date. */
  void settle();

  /** Hears that an instant is complete, for the message if a site is lost later. */
  default void noteComplete(long tick) {}

  /** It may be called twice. */
  void close();
}
