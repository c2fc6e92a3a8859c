package org.flatdevs.tools.events;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flatdevs.InputPort;
import org.flatdevs.RealTime;
import org.flatdevs.Simulation;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.tools.internal.events.EventFeed;

/**
 * A file of input for a simulation's root model. It is checked in full when it is opened, and then
 * read a little at a time as the run goes on, so its size does not matter.
 *
 * <p>Run the simulation through this class while the file is open. When a snapshot is restored, the
 * file goes back with it, which means reading it again up to that place.
 */
public final class EventFile implements AutoCloseable {
  private final Driver<?> driver;
  private final EventFeed feed;

  private EventFile(Simulation<?> simulation, List<EventFeed.Source> sources) {
    driver = Driver.of(simulation);
    feed = new EventFeed(simulation, sources);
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
    return new EventFile(simulation, List.of(new EventFeed.Source(Optional.empty(), file)));
  }

  /**
   * Opens and checks a file for each of some ports, and merges their events by time.
   *
   * @param simulation the run to feed
   * @param files for an input port of the root model, its rows of times and values
   * @return the open files, as one
   * @throws IllegalArgumentException if a row is wrong or ambiguous. It names the file, the line
   *     and the cause
   * @throws java.io.UncheckedIOException if a file cannot be read
   */
  public static EventFile openByPort(
      Simulation<?> simulation, Map<? extends InputPort<?>, Path> files) {
    return new EventFile(
        simulation,
        files.entrySet().stream()
            .sorted(Comparator.comparing(entry -> entry.getKey().name()))
            .map(entry -> new EventFeed.Source(Optional.of(entry.getKey()), entry.getValue()))
            .toList());
  }

  /**
   * Counts the events.
   *
   * @return how many the whole file holds
   */
  public long size() {
    return feed.size();
  }

  /**
   * Tells when the file ends.
   *
   * @return the time of the last event, or 0 if there is none
   */
  public double lastTime() {
    return feed.lastTime();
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
    if (feed.queueThrough(driver.clock().lastTickOf(time))) {
      driver.runUntil(time);
    }
  }

  /**
   * Does what {@link RealTime#runUntil} does, with the file's events as input.
   *
   * @param realTime paces this file's simulation
   * @param time now or later
   */
  public void runUntil(RealTime realTime, double time) {
    if (feed.queueThrough(driver.clock().lastTickOf(time), realTime)) {
      realTime.runUntil(time);
    }
  }

  /** Closes the file. The simulation stays open. */
  @Override
  public void close() {
    feed.close();
  }
}
