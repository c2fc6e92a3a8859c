package org.flatdevs.verification.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.state.Checkpoint;
import org.flatdevs.verification.support.TraceLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a checkpoint's file holds, and each way in which one is refused. */
public class CheckpointFileTest {
  private static final int HEADER = 24;
  private static final double PAUSE = 6.5;

  @TempDir Path folder;

  private static Simulation<Depot> fresh() {
    return DepotSimulator.of(Depot.of(2, 1, "north"));
  }

  /** Some of the orders are still queued at the pause. */
  public static Simulation<Depot> paused() {
    Simulation<Depot> simulation = fresh();
    for (int number = 1; number < 20; number++) {
      simulation.inject(
          DepotPorts.orders(simulation.model()),
          number / 2.0,
          new Depot.Order(number, Depot.Size.values()[number % 2]));
    }
    simulation.runUntil(PAUSE);
    return simulation;
  }

  private static List<Object> rest(Simulation<Depot> simulation) {
    try (simulation) {
      TraceLog log = TraceLog.of(simulation);
      simulation.run();
      return List.of(
          log.lines,
          simulation.statistics(),
          simulation.model().ledger().hash,
          simulation.model().ledger().idle);
    }
  }

  private Path written() {
    Path file = folder.resolve("depot.ckpt");
    try (Simulation<Depot> simulation = paused()) {
      Checkpoint.write(simulation, file);
    }
    return file;
  }

  @Test
  void aFileOfVersionOneStillOpens() throws Exception {
    Simulation<Depot> resumed = fresh();
    Checkpoint.resume(resumed, Path.of("src/test/resources/released/version-1.checkpoint"));
    assertThat(resumed.time()).isEqualTo(PAUSE);
    assertThat(rest(resumed)).isEqualTo(rest(paused()));
  }

  @Test
  void theModellersOwnObjectsAreKept() {
    Simulation<Depot> resumed = fresh();
    Deque<Depot.Order> waiting = resumed.model().stores().get(0).waiting;
    Checkpoint.resume(resumed, written());
    assertThat(resumed.model().stores().get(0).waiting).isSameAs(waiting).isNotEmpty();
    assertThat(rest(resumed)).isEqualTo(rest(paused()));
  }

  static Stream<Arguments> otherRuns() {
    Settings plain = Settings.defaults();
    return Stream.of(
        Arguments.of(
            Depot.of(2, 1, "north"), plain.withSeed(3), "its seed is 0, but in this run it is 3."),
        Arguments.of(
            Depot.of(2, 1, "north"), plain.withResolution(0.001), "its resolution is 1.0E-9, but"),
        Arguments.of(
            Depot.of(3, 1, "north"), plain, "its number of models is 4, but in this run it is 5."),
        Arguments.of(
            Depot.of(2, 2, "north"),
            plain,
            "stores[0] (Store) is not built as it was: its field delay is 2.0, but was 1.0."),
        Arguments.of(
            Depot.of(2, 1, "south"),
            plain,
            "the root model (Depot) is not built as it was: its field name is south, but was"
                + " north."));
  }

