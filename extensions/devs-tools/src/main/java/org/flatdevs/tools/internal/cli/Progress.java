package org.flatdevs.tools.internal.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.function.Supplier;

/** One line on a terminal that is written over as a long run goes on. Elsewhere it is silent. */
final class Progress implements AutoCloseable {
  static final long INTERVAL_MILLIS = 250;

  final boolean isShown = isTerminal();

  private final PrintWriter err;
  private long due = System.nanoTime() + 2 * INTERVAL_MILLIS * 1_000_000;
  private int written;

  Progress(PrintWriter err) {
    this.err = err;
  }

  void show(Supplier<String> line) {
    if (isShown && System.nanoTime() - due >= 0) {
      due = System.nanoTime() + INTERVAL_MILLIS * 500_000;
      write(line.get());
    }
  }

  private void write(String line) {
    err.print(
        "\r"
            + line
            + " ".repeat(Math.max(0, written - line.length()))
            + (line.isEmpty() ? "\r" : ""));
    err.flush();
    written = line.length();
  }

  @Override
  public void close() {
    if (written > 0) {
      write("");
    }
  }

  /** JDKs 22 to 24 give a console even to a pipe, and add a method that tells them apart. */
  private static boolean isTerminal() {
    Optional<Console> console = Optional.ofNullable(System.console());
    try {
      return console.isPresent()
          && (Boolean) Console.class.getMethod("isTerminal").invoke(console.get());
    } catch (ReflectiveOperationException older) {
      return true;
    }
  }
}
