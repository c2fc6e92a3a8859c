package org.flatdevs.tools.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Shares out numbered runs among threads, each of which takes the next as it comes free. */
final class Batch {
  private Batch() {}

  /**
   * An interruption stops the runs that are under way, and leaves the thread's flag set.
   *
   * @param ended hears of each result, one at a time, and of none after this has returned
   */
  static <R> void run(int runs, int threads, BiFunction<Integer, Trial, R> job, Consumer<R> ended) {
    AtomicInteger next = new AtomicInteger();
    Object lock = new Object();
    List<Trial> trials = Stream.generate(Trial::new).limit(Math.min(threads, runs)).toList();
    List<FutureTask<Boolean>> workers = new ArrayList<>();
    for (Trial trial : trials) {
      workers.add(
          new FutureTask<>(
              () -> {
                try {
                  for (int run = next.getAndIncrement();
                      run < runs && !trial.isCancelled();
                      run = next.getAndIncrement()) {
                    R result = job.apply(run, trial);
                    synchronized (lock) {
                      if (!trial.isCancelled()) {
                        ended.accept(result);
                      }
                    }
                  }
                  return true;
                } catch (RuntimeException | Error failure) {
                  trials.forEach(Trial::cancel);
                  throw failure;
                }
              }));
      Thread thread =
          new Thread(workers.get(workers.size() - 1), "flatdevs-replication-" + workers.size());
      thread.setDaemon(true);
      thread.start();
    }
    try {
      for (FutureTask<Boolean> worker : workers) {
        worker.get();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof UsedModels.Shared shared) {
        throw shared;
      }
      throw new IllegalStateException(
          "The experiment failed outside any model.", failure.getCause());
    } finally {
      synchronized (lock) {
        trials.forEach(Trial::cancel);
      }
    }
  }
}