  @ParameterizedTest
  @MethodSource("otherRuns")
  void anotherRunIsRefusedAndStaysAsItWas(Depot depot, Settings settings, String cause) {
    Path file = written();
    try (Simulation<Depot> other = DepotSimulator.of(depot, settings)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Checkpoint.resume(other, file))
          .withMessageStartingWith("Cannot resume from " + file + ": " + cause);
      assertThat(other.time()).isZero();
      assertThat(depot.stores())
          .allMatch(store -> store.waiting.isEmpty() && store.byNumber.isEmpty());
    }
  }

  @Test
  void aModelWhoseFieldsOrPortsHaveChangedIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(written());
    assertRefused(
        sealed(replace(whole, "double[] waits", "double[] stays")),
        "have changed. It has gained double[] waits. It has lost double[] stays.");
    String fingerprint = Driver.of(fresh()).assembled().type(1).fingerprint();
    assertRefused(
        sealed(replace(whole, fingerprint, "x".repeat(fingerprint.length()))),
        "the ports, functions or couplings of");
  }

  @Test
  void aClassThatIsNotTheModelsIsNeverBuilt() throws IOException {
    String own = Depot.Order.class.getName();
    String foreign = "org.assertj.core.internal.StandardComparisonStrategy";
    byte[] bytes =
        replace(
            Files.readAllBytes(written()),
            (char) own.length() + own,
            (char) foreign.length() + foreign);
    assertRefused(sealed(bytes), foreign + " is not among the model's own classes");
  }

  @Test
  void eachDamageIsRefusedWithItsCause() throws IOException {
    byte[] whole = Files.readAllBytes(written());
    assertRefused(new byte[0], "it is empty.");
    assertRefused("time,port,value".getBytes(UTF_8), "it is not a FlatDEVS checkpoint.");
    assertRefused(
        ByteBuffer.wrap(whole.clone()).putInt(8, 4).array(),
        "it is in format 4, and this release reads up to format 3.");
    assertRefused(Arrays.copyOf(whole, whole.length + 1), "there are bytes after its end");
    for (int place = 1; place < whole.length; place += place < 40 ? 1 : 13) {
      assertRefused(Arrays.copyOf(whole, place), "it is cut short");
      byte[] altered = whole.clone();
      altered[place] ^= (byte) (1 << place % 8);
      assertRefused(altered, place < HEADER ? "" : "its checksum is wrong");
    }
  }

  @Test
  void aStateThatCannotBeStoredIsRefusedAndTheLastFileSurvives() throws IOException {
    Path file = written();
    byte[] good = Files.readAllBytes(file);
    try (Simulation<Depot> simulation = paused()) {
      simulation.model().stores().get(1).values[0] = (Runnable) () -> {};
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Checkpoint.write(simulation, file))
          .withMessageContainingAll(
              "stores[1] (Store)", "its field values[...]", "a lambda cannot be made again");
    }
    assertThat(file).hasBinaryContent(good);
    assertThat(folder.toFile().list()).hasSize(1);
  }

  /** The checksum would stop each of these, so it is made right again. */
  @Test
  @Timeout(120)
  void seededCorruptionsAreRefusedOrReadInLittleMemory() throws Exception {
    Process reader =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-cp",
                System.getProperty("java.class.path"),
                CheckpointFileTest.class.getName(),
                written().toString())
            .redirectErrorStream(true)
            .start();
    try {
      String report = new String(reader.getInputStream().readAllBytes(), UTF_8);
      assertThat(reader.waitFor()).as(report).isZero();
      assertThat(Integer.parseInt(report.lines().reduce("", (earlier, last) -> last)))
          .isGreaterThan(2000);
    } finally {
      reader.destroyForcibly();
    }
  }

  /** Prints how many of 4,000 corruptions of a file are refused. Any other failure ends it. */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[0]);
    byte[] whole = Files.readAllBytes(file);
    int refused = 0;
    for (int seed = 0; seed < Integer.getInteger("tries", 4000); seed++) {
      Random random = new Random(seed);
      byte[] bytes = whole.clone();
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        int place = HEADER + random.nextInt(bytes.length - HEADER - 8);
        switch (random.nextInt(4)) {
          case 0 -> bytes[place] = (byte) random.nextInt(256);
          case 1 -> bytes[place] += (byte) (random.nextBoolean() ? 1 : -1);
          case 2 -> Arrays.fill(bytes, place, place + 1 + random.nextInt(5), (byte) -1);
          default ->
              System.arraycopy(
                  whole, HEADER + random.nextInt(whole.length - HEADER - 8), bytes, place, 8);
        }
      }
      Files.write(file, sealed(bytes));
      try (Simulation<Depot> simulation = fresh()) {
        Checkpoint.resume(simulation, file);
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal).hasMessageStartingWith("Cannot resume from");
        refused++;
      }
    }
    System.out.println(refused);
  }

  private void assertRefused(byte[] bytes, String cause) throws IOException {
    Path file = Files.write(folder.resolve("bad.ckpt"), bytes);
    try (Simulation<Depot> simulation = fresh()) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Checkpoint.resume(simulation, file))
          .withMessageContaining(cause);
    }
  }

  private static byte[] replace(byte[] bytes, String text, String other) {
    return new String(bytes, StandardCharsets.ISO_8859_1)
        .replace(text, other)
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Sets the length and the checksum, as the manual specifies them. */
  private static byte[] sealed(byte[] bytes) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, HEADER, bytes.length - HEADER);
    return ByteBuffer.wrap(bytes)
        .putLong(12, bytes.length - HEADER)
        .putInt(20, (int) checksum.getValue())
        .array();
  }
}
