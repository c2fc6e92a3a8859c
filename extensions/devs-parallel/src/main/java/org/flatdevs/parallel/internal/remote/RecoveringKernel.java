package org.flatdevs.parallel.internal.remote;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flatdevs.AssemblyException;
import org.flatdevs.EngineException;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.internal.engine.CycleLog;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.Kernel;
import org.flatdevs.internal.engine.RoundingListener;
import org.flatdevs.internal.engine.RunsAhead;
import org.flatdevs.internal.engine.Setup;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.parallel.internal.split.Algorithm;
import org.flatdevs.parallel.internal.split.Options;
import org.flatdevs.state.internal.checkpoint.PartFiles;
import org.jspecify.annotations.Nullable;

/**
 * The kernel of a cluster, which survives a lost node once its parts have been saved. It puts the
 * model on the nodes that remain, loads those parts, and runs unobserved up to the very cycle that
 * the run had reached. So nothing above it notices, and no event is reported twice or left out.
 */
final class RecoveringKernel implements RunsAhead {
  private static final System.Logger LOG = System.getLogger("org.flatdevs.cluster");

  /** How often nodes may be lost in a row, before the run has got back to where it was. */
  private static final int MOST_TRIES = 8;

  private final Setup setup;

  private final Sender sender;

  /** What the current kernel's counts lack of the run's. */
  private final Counts earlier = new Counts();

  private Options options;
  private Sender.Placed placed;
  private @Nullable SavedMoment saved;
  private @Nullable CycleLog log;
  private boolean isAhead;
  private boolean isReplaying;
  private boolean isClosed;
  private long cycles;
  private long recoveries;

  /** With {@code from}, the kernel starts at the moment of a checkpoint's files. */
  RecoveringKernel(
      Sender.Placed placed, Setup setup, Options options, Sender sender, @Nullable PartFiles from) {
    this.placed = placed;
    this.setup = setup;
    this.options = options;
    this.sender = sender;
    if (from != null) {
      saved = new SavedMoment(from, counts());
      saved.isKept = true;
    }
  }

  long cycles() {
    return cycles;
  }

  /** Asks something of the nodes, between cycles. */
  <T> T with(Function<RemoteHosts, T> request) {
    if (isAhead || isClosed) {
      throw new IllegalStateException(
          isClosed
              ? "The deferred components went with their nodes when this simulation ended."
              : "An observer cannot read a deferred component while the nodes run ahead of it. Use"
                  + " a TraceListener whose readsState() is true.");
    }
    while (true) {
      try {
        return request.apply(placed.hosts());
      } catch (EngineException failure) {
        recoverFrom(failure);
      }
    }
  }

  /** A step that fails has told nobody of anything, so it is simply made again. */
  private void step(Consumer<RunsAhead> step) {
    with(
        hosts -> {
          step.accept(placed.kernel());
          return hosts;
        });
  }

  PartFiles writeParts(Path folder, long tick) {
    PartFiles files = with(hosts -> hosts.writeParts(folder, tick));
    forgetParts();
    saved = new SavedMoment(files, counts());
    return files;
  }

  void forgetParts() {
    if (saved != null) {
      saved.discard();
    }
    saved = null;
  }

  void keepParts() {
    requireNonNull(saved).isKept = true;
  }

  private void recoverFrom(EngineException loss) {
    SavedMoment moment = saved;
    NodeGroup nodes = placed.hosts().requests.nodes;
    if (moment == null || !nodes.hasLostNode()) {
      throw loss;
    }
    double time = setup.clock().toTime(moment.files.tick());
    LOG.log(
        System.Logger.Level.WARNING,
        loss.getMessage() + " The run goes on from its checkpoint at time " + time + ".");
    for (int tries = 1; ; tries++) {
      try {
        moment.files.requireWhole();
        nodes = nodes.remaining(options.partitions());
        restart(moment, nodes);
        return;
      } catch (EngineException | IllegalArgumentException | UncheckedIOException failure) {
        nodes.close();
        if (failure instanceof AssemblyException && options.algorithm() == Algorithm.CONSERVATIVE) {
          // The new cuts may fall where there is no lookahead.
          LOG.log(
              System.Logger.Level.WARNING,
              failure.getMessage() + " The run tries the peer-to-peer protocol instead.");
          options = options.with(Algorithm.PEER_TO_PEER, options.partitions());
        } else if (!(failure instanceof EngineException)
            || !nodes.hasLostNode()
            || tries >= MOST_TRIES) {
          EngineException ended =
              new EngineException(
                  loss.getMessage()
                      + " The run cannot go on from its checkpoint at time "
                      + time
                      + ": "
                      + failure.getMessage());
          ended.initCause(failure);
          throw ended;
        }
      }
    }
  }

