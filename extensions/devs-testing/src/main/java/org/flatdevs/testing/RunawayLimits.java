package org.flatdevs.testing;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Fails a model that runs away, where it would otherwise hang the test. */
record RunawayLimits(long cycles, Duration timeout) {
  static final RunawayLimits DEFAULT = new RunawayLimits(1_000_000, Duration.ofSeconds(30));

  /** A function that never returns cannot be stopped, so it is left behind on a daemon thread. */
  void guard(Runnable action) {
    FutureTask<Boolean> task = new FutureTask<>(action, true);
    Thread thread = new Thread(task, "flatdevs-scenario");
    thread.setDaemon(true);
    thread.start();
    try {
      task.get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
    } catch (TimeoutException | InterruptedException stuck) {
      AssertionError failure =
          new AssertionError(
              "The model is a runaway: it was still running after "
                  + timeout.toMillis()
                  + " ms, at the place in this stack trace.",
              stuck);
      failure.setStackTrace(thread.getStackTrace());
      thread.interrupt();
      if (stuck instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw failure;
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(failed.getCause());
    }
  }
}
