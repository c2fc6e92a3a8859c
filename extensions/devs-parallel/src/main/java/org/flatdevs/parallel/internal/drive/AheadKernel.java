package org.flatdevs.parallel.internal.drive;

import java.util.stream.LongStream;
import org.flatdevs.EngineException;
import org.flatdevs.internal.kernel.Counts;
import org.flatdevs.internal.kernel.RunsAhead;
import org.flatdevs.parallel.internal.process.Orders;
import org.flatdevs.parallel.internal.process.Signal;
import org.flatdevs.parallel.internal.process.Stamp;
import org.flatdevs.parallel.internal.split.Algorithm;
import org.jspecify.annotations.Nullable;

/**
 * Lets the partitions run by themselves, and reports each cycle once the global virtual time has
 * passed it. To pause, it halts them all, asks how far each has got, and lets the rest catch up
 * with the furthest.
 */
final class AheadKernel extends PartitionedKernel implements RunsAhead {
  private final int partitions;
  private @Nullable Commit running;

  AheadKernel(Launch launch, Sites sites, Counts counts) {
    super(launch, sites, counts);
    partitions = launch.options().partitions();
  }

  @Override
  public boolean waitsForObservers() {
    return launch.options().algorithm() == Algorithm.PEER_TO_PEER && sites.shareMemory();
  }

  @Override
  public long next() {
    return running == null ? super.next() : running.upcoming.tick();
  }

  @Override
  public void runAhead(long now, long step, long limit, long watchedStep, Host host) {
    shareWatchList();
    boolean inStep = waitsForObservers() && journal != null;
    boolean traced = journal != null && journal.recordsTransitions;
    Orders orders =
        new Orders(
            launch.options().algorithm(),
            partitions,
            new Stamp(now, step),
            limit,
            inStep ? 1 : launch.options().cyclesAhead(),
            traced ? 0 : watchedStep);
    try (Sites.Run run = sites.start(orders)) {
      Commit commit = new Commit(run, orders, host, inStep);
      running = commit;
      try {
        commit.toTheEnd();
      } catch (EngineException lost) {
        throw lost;
      } catch (RuntimeException | Error fault) {
        commit.finishAfter(fault);
        throw fault;
      }
      commit.finish(commit.limit);
    } finally {
      running = null;
    }
  }

  /** The caller's side of one run. */
  private final class Commit {
    private final Sites.Run run;
    private final Host host;
    private final boolean inStep;
    private final Horizon horizon;
    private Stamp limit;
    private Stamp floor;
    private Stamp reported = Stamp.BEFORE;

    /** No cycle that is still to be reported is before this. */
    private Stamp upcoming;

    private boolean instantIsOpen;
    private boolean halting;
    private int unanswered;
    private Stamp furthest = Stamp.BEFORE;

    Commit(Sites.Run run, Orders orders, Host host, boolean inStep) {
      this.run = run;
      this.host = host;
      this.inStep = inStep;
      limit = Stamp.endOf(orders.limit());
      floor = orders.first();
      horizon = new Horizon(LongStream.of(next).mapToObj(floor::cycleAt).toArray(Stamp[]::new));
      upcoming = horizon.virtualTime();
    }

    void toTheEnd() {
      for (boolean news = true; ; news = read()) {
        if (news) {
          Stamp certain = horizon.virtualTime();
          reportBefore(certain);
          if (inStep
              && !reported.equals(Stamp.BEFORE)
              && !reported.isBefore(floor)
              && host.wantsPause()) {
            limit = reported;
          }
          if (limit.isBefore(certain)) {
            return;
          }
          if (floor.isBefore(certain)) {
            floor = certain;
            tellAll(new Signal.Floor(floor));
          }
        } else {
          run.await();
        }
        if (!halting && !inStep && host.wantsPause()) {
          halting = true;
          unanswered = partitions;
          tellAll(new Signal.Halt());
        }
      }
    }

    private boolean read() {
      boolean news = false;
      for (Signal signal = run.poll(); signal != null; signal = run.poll()) {
        news = true;
        if (signal instanceof Signal.Progress progress) {
          horizon.add(progress);
        } else if (signal instanceof Signal.Reached reached) {
          furthest = furthest.max(reached.stamp());
          if (--unanswered == 0) {
            limit = furthest.max(reported);
            tellAll(new Signal.Limit(limit));
          }
        }
      }
      return news;
    }

    private void reportBefore(Stamp certain) {
      for (Stamp cycle = horizon.firstCycle(); ; cycle = horizon.firstCycle()) {
        upcoming = cycle.min(certain);
        closeInstantBefore(upcoming.tick());
        if (!cycle.isBefore(certain) || limit.isBefore(cycle)) {
          return;
        }
        reported = cycle;
        host.beginCycle(cycle.tick(), cycle.step());
        merge(horizon.take(cycle));
        upcoming = horizon.firstCycle().min(certain);
        instantIsOpen = true;
        host.endCycle();
      }
    }

    private void closeInstantBefore(long tick) {
      if (instantIsOpen && tick > reported.tick()) {
        instantIsOpen = false;
        sites.noteComplete(reported.tick());
        host.endInstant();
      }
    }

    void finish(Stamp through) {
      tellAll(new Signal.Finish(through));
      for (int left = partitions; left > 0; ) {
        Signal signal = run.poll();
        if (signal instanceof Signal.Finished finished) {
          next[finished.from()] = finished.next();
          finished.counts().forEach((name, count) -> engineCounts.merge(name, count, Long::sum));
          left--;
        } else if (signal == null) {
          run.await();
        }
      }
      running = null;
      closeInstantBefore(next());
    }

    /** Takes the models back to the cycle that failed, so that no speculation is left in them. */
    void finishAfter(Throwable fault) {
      instantIsOpen = false;
      try {
        finish(reported);
      } catch (RuntimeException later) {
        fault.addSuppressed(later);
      }
    }

    private void tellAll(Signal signal) {
      for (int partition = 0; partition < partitions; partition++) {
        run.send(partition, signal);
      }
    }
  }
}
