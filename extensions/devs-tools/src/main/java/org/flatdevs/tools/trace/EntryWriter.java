package org.flatdevs.tools.trace;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import org.flatdevs.Cycle;

/** Writes entries in one format. */
interface EntryWriter extends Closeable {
  void write(Entry entry) throws IOException;

  /** The run has gone to a snapshot. Returns whether each model's state must be written again. */
  default boolean restore(Cycle cycle) throws IOException {
    return false;
  }

  /** Comes once, before {@link #close}, with the time that the run has reached. */
  default void end(BigDecimal time) throws IOException {}
}
