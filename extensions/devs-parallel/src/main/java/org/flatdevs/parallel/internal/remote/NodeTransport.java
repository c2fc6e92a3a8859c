package org.flatdevs.parallel.internal.remote;

import java.util.ArrayDeque;
import java.util.Deque;
import org.flatdevs.parallel.internal.process.LogicalProcess;
import org.flatdevs.parallel.internal.process.Signal;
import org.flatdevs.parallel.internal.process.Transport;
import org.jspecify.annotations.Nullable;

/**
 * Sorts what comes to a node into the signals of each run and the caller's requests, and keeps a
 * process going.
 */
final class NodeTransport implements Transport {
  /** A process that waits longer than this tells the caller its news, and sleeps. */
  private static final long PATIENCE_NANOS = 4_000_000;

  /** One that is busy tells its news this often, for the observers. */
  private static final long REPORT_NANOS = 250_000_000;

  private final NodeLink link;

  /** Signals of the next run, from peers that started it first. */
  private final Deque<Signal> early = new ArrayDeque<>();

  /** A message that has been read, and not yet taken. */
  private @Nullable Object next;

  private int run;
  private long reportedAt = System.nanoTime();

  NodeTransport(NodeLink link) {
    this.link = link;
  }

  /** Waits for a request, between runs. */
  Object take() throws InterruptedException {
    while (true) {
      Object message = next != null ? next : NodeMessages.FORMAT.read(link.take());
      next = null;
      if (!(message instanceof NodeMessages.Signalled signalled)) {
        return message;
      }
      if (signalled.run() > run) {
        early.add(signalled.signal());
      }
    }
  }

  void run(int number, LogicalProcess process, boolean hasNullMessages)
      throws InterruptedException {
    run = number;
    long workedAt = System.nanoTime();
    while (!process.isFinished() && !link.hasEnded()) {
      boolean worked = process.advance();
      long now = System.nanoTime();
      workedAt = worked ? now : workedAt;
      // Null messages can keep it awake for ever, and only a report lets them jump a quiet stretch.
      if (now - reportedAt
          > (hasNullMessages && now - workedAt > PATIENCE_NANOS / 4
              ? PATIENCE_NANOS
              : REPORT_NANOS)) {
        report(process);
      }
      if (!worked && !process.isFinished()) {
        awaitSignal(process);
      }
    }
  }

  private void report(LogicalProcess process) {
    reportedAt = System.nanoTime();
    process.report();
  }

  /**
   * A thread that sleeps is often woken on a core that is busy, so it yields for as long as an
   * exchange takes.
   */
  @SuppressWarnings("ThreadPriorityCheck") // The yield is a hint, and nothing depends on it.
  private void awaitSignal(LogicalProcess process) throws InterruptedException {
    for (long start = System.nanoTime();
        peek() == null && System.nanoTime() - start < PATIENCE_NANOS; ) {
      Thread.yield();
    }
    if (next == null) {
      report(process);
      next = NodeMessages.FORMAT.read(link.take());
    }
  }

  private @Nullable Object peek() {
    byte[] bytes = next == null ? link.poll() : null;
    if (bytes != null) {
      next = NodeMessages.FORMAT.read(bytes);
    }
    return next;
  }

  @Override
  @SuppressWarnings("ThreadPriorityCheck") // The yield is a hint, and nothing depends on it.
  public void send(int to, Signal signal) {
    link.send(to, NodeMessages.FORMAT.write(new NodeMessages.Signalled(run, signal)));
    // With no core to spare, a batch would otherwise sit here until the transitions are over.
    if (signal instanceof Signal.Batch || signal instanceof Signal.Window) {
      Thread.yield();
    }
  }

  @Override
  public @Nullable Signal poll() {
    if (!early.isEmpty()) {
      return early.remove();
    }
    while (peek() instanceof NodeMessages.Signalled signalled) {
      next = null;
      if (signalled.run() == run) {
        return signalled.signal();
      }
    }
    return null;
  }
}
