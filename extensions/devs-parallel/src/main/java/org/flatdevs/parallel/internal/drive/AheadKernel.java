package org.flatdevs.parallel.internal.drive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.flatdevs.EngineException;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.internal.engine.RunsAhead;
import org.flatdevs.parallel.internal.process.CycleResult;
import org.flatdevs.parallel.internal.process.RunParameters;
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
  private static final int MOST_TRACED_AHEAD = 1024;

  private final int partitions;
  private @Nullable Commit running;

  AheadKernel(DividedModel divided, PartitionHosts hosts, Counts counts, long[] next) {
    super(divided, hosts, counts, next);
    partitions = divided.options().partitions();
  }

  @Override
  public boolean waitsForObservers() {
    return divided.options().algorithm() == Algorithm.PEER_TO_PEER && hosts.shareMemory();
  }

  @Override
  public long next() {
    return running == null ? super.next() : running.upcoming.tick();
  }

  @Override
  public void runAhead(long now, long step, long limit, long watchedStep, Host host) {
    shareWatchList();
    boolean inStep = waitsForObservers() && log != null;
    boolean traced = log != null && log.recordsTransitions;
    RunParameters parameters =
        new RunParameters(
            divided.options().algorithm(),
            partitions,
            new Stamp(now, step),
            limit,
            inStep ? 1 : cyclesAhead(traced),
            traced ? 0 : watchedStep);
    try (PartitionHosts.Run run = hosts.start(parameters)) {
      Commit commit = new Commit(run, parameters, host, inStep);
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

  /** The records of traced cycles wait in the caller's memory for as long as its listeners take. */
  private int cyclesAhead(boolean traced) {
    int most = divided.options().cyclesAhead();
    return traced && !hosts.shareMemory() ? Math.min(most, MOST_TRACED_AHEAD) : most;
  }

  /** The caller's side of one run. */
  private final class Commit {
    private final PartitionHosts.Run run;
    private final Host host;
    private final boolean inStep;
    private final GlobalVirtualTime gvt;
    private Stamp limit;
    private Stamp floor;
    private Stamp reported = Stamp.BEFORE;

    /** No cycle that is still to be reported is before this. */
    private Stamp upcoming;

    private boolean instantIsOpen;
    private boolean halting;
    private int unanswered;
    private Stamp furthest = Stamp.BEFORE;

    Commit(PartitionHosts.Run run, RunParameters parameters, Host host, boolean inStep) {
      this.run = run;
      this.host = host;
      this.inStep = inStep;
      limit = Stamp.endOf(parameters.limit());
      floor = parameters.first();
      gvt =
          new GlobalVirtualTime(LongStream.of(next).mapToObj(floor::cycleAt).toArray(Stamp[]::new));
      upcoming = gvt.virtualTime();
    }

    void toTheEnd() {
      for (boolean news = true; ; news = read()) {
        if (news) {
          Stamp certain = gvt.virtualTime();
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
          gvt.add(progress);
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
      List<CycleResult> results = new ArrayList<>();
      for (Stamp cycle = gvt.firstCycle(); ; ) {
        upcoming = cycle.min(certain);
        closeInstantBefore(upcoming.tick());
        if (!cycle.isBefore(certain) || limit.isBefore(cycle)) {
          return;
        }
        reported = cycle;
        host.beginCycle(cycle.tick(), cycle.step());
        gvt.take(cycle, counts, results);
        if (!results.isEmpty()) {
          merge(results);
          results.clear();
        }
        cycle = gvt.firstCycle();
        upcoming = cycle.min(certain);
        instantIsOpen = true;
        host.endCycle();
      }
    }

    private void closeInstantBefore(long tick) {
      if (instantIsOpen && tick > reported.tick()) {
        instantIsOpen = false;
        hosts.noteComplete(reported.tick());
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
