package org.flatdevs.verification.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.flatdevs.Engine;
import org.flatdevs.internal.engine.KernelFactory;
import org.flatdevs.parallel.internal.drive.DividedModel;
import org.flatdevs.parallel.internal.drive.LocalHosts;
import org.flatdevs.parallel.internal.process.LogicalProcess;
import org.flatdevs.parallel.internal.process.RunParameters;
import org.flatdevs.parallel.internal.process.Signal;
import org.flatdevs.parallel.internal.split.Options;

/**
 * Runs every process on the test's own thread, in bursts of random length, and delays each channel
 * at random. So a partition often gets far ahead, and a seed repeats the very schedule.
 */
public final class Interleaved extends LocalHosts {
  private final Random random;

  private Interleaved(DividedModel divided, long seed) {
    super(divided);
    random = new Random(seed);
  }

  public static Engine engine(Options options, long seed) {
    return (KernelFactory)
        setup -> DividedModel.start(setup, options, divided -> new Interleaved(divided, seed));
  }

  @Override
  public Run start(RunParameters parameters) {
    int caller = partitions.size();
    List<List<Deque<Signal>>> channelsTo =
        Stream.generate(
                () -> Stream.<Deque<Signal>>generate(ArrayDeque::new).limit(caller + 1).toList())
            .limit(caller + 1)
            .toList();

    List<LogicalProcess> all = new ArrayList<>();
    class End implements Run {
      final int self;
      int idle;

      End(int self) {
        this.self = self;
      }

      @Override
      public void send(int to, Signal signal) {
        channelsTo.get(to).get(self).add(signal);
      }

      @Override
      public Signal poll() {
        assertThat(self < caller && all.get(self).isFinished())
            .as("whether a finished process reads on, and so may lose a signal of the next run")
            .isFalse();
        List<Deque<Signal>> ready =
            channelsTo.get(self).stream().filter(channel -> !channel.isEmpty()).toList();
        return ready.isEmpty() || random.nextInt(8) == 0
            ? null
            : ready.get(random.nextInt(ready.size())).remove();
      }

      @Override
      public void await() {
        LogicalProcess process = all.get(random.nextInt(caller));
        for (int burst = 1 + random.nextInt(12); burst > 0 && process.advance(); burst--) {
          idle = 0;
        }
        process.report();
        assertThat(++idle).as("turns in which no process could work").isLessThan(200_000);
      }

      @Override
      public void close() {}
    }
    End run = new End(caller);
    for (int partition = 0; partition < caller; partition++) {
      all.add(
          parameters.processOf(
              partitions.get(partition), divided.lookaheadsOf(partition), new End(partition)));
    }
    return run;
  }
}
