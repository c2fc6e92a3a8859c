package org.flatdevs.state.internal.checkpoint;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.PortList;
import org.flatdevs.internal.engine.RunState;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.state.internal.format.ByteReader;
import org.flatdevs.state.internal.image.RunSnapshot;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/** Takes a simulation to a checkpoint, or refuses the file and leaves the simulation as it was. */
public final class CheckpointReader {
  private record Arrival(long tick, int port) {}

  private final Driver<?> driver;
  private final ByteReader in;
  private final Structure structure;
  private final PortList ports;

  private CheckpointReader(Driver<?> driver, ByteReader in) {
    this.driver = driver;
    this.in = in;
    structure = driver.assembled();
    ports = structure.type(Structure.ROOT).inputs();
  }

  /** The {@code recipe} says how the command line made the model, and is otherwise empty. */
  public static void resume(Driver<?> driver, String recipe, Path file) {
    RunState run =
        CheckedFile.read(
            file,
            in -> {
              RunIdentity.read(in).requireSameAs(RunIdentity.of(driver, recipe));
              return new CheckpointReader(driver, in).readRun();
            });
    driver.restore(run, () -> {});
  }

  private RunState readRun() {
    long tick = in.count();
    double time = in.real();
    ByteReader.require(
        tick >= 0 && tick <= Clock.LAST && time >= 0 && Double.isFinite(time),
        "its time is out of range");
    long step = total();
    long cycles = total();
    Counts counts = readCounts();
    long injected = total();
    EventTimes times = readTimes(tick);
    Map<String, RunState.Bookmark> bookmarks = readBookmarks();
    List<Arrival> arrivals = readArrivals(tick);
    int queued = arrivals.size();
    arrivals.addAll(readArrivals(0));
    List<RunState.Input> inputs = readObjects(arrivals);
    return new RunState(
        tick,
        time,
        step,
        cycles,
        counts,
        injected,
        times,
        inputs.subList(0, queued),
        inputs.subList(queued, inputs.size()),
        bookmarks);
  }

  private long total() {
    long total = in.count();
    ByteReader.require(total >= 0, "a count is out of range");
    return total;
  }

  private Counts readCounts() {
    Counts counts = new Counts();
    counts.internal = total();
    counts.external = total();
    counts.confluent = total();
    counts.sent = total();
    counts.delivered = total();
    counts.roundedToZero = total();
    return counts;
  }

  private EventTimes readTimes(long tick) {
    EventTimes times = EventTimes.passive(structure.size(), tick);
    for (int model = 0; model < structure.size(); model++) {
      if (structure.type(model).isAtomic()) {
        long last = in.whole();
        long next = total();
        ByteReader.require(
            last <= tick
                && last >= -Clock.LAST
                && next - CheckpointWriter.FIRST_TICK <= Clock.LAST - tick,
            "a model's time is out of range");
        times.last()[model] = last;
        times.next()[model] =
            next == CheckpointWriter.PASSIVE
                ? Clock.NEVER
                : next == CheckpointWriter.BEYOND
                    ? Clock.BEYOND
                    : next - CheckpointWriter.FIRST_TICK + tick;
      }
    }
    return times;
  }

  private Map<String, RunState.Bookmark> readBookmarks() {
    Map<String, RunState.Bookmark> bookmarks = new TreeMap<>();
    for (int left = in.length(4); left > 0; left--) {
      String key = in.text();
      RunState.Bookmark bookmark = new RunState.Bookmark(in.text(), total(), total());
      if (bookmark.queued() < bookmark.size() && !driver.bookmarks().containsKey(key)) {
        throw new IllegalArgumentException(
            "its run had not read all of "
                + bookmark.name()
                + ". Give this run the same input, unchanged, before it resumes.");
      }
      bookmarks.put(key, bookmark);
    }
    return bookmarks;
  }

  private List<Arrival> readArrivals(long earliest) {
    List<Arrival> arrivals = new ArrayList<>();
    for (int left = in.length(2); left > 0; left--) {
      Arrival next = new Arrival(in.count(), ports.find(in.text()));
      ByteReader.require(
          next.tick >= earliest && next.tick <= Clock.BEYOND && next.port >= 0,
          "an input has no such time or port");
      arrivals.add(next);
    }
    return arrivals;
  }

  /** This changes the modeller's objects, so a refusal puts them back. */
  private List<RunState.Input> readObjects(List<Arrival> arrivals) {
    RunSnapshot before = new RunSnapshot(driver, Scope.WHOLE, "A checkpoint");
    try {
      List<@Nullable Object> messages = new StoredModels(structure).read(in, arrivals.size());
      List<RunState.Input> inputs = new ArrayList<>();
      for (Arrival arrival : arrivals) {
        Object message = messages.get(inputs.size());
        ByteReader.require(
            ports.messageType(arrival.port).isInstance(message), "an input does not fit its port");
        inputs.add(new RunState.Input(arrival.tick, arrival.port, requireNonNull(message)));
      }
      return inputs;
    } catch (RuntimeException refused) {
      before.restore();
      throw refused;
    }
  }
}
