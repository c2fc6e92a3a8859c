package org.flatdevs.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.Simulation;
import org.flatdevs.examples.bank.Bank;
import org.flatdevs.examples.bank.BankSimulator;
import org.flatdevs.state.Checkpoint;
import org.flatdevs.tools.internal.cli.Cli;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(180)
class CheckpointCommandTest {
  private static final String RUN_BANK = "run " + CommandLineTest.BANK;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"flat", "hierarchical", "synchronous:2", "optimistic:2"})
  void aResumedRunWritesTheRestOfTheUnbrokenTrace(String engine) throws IOException {
    succeed(RUN_BANK + " --seed 7 --until 200 --trace ~/whole.csv");
    succeed(
        RUN_BANK
            + " --seed 7 --until 90 --trace ~/first.csv --checkpoint ~/run.ckpt --engine "
            + engine);
    succeed(RUN_BANK + " --until 200 --trace ~/second.csv --resume ~/run.ckpt");
    assertThat(events("first.csv") + events("second.csv"))
        .isEqualTo(events("whole.csv"))
        .hasSizeGreaterThan(10_000);
  }

  @Test
  void aResumedRunGoesOnFromItsPlaceInAnEventFile() throws IOException {
    Files.write(
        folder.resolve("levels.txt"),
        IntStream.range(0, 5000).mapToObj(row -> row / 2 + " " + row).toList());
    String run = "run " + Desk.Meter.class.getName();
    succeed(run + " --input ~/levels.txt --trace ~/whole.csv");
    succeed(run + " --input ~/levels.txt --trace ~/first.csv --until 700 --checkpoint ~/run.ckpt");
    Files.move(folder.resolve("levels.txt"), folder.resolve("moved.txt"));
    succeed(run + " --input ~/moved.txt --trace ~/second.csv --resume ~/run.ckpt");
    assertThat(events("first.csv") + events("second.csv")).isEqualTo(events("whole.csv"));

    assertRefused(run + " --resume ~/run.ckpt", "its run had not read all of levels.txt");
    Files.writeString(folder.resolve("moved.txt"), "3000 1\n", StandardOpenOption.APPEND);
    assertRefused(
        run + " --input ~/moved.txt --resume ~/run.ckpt",
        "Give this run the same input, unchanged");
  }

  @Test
  void mistakesAreRefusedWithTheirCause() {
    succeed(RUN_BANK + " --until 5 --checkpoint ~/run.ckpt");
    assertRefused(
        RUN_BANK.replace("2.4", "2.5") + " --resume ~/run.ckpt",
        "meanServiceTime=2.4, but in this run");
    assertRefused(
        RUN_BANK + " --resume ~/run.ckpt --seed 1", "its seed is 0, but in this run it is 1");
    assertRefused(
        RUN_BANK + " --resume ~/run.ckpt --trace-format csv --trace ~/run.ckpt", "is named twice");
    assertRefused(RUN_BANK + " --resume ~/absent.ckpt", "there is no such file");
    assertRefused(RUN_BANK + " --checkpoint-every 1", "--checkpoint-every needs --checkpoint");
    assertRefused(RUN_BANK + " --checkpoint ~/run.ckpt --checkpoint-every 0", "must lie between");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aRunThatIsTerminatedIsSaved() throws Exception {
    Process process =
        launch("", RUN_BANK + " --checkpoint ~/run.ckpt --trace ~/first.csv --trace-path door");
    try {
      awaitContentsOf("first.csv");
      process.toHandle().destroy();
      assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
          .contains("was interrupted at", "Checkpoint");
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertResumesAsTheUnbrokenRun();
  }

  @Test
  @Tag("slow")
  void aWriterThatIsKilledAtAnyMomentLeavesAWholeFile() throws Exception {
    Random random = new Random(1);
    for (int kill = 0; kill < 20; kill++) {
      Process process = launch("", RUN_BANK + " --checkpoint ~/run.ckpt --checkpoint-every 0.001");
      try {
        awaitContentsOf("run.ckpt");
        Thread.sleep(random.nextInt(200));
      } finally {
        process.destroyForcibly().waitFor();
      }
      assertResumesAsTheUnbrokenRun();
      Files.delete(folder.resolve("run.ckpt"));
    }
    succeed(RUN_BANK + " --until 1 --checkpoint ~/run.ckpt");
    assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith(".partial"));
  }

  /** A limit on the size of files fails a write partway, as a full disk does. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aWriteThatRunsOutOfRoomLeavesTheLastFile() throws Exception {
    String crowded = RUN_BANK.replace("arrivalRate=1", "arrivalRate=100");
    succeed(crowded + " --until 1 --checkpoint ~/run.ckpt");
    byte[] good = Files.readAllBytes(folder.resolve("run.ckpt"));
    Process process =
        launch(
            "ulimit -f 100;",
            crowded + " --until 1000 --resume ~/run.ckpt --checkpoint ~/run.ckpt");
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("Cannot write the checkpoint");
    assertThat(process.waitFor()).isNotZero();
    assertThat(folder.resolve("run.ckpt")).hasBinaryContent(good);
    assertThat(folder.toFile().list()).containsExactly("run.ckpt");
  }

  private void assertResumesAsTheUnbrokenRun() {
    try (Simulation<Bank> resumed = BankSimulator.of(Bank.of(3, 1, 2.4));
        Simulation<Bank> unbroken = BankSimulator.of(Bank.of(3, 1, 2.4))) {
      Checkpoint.resume(resumed, folder.resolve("run.ckpt"));
      double end = resumed.time() + 100;
      resumed.runUntil(end);
      unbroken.runUntil(end);
      assertThat(resumed.statistics()).isEqualTo(unbroken.statistics());
      assertThat(resumed.nextEventTime()).isEqualTo(unbroken.nextEventTime());
    }
  }

  private void awaitContentsOf(String name) throws InterruptedException {
    while (folder.resolve(name).toFile().length() == 0) {
      Thread.sleep(5);
    }
  }

  /** The rows of a trace, without its header and the states that it starts with. */
  private String events(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name)).stream()
        .skip(1)
        .filter(row -> !row.contains(",start,"))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private void succeed(String command) {
    assertThat(execute(command)).as("%s", err).isZero();
  }

  private void assertRefused(String command, String cause) {
    err.getBuffer().setLength(0);
    assertThat(execute(command)).isNotZero();
    assertThat(err.toString()).contains(cause).hasLineCount(1);
  }

  private int execute(String command) {
    return Cli.standard()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(words(command).toArray(String[]::new));
  }

  private Process launch(String limits, String command) throws IOException {
    Stream<String> shell =
        limits.isEmpty() ? Stream.empty() : Stream.of("sh", "-c", limits + " exec \"$@\"", "sh");
    Stream<String> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    return new ProcessBuilder(Stream.of(shell, java, words(command)).flatMap(part -> part).toList())
        .redirectErrorStream(true)
        .start();
  }

  private Stream<String> words(String command) {
    return Stream.of(command.split(" ")).map(word -> word.replace("~", folder.toString()));
  }
}
