package org.flatdevs.cluster;

import org.flatdevs.tools.internal.cli.Cli;

/**
 * The command line of a cluster: {@code node} starts one, and {@code run} and {@code experiment}
 * use them.
 */
public final class Main {
  private Main() {}

  /**
   * Runs one command.
   *
   * @param args the command and its options; {@code --help} lists them
   */
  public static void main(String[] args) {
    System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "error");
    if (System.getProperty("java.util.logging.config.file") == null) {
      // One line for each warning, without the time and the method.
      System.getProperties()
          .putIfAbsent("java.util.logging.SimpleFormatter.format", "%4$s: %5$s%6$s%n");
    }
    UnsafeWarning.silence();
    Cli.exitWith(
        Cli.of(new Commands.StartNode(), new Commands.Run(), new Commands.RunExperiment())
            .execute(args));
  }
}
