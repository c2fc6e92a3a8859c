package org.flatdevs.tools.events;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flatdevs.InputPort;
import org.flatdevs.RealTime;
import org.flatdevs.Simulation;
import org.flatdevs.internal.run.Checkpoint;
import org.flatdevs.internal.run.Driver;
import org.flatdevs.tools.internal.value.Mistake;
import org.jspecify.annotations.Nullable;

/**
 * A file of input for a simulation's root model. It is checked in full when it is opened, and then
 * read a little at a time as the run goes on, so its size does not matter.
 *
 * <p>Run the simulation through this class while the file is open. When a snapshot is restored, the
 * file goes back with it, which means reading it again up to that place.
 */
public final class EventFile implements AutoCloseable {
  private static final int ROWS_AHEAD = 1024;

  private final Path file;
  private final Simulation<?> simulation;
  private final Dialect dialect;
  private final long size;
  private final double lastTime;
  private Rows rows;
  private long queued;
  private Rows.@Nullable Row next;
  private double queuedThrough = -1;

  private EventFile(Path file, Simulation<?> simulation) throws IOException {
    this.file = file;
    this.simulation = simulation;
    List<InputPort<?>> ports = simulation.structure().inputs();
    if (ports.isEmpty()) {
      throw new Mistake(
          file + ": " + simulation.structure().type().getSimpleName() + " has no input port.");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new Mistake(
          file
              + ": this is not a plain file. An event file is read twice, so it cannot be a pipe.");
    }
    dialect = Dialect.of(file);
    long count = 0;
    double last = 0;
    try (Rows check = new Rows(dialect, ports)) {
      for (Rows.Row row = check.next(); row != null; row = check.next()) {
        requireInRange(row);
        count++;
        last = row.time();
      }
    }
    size = count;
    lastTime = last;
    rows = new Rows(dialect, ports);
    next = rows.next();
  }

  /**
   * Opens and checks a file.
   *
   * @param simulation the run to feed
   * @param file rows of times, ports and values
   * @return the open file
   * @throws IllegalArgumentException if a row is wrong or ambiguous. It names the line and the
   *     cause
   * @throws java.io.UncheckedIOException if the file cannot be read
   */
  public static EventFile open(Simulation<?> simulation, Path file) {
    try {
      return new EventFile(file, simulation);
    } catch (IOException failure) {
      throw Mistake.cannot("read", file, failure);
    }
  }

  /**
   * Counts the events.
   *
   * @return how many the whole file holds
   */
  public long size() {
    return size;
  }

  /**
   * Tells when the file ends.
   *
   * @return the time of the last event, or 0 if there is none
   */
  public double lastTime() {
    return lastTime;
  }

  /** Feeds the whole file, and runs until the model is passive. */
  public void run() {
    runUntil(Double.POSITIVE_INFINITY);
  }

  /**
   * Does what {@link Simulation#runUntil} does, with the file's events as input.
   *
   * @param time now or later. Later events are kept for a later call
   */
  public void runUntil(double time) {
    for (double unread = queue(); unread <= time && Double.isFinite(unread); unread = queue()) {
      simulation.runBefore(unread);
      if (simulation.time() < unread) {
        return;
      }
    }
    simulation.runUntil(time);
  }

  /**
   * Does what {@link RealTime#runUntil} does, with the file's events as input.
   *
   * @param realTime paces this file's simulation
   * @param time now or later
   */
  public void runUntil(RealTime realTime, double time) {
    for (double unread = queue(); unread <= time && Double.isFinite(unread); unread = queue()) {
      double justBefore = unread - gap(unread);
      realTime.runUntil(justBefore);
      if (simulation.time() < justBefore) {
        return;
      }
    }
    realTime.runUntil(time);
  }

  /**
   * Queues whole instants, once those before have been reached. Returns the first time left unread.
   */
  private double queue() {
    Map<Object, Long> bookmarks =
        simulation instanceof Driver<?> driver
            ? Checkpoint.bookmarksOf(driver)
            : new HashMap<>(Map.of(this, queued));
    seek(bookmarks.getOrDefault(this, 0L));
    if (queuedThrough <= simulation.time()) {
      for (int count = 0;
          next != null
              && (count < ROWS_AHEAD || next.time() <= queuedThrough + 2 * gap(queuedThrough));
          count++) {
        inject(next.port(), next);
        pass(next);
        bookmarks.put(this, queued);
      }
    }
    return next == null ? Double.POSITIVE_INFINITY : next.time();
  }

  private void pass(Rows.Row row) {
    queued++;
    queuedThrough = row.time();
    next = rows.next();
  }

  private void seek(long count) {
    if (count < queued) {
      try {
        rows.close();
        rows = new Rows(dialect, simulation.structure().inputs());
      } catch (IOException failure) {
        throw Mistake.cannot("read", file, failure);
      }
      queued = 0;
      queuedThrough = -1;
      next = rows.next();
    }
    while (next != null && queued < count) {
      pass(next);
    }
  }

  private double gap(double time) {
    return Math.max(simulation.settings().resolution(), 2 * Math.ulp(time));
  }

  @SuppressWarnings("unchecked") // The message was made for the port's type.
  private <T> void inject(InputPort<T> port, Rows.Row row) {
    try {
      simulation.inject(port, row.time(), (T) row.message());
    } catch (IllegalArgumentException refused) {
      throw new Mistake(String.valueOf(refused.getMessage())).at(file + ":" + row.line());
    }
  }

  private void requireInRange(Rows.Row row) {
    if (row.time() < simulation.time()
        || row.time() / simulation.settings().resolution() >= 0x1p63) {
      String cause =
          row.time() < simulation.time()
              ? "before the clock's reading of " + simulation.time()
              : "past the clock's range. Choose a coarser resolution";
      throw new Mistake("the time " + row.time() + " is " + cause + ".")
          .at(file + ":" + row.line());
    }
  }

  /** Closes the file. The simulation stays open. */
  @Override
  public void close() {
    try {
      rows.close();
    } catch (IOException failure) {
      throw Mistake.cannot("close", file, failure);
    }
  }
}
