package org.flatdevs.tools.internal.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Holds the JVM's exit back until a command has stopped and has finished its files. */
final class CtrlC implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 5;

  private final CountDownLatch stopped = new CountDownLatch(1);
  private final CountDownLatch finished = new CountDownLatch(1);
  private final Thread hook;
  private volatile boolean pressed;

  /**
   * If the command does not answer {@code stop}, because a model hangs, {@code rescue} saves what
   * it can.
   */
  CtrlC(Runnable stop, Runnable rescue) {
    hook =
        new Thread(
            () -> {
              pressed = true;
              stop.run();
              try {
                if (stopped.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                  finished.await();
                } else {
                  rescue.run();
                }
              } catch (InterruptedException impatient) {
                Thread.currentThread().interrupt();
              }
            });
    Runtime.getRuntime().addShutdownHook(hook);
  }

  boolean wasPressed() {
    return pressed;
  }

  /** The model's code is no longer running, so what is left will end. */
  void stopped() {
    stopped.countDown();
  }

  @Override
  public void close() {
    stopped.countDown();
    finished.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      pressed = true;
    }
  }
}
