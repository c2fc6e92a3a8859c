package org.flatdevs.tools;

import org.flatdevs.tools.internal.cli.Cli;

/** The command line: {@code run}, {@code experiment} and {@code diagram}. */
public final class Main {
  private Main() {}

  /**
   * Runs one command. The exit code is 1 if the model failed, and 2 after any other mistake.
   *
   * @param args the command and its options; {@code --help} lists them
   */
  public static void main(String[] args) {
    Cli.exitWith(Cli.standard().execute(args));
  }
}
