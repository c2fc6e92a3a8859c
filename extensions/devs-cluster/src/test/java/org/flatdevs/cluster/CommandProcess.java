package org.flatdevs.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** The cluster's command line in a JVM of its own, with all that it has printed. */
class CommandProcess implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 120;

  private final Process process;
  private final Thread reader = new Thread(this::read);
  private final List<String> lines = new ArrayList<>();
  private boolean hasEnded;

  /** The launcher is a command from {@link #java}. */
  CommandProcess(List<String> launcher, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(launcher);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(arguments);
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    reader.setDaemon(true);
    reader.start();
  }

  /** The command for a JVM that starts quickly. */
  static List<String> java(String... options) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
    command.addAll(List.of(options));
    return command;
  }

  private void read() {
    try {
      process.inputReader().lines().forEach(this::add);
    } catch (UncheckedIOException killed) {
      add(killed.toString());
    }
    synchronized (this) {
      hasEnded = true;
      notifyAll();
    }
  }

  private synchronized void add(String line) {
    lines.add(line);
    notifyAll();
  }

  final synchronized String output() {
    return String.join("\n", lines);
  }

  /** Waits for a line with this text, and returns the first. */
  final String await(String text) {
    return firstWith(text, await(text, all -> firstWith(text, all).isPresent())).orElseThrow();
  }

  private static Optional<String> firstWith(String text, List<String> lines) {
    return lines.stream().filter(line -> line.contains(text)).findFirst();
  }

  final synchronized List<String> await(String description, Predicate<List<String>> condition) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.test(lines)) {
      long left = end - System.nanoTime();
      if (hasEnded || left <= 0) {
        throw new AssertionError("Waited in vain for \"" + description + "\" in:\n" + output());
      }
      try {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      } catch (InterruptedException interrupted) {
        throw new AssertionError(
            "Waited for \"" + description + "\" in:\n" + output(), interrupted);
      }
    }
    return List.copyOf(lines);
  }

  final boolean isRunning() {
    return process.isAlive();
  }

  final int awaitExit() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as(this::output).isTrue();
    reader.join();
    return process.exitValue();
  }

  /** Freezes or thaws it. To the others, a frozen node is one whose cable is pulled. */
  final void signal(String name) throws Exception {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  final void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public final void close() {
    kill();
  }
}
