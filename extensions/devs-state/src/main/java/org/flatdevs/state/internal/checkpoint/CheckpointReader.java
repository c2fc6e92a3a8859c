package org.flatdevs.state.internal.checkpoint;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.flatdevs.TraceListener;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.PortList;
import org.flatdevs.internal.engine.RunState;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.state.internal.format.ByteReader;
import org.flatdevs.state.internal.image.RunSnapshot;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/** Takes a simulation to a checkpoint, or refuses the file and leaves the simulation as it was. */
public final class CheckpointReader {
  private record Arrival(long tick, int port, int index) {}

  private final Driver<?> driver;
  private final ByteReader in;
  private final Structure structure;
  private final PortList ports;

  /** Version 1 has no populations, no counts of them, and no index with an input. */
  private final boolean isFirstVersion;

  /** Null unless the fixed models are in parts beside this file. */
  private final @Nullable Path head;

  private CheckpointReader(Driver<?> driver, Path file, ByteReader in, int version) {
    head = version == CheckedFile.IN_PARTS ? file : null;
    isFirstVersion = version == 1;
    this.driver = driver;
    this.in = in;
    structure = driver.assembled();
    ports = structure.type(Structure.ROOT).inputs();
  }

  /** The {@code recipe} says how the command line made the model, and is otherwise empty. */
  public static void resume(Driver<?> driver, String recipe, Path file) {
    CheckedFile.read(
        file,
        (in, version) -> {
          RunIdentity.read(in).requireSameAs(RunIdentity.of(driver, recipe));
          return new CheckpointReader(driver, file, in, version).resume();
        });
  }

  private RunState resume() {
    long tick = in.count();
    double time = in.real();
    ByteReader.require(
        tick >= 0 && tick <= Clock.LAST && time >= 0 && Double.isFinite(time),
        "its time is out of range");
    long step = total();
    long cycles = total();
    Counts counts = readCounts();
    long injected = total();
    if (!isFirstVersion) {
      counts.births = total();
      counts.retirements = total();
      counts.dropped = total();
    }
    boolean isRemote = structure.modelList().remote != null;
    if (isRemote && head == null) {
      throw new IllegalArgumentException(
          "a local engine wrote it in one piece, and the deferred components of this run are on"
              + " nodes. Resume it on a local engine.");
    }
    PartFiles parts = head == null ? null : PartFiles.read(head, tick, in);
    int[] stored = parts == null ? IntStream.range(0, structure.size()).toArray() : readCoupled();
    EventTimes times =
        parts == null ? readTimes(tick) : EventTimes.passive(isRemote ? 0 : structure.size(), tick);
    Map<String, RunState.Bookmark> bookmarks = readBookmarks();
    List<Arrival> arrivals = readArrivals(tick);
    int queued = arrivals.size();
    arrivals.addAll(readArrivals(0));
    if (parts != null) {
      parts.requireWhole();
    }
    // What follows changes the modeller's objects, so a refusal puts them back.
    RunSnapshot before = isRemote ? null : new RunSnapshot(driver, Scope.WHOLE, "A checkpoint");
    try {
      if (parts != null && !isRemote) {
        readLocally(parts, times);
      }
      StoredMembers members =
          isFirstVersion
              ? StoredMembers.none()
              : StoredMembers.read(before == null ? List.of() : before.populations(), tick, in);
      SharedParameters parameters =
          isFirstVersion
              ? SharedParameters.none()
              : SharedParameters.read(structure, StoredModels.scopeOf(structure), in);
      List<@Nullable Object> built =
          new StoredModels(structure, stored, members, parameters).read(in, arrivals.size());
      List<RunState.Input> inputs =
          inputsOf(arrivals, built.subList(members.roots.size(), built.size()));
      RunState run =
          new RunState(
              tick,
              time,
              step,
              cycles,
              counts,
              injected,
              times,
              members.with(built),
              inputs.subList(0, queued),
              inputs.subList(queued, inputs.size()),
              bookmarks);
      driver.restore(run, () -> startFrom(parts));
      return run;
    } catch (RuntimeException refused) {
      startFrom(null);
      if (before != null) {
        before.restore();
      }
      throw refused;
    }
  }

  private void startFrom(@Nullable PartFiles parts) {
    if (driver.engine() instanceof StoredInParts engine) {
      engine.startFrom(parts);
    }
  }

  private int[] readCoupled() {
    int[] coupled = new int[in.length(1)];
    for (int i = 0; i < coupled.length; i++) {
      coupled[i] = in.index(structure.size());
      ByteReader.require(
          !structure.type(coupled[i]).isAtomic() && (i == 0 || coupled[i] > coupled[i - 1]),
          "it lists a coupled model that is not there");
      if (structure.modelList().isRemote(coupled[i])) {
        throw new IllegalArgumentException(
            structure.modelList().describe(coupled[i]) + " is deferred in this run, but was not.");
      }
    }
    return coupled;
  }

  private void readLocally(PartFiles parts, EventTimes times) {
    ModelList list = structure.modelList();

    new PartStore(
            list,
            IntStream.range(0, list.size()).toArray(),
            new OwnClasses(list),
            object -> structure.find(object) >= 0)
        .read(parts, list.atomics(), times);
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
        times.last()[model] = StoredTimes.readLast(tick, in);
        times.next()[model] = StoredTimes.readNext(tick, in);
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
      long tick = in.count();
      int port = ports.find(in.text());
      long index = isFirstVersion ? TraceListener.NO_INDEX : in.whole();
      ByteReader.require(
          tick >= earliest && tick <= Clock.BEYOND && port >= 0,
          "an input has no such time or port");
      ByteReader.require(
          ports.isIndexed(port)
              ? index >= 0 && index <= Integer.MAX_VALUE
              : index == TraceListener.NO_INDEX,
          "an input has no such index");
      arrivals.add(new Arrival(tick, port, (int) index));
    }
    return arrivals;
  }

  private List<RunState.Input> inputsOf(List<Arrival> arrivals, List<@Nullable Object> messages) {
    List<RunState.Input> inputs = new ArrayList<>();
    for (Arrival arrival : arrivals) {
      Object message = messages.get(inputs.size());
      ByteReader.require(
          ports.messageType(arrival.port).isInstance(message), "an input does not fit its port");
      inputs.add(
          new RunState.Input(arrival.tick, arrival.port, arrival.index, requireNonNull(message)));
    }
    return inputs;
  }
}
