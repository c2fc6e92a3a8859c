package org.flatdevs.parallel.internal.drive;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.Setup;
import org.flatdevs.parallel.internal.process.Command;
import org.flatdevs.parallel.internal.process.LogicalProcess;
import org.flatdevs.parallel.internal.process.MessageCodec;
import org.flatdevs.parallel.internal.process.Partition;
import org.flatdevs.parallel.internal.process.RunParameters;
import org.flatdevs.parallel.internal.process.Signal;
import org.flatdevs.parallel.internal.process.StateVersions;
import org.flatdevs.parallel.internal.process.Suspects;
import org.flatdevs.parallel.internal.process.Transport;
import org.flatdevs.parallel.internal.split.Part;
import org.jspecify.annotations.Nullable;

/**
 * Partitions that run on the modeller's own objects, each on a thread of this JVM. The first has
 * the caller's.
 */
public class LocalHosts implements PartitionHosts {
  /** Less work than this, over all of the partitions, is quicker on one thread. */
  private static final long WORTH_THREADS_NANOS = 20_000;

  protected final DividedModel divided;
  protected final List<Partition> partitions;

  private final WorkerThreads workers;

  /** How long the outputs and the transitions of recent cycles took. */
  private final long[] recentNanos = {WORTH_THREADS_NANOS, WORTH_THREADS_NANOS};

  public LocalHosts(DividedModel divided) {
    this.divided = divided;
    Suspects suspects = new Suspects();
    partitions =
        divided.division().parts().stream().map(part -> place(divided, part, suspects)).toList();
    workers = new WorkerThreads(partitions.size());
  }

  private static Partition place(DividedModel divided, Part part, Suspects suspects) {
    Setup setup = divided.setup();
    ModelList modelList = part.modelsIn(setup.structure().modelList());
    boolean saves =
        divided.options().algorithm().rollsBack() || !divided.savedModels(part).isEmpty();
    Partition partition =
        new Partition(
            part,
            modelList,
            setup.dispatch(),
            setup.clock(),
            MessageCodec.BY_REFERENCE,
            divided.scope(),
            saves
                ? new StateVersions(
                    modelList, divided.scope(), divided.options().algorithm().rollsBack())
                : null,
            suspects);
    partition.start(divided.timesOf(part));
    return partition;
  }

  @Override
  public List<Command.Reply> ask(List<Command> commands) {
    if (commands.size() == 1) {
      return List.of(apply(commands.get(0)));
    }
    Command.Reply[] replies = new Command.Reply[commands.size()];
    long[] nanos = new long[commands.size()];
    IntConsumer task =
        i -> {
          long start = System.nanoTime();
          replies[i] = apply(commands.get(i));
          nanos[i] = System.nanoTime() - start;
        };
    int phase = commands.isEmpty() || commands.get(0) instanceof Command.Fire ? 0 : 1;
    int here =
        recentNanos[phase] < WORTH_THREADS_NANOS ? commands.size() : Math.min(1, commands.size());
    try {
      IntStream.range(here, commands.size())
          .forEach(i -> workers.start(commands.get(i).partition(), () -> task.accept(i)));
      IntStream.range(0, here).forEach(task);
    } finally {
      workers.join();
    }
    workers.check();
    recentNanos[phase] = (recentNanos[phase] + LongStream.of(nanos).sum()) / 2;
    return Arrays.asList(replies);
  }

  private Command.Reply apply(Command command) {
    return command.applyTo(partitions.get(command.partition()));
  }

  @Override
  public Run start(RunParameters parameters) {
    return new LocalRun(parameters);
  }

  @Override
  public EventTimes timesOf(int partition) {
    return partitions.get(partition).times();
  }

  @Override
  public MessageCodec codec() {
    return MessageCodec.BY_REFERENCE;
  }

  @Override
  public boolean shareMemory() {
    return true;
  }

  @Override
  public void settle() {}

  @Override
  public void close() {
    workers.close();
  }

  /** The caller's thread runs the first partition whenever it has nothing to report. */
  private final class LocalRun implements Run {
    private final List<Queue<Signal>> queues;
    private final AtomicReferenceArray<@Nullable Thread> threads;
    private final LogicalProcess first;
    private volatile boolean closed;

    LocalRun(RunParameters parameters) {
      queues =
          Stream.<Queue<Signal>>generate(ConcurrentLinkedQueue::new)
              .limit(partitions.size() + 1)
              .toList();
      threads = new AtomicReferenceArray<>(queues.size());
      threads.set(0, Thread.currentThread());
      threads.set(partitions.size(), Thread.currentThread());
      first = processOf(parameters, 0);
      IntStream.range(1, partitions.size())
          .forEach(partition -> workers.start(partition, () -> serve(parameters, partition)));
    }

    private LogicalProcess processOf(RunParameters parameters, int partition) {
      Queue<Signal> queue = queues.get(partition);
      return parameters.processOf(
          partitions.get(partition),
          divided.lookaheadsOf(partition),
          new Transport() {
            @Override
            public void send(int to, Signal signal) {
              LocalRun.this.send(to, signal);
            }

            @Override
            public @Nullable Signal poll() {
              return queue.poll();
            }
          });
    }

    private void serve(RunParameters parameters, int partition) {
      threads.set(partition, Thread.currentThread());
      LogicalProcess process = processOf(parameters, partition);
      Queue<Signal> queue = queues.get(partition);
      while (!process.isFinished() && !closed) {
        if (!process.advance()) {
          process.report();
          Backoff.await(() -> !queue.isEmpty() || closed, workers.spins, 10);
        }
      }
    }

    @Override
    public void send(int to, Signal signal) {
      queues.get(to).add(signal);
      Thread receiver = threads.get(to);
      if (receiver != null && receiver.getState() == Thread.State.TIMED_WAITING) {
        LockSupport.unpark(receiver);
      }
    }

    @Override
    public @Nullable Signal poll() {
      return queues.get(partitions.size()).poll();
    }

    @Override
    public void await() {
      if (!first.advance()) {
        first.report();
        workers.check();
        Backoff.await(
            () ->
                !queues.get(partitions.size()).isEmpty()
                    || (!first.isFinished() && !queues.get(0).isEmpty()),
            workers.spins,
            10);
      }
    }

    @Override
    public void close() {
      closed = true;
      workers.join();
    }
  }
}
