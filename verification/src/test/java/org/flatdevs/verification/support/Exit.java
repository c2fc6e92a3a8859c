package org.flatdevs.verification.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** How a compiler or a program ended. */
public record Exit(int code, String output) {
  private static final long LIMIT_SECONDS = 240;

  /** Runs a tool of the current JDK in a process of its own. */
  public static Exit ofTool(String tool, List<String> arguments) {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
    return of(command);
  }

  public static Exit of(List<String> command) {
    try {
      Path log = Files.createTempFile("flatdevs", ".log");
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      try {
        assertThat(process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS))
            .as("%s ended", command)
            .isTrue();
        return new Exit(
            process.exitValue(), new String(Files.readAllBytes(log), UTF_8).replace("\r\n", "\n"));
      } finally {
        process.destroyForcibly().waitFor();
        Files.delete(log);
      }
    } catch (IOException | InterruptedException failure) {
      throw new IllegalStateException(failure);
    }
  }

  public void assertClean() {
    assertThat(succeeded()).isEmpty();
  }

  public String succeeded() {
    assertThat(code).as(output).isZero();
    return output.strip();
  }

  public String failed() {
    assertThat(code).as(output).isNotZero();
    return output;
  }
}
