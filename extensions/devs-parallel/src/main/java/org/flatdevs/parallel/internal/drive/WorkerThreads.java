package org.flatdevs.parallel.internal.drive;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.flatdevs.EngineException;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one simulation. A pool's hand-over takes tens of microseconds, which is as long as
 * many cycles, so these spin for a moment after each task. One that has had no task for a second
 * ends.
 */
final class WorkerThreads {
  /** Stands in the slot of a worker that has no thread. */
  private static final Runnable GONE = new FutureTask<>(() -> 0);

  private final class Worker implements Runnable {
    final AtomicReference<@Nullable Runnable> slot = new AtomicReference<>(GONE);
    @Nullable Thread thread;

    @Override
    public void run() {
      while (Backoff.await(() -> slot.get() != null, spins, 1000)
          || !slot.compareAndSet(null, GONE)) {
        Runnable task = requireNonNull(slot.get());
        if (task == GONE) {
          return;
        }
        try {
          task.run();
        } catch (RuntimeException | Error thrown) {
          failure.compareAndSet(null, thrown);
        }
        slot.set(null);
        busy.decrementAndGet();
        LockSupport.unpark(caller);
      }
    }
  }

  final boolean spins;

  private final List<Worker> workers;
  private final AtomicInteger busy = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile @Nullable Thread caller;

  WorkerThreads(int partitions) {
    workers = Stream.generate(Worker::new).limit(partitions).toList();
    spins = Backoff.maySpin(partitions);
  }

  /** Gives a task to the thread of a partition, which must be free. */
  void start(int partition, Runnable task) {
    caller = Thread.currentThread();
    busy.incrementAndGet();
    Worker worker = workers.get(partition);
    if (worker.slot.getAndSet(task) == GONE) {
      worker.thread = new Thread(worker, "flatdevs-partition-" + partition);
      worker.thread.setDaemon(true);
      worker.thread.start();
    } else {
      LockSupport.unpark(worker.thread);
    }
  }

  /**
   * Throws if a task has failed. A model's fault is a result, so this is a fault of the engine or
   * the JVM.
   */
  void check() {
    if (failure.get() != null) {
      EngineException failed =
          new EngineException("A partition failed outside any model: " + failure.get());
      failed.initCause(failure.get());
      throw failed;
    }
  }

  void join() {
    Backoff.await(() -> busy.get() == 0, spins, Integer.MAX_VALUE);
  }

  void close() {
    join();
    for (Worker worker : workers) {
      worker.slot.set(GONE);
      Thread thread = worker.thread;
      if (thread != null) {
        LockSupport.unpark(thread);
        Backoff.await(() -> !thread.isAlive(), false, Integer.MAX_VALUE);
      }
    }
  }
}