  private void restart(SavedMoment moment, NodeGroup nodes) {
    long tick = moment.files.tick();
    Structure tree = setup.structure();
    RoundingListener unlessReplayed =
        (model, at, asked, error, toZero) -> {
          if (!isReplaying) {
            setup.roundings().rounded(model, at, asked, error, toZero);
          }
        };
    Setup again =
        new Setup(
            tree,
            setup.dispatch(),
            setup.settings(),
            setup.clock(),
            tick,
            EventTimes.passive(tree.modelList().remote == null ? tree.size() : 0, tick),
            unlessReplayed);
    isReplaying = true;
    placed =
        sender.place(
            again, options.with(options.algorithm(), nodes.size()), () -> nodes, moment.files);
    earlier.clear();
    earlier.add(moment.counts, 1);
    moment.journal.replay(placed.kernel());
    isReplaying = false;
    placed.hosts().unsettleAll();
    placed.kernel().record(log);
    recoveries++;
  }

  @Override
  public void runAhead(long now, long step, long limit, long watchedStep, Host host) {
    Reports reports = new Reports(host);
    try {
      isAhead = true;
      placed.kernel().runAhead(now, step, limit, watchedStep, reports);
    } catch (EngineException failure) {
      recoverFrom(failure);
      if (reports.isInstantOpen && next() > reports.tick) {
        host.endInstant();
      }
    } finally {
      isAhead = false;
    }
  }

  /** Notes how far the run has been reported. */
  private final class Reports implements Host {
    private final Host host;
    private long tick;
    private boolean isInstantOpen;

    Reports(Host host) {
      this.host = host;
    }

    @Override
    public void beginCycle(long at, long step) {
      tick = at;
      host.beginCycle(at, step);
    }

    @Override
    public void endCycle() {
      isInstantOpen = true;
      noteCycle(tick);
      host.endCycle();
    }

    @Override
    public void endInstant() {
      isInstantOpen = false;
      host.endInstant();
    }

    @Override
    public boolean wantsPause() {
      return host.wantsPause();
    }
  }

  private void noteCycle(long tick) {
    cycles++;
    if (saved != null) {
      saved.journal.endCycle(tick);
    }
  }

  @Override
  public void output(long now) {
    step(kernel -> kernel.output(now));
    if (saved != null) {
      saved.journal.open(now);
    }
  }

  @Override
  public void input(long now, int port, int index, Object message) {
    placed.kernel().input(now, port, index, message);
    note(now, -1, port, index, message);
  }

  @Override
  public void receive(long now, int place, int port, int index, Object message) {
    placed.kernel().receive(now, place, port, index, message);
    note(now, place, port, index, message);
  }

  private void note(long now, int place, int port, int index, Object message) {
    if (saved != null) {
      saved.journal.open(now).add(place, port, index, message, placed.hosts().codec());
    }
  }

  @Override
  public void transition(long now) {
    step(kernel -> kernel.transition(now));
    noteCycle(now);
    if (saved != null && saved.journal.isFull()) {
      saveAgain(saved, now);
    }
  }

  private void saveAgain(SavedMoment before, long now) {
    try {
      writeParts(Path.of(before.files.folder()), now);
    } catch (IllegalArgumentException | UncheckedIOException failure) {
      LOG.log(
          System.Logger.Level.WARNING,
          failure.getMessage() + " Until its next checkpoint, the run cannot survive a lost node.");
      forgetParts();
    }
  }

  @Override
  public long next() {
    return placed.kernel().next();
  }

  @Override
  public boolean waitsForObservers() {
    return false;
  }

  @Override
  public void record(@Nullable CycleLog recording) {
    log = recording;
    placed.kernel().record(recording);
  }

  @Override
  public boolean copiesWatchList() {
    return true;
  }

  @Override
  public Kernel fixedPart() {
    return placed.kernel();
  }

  private Counts counts() {
    Counts counts = new Counts();
    counts.add(earlier, 1);
    placed.kernel().addCounts(counts);
    return counts;
  }

  @Override
  public void addCounts(Counts total) {
    total.add(counts(), 1);
  }

  @Override
  public void saveTimes(long[] last, long[] next) {
    step(kernel -> kernel.saveTimes(last, next));
  }

  @Override
  public void settle() {
    step(Kernel::settle);
  }

  @Override
  public Map<String, Long> engineCounts() {
    Map<String, Long> all = new TreeMap<>(placed.kernel().engineCounts());
    if (recoveries > 0) {
      all.put("recoveries from a lost node", recoveries);
    }
    return all;
  }

  @Override
  public void close() {
    isClosed = true;
    placed.kernel().close();
    forgetParts();
  }
}
