package org.flatdevs.verification.deferred;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.Engine;
import org.flatdevs.EngineException;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.examples.country.Country;
import org.flatdevs.examples.country.CountryPorts;
import org.flatdevs.examples.country.CountrySimulator;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.state.Checkpoint;
import org.flatdevs.state.internal.checkpoint.PartFiles;
import org.flatdevs.state.internal.checkpoint.PartStore;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of a cluster's checkpoint. */
@Timeout(120)
class PartFilesTest {
  @TempDir Path folder;

  private static Simulation<Country> country(Engine engine) {
    return CountrySimulator.of(
        Country.of(4, 3, 5), Settings.defaults().withSeed(3).withEngine(engine));
  }

  private static List<String> tripsUntil(double end, Simulation<Country> simulation) {
    List<String> trips = new ArrayList<>();
    simulation.observe(
        CountryPorts.trips(simulation.model()), (time, trip) -> trips.add(time + " " + trip));
    simulation.runUntil(end);
    return List.copyOf(trips);
  }

  private static List<String> tripsFrom10To20() {
    try (Simulation<Country> unbroken = country(Engine.hierarchical())) {
      unbroken.runUntil(10);
      return tripsUntil(20, unbroken);
    }
  }

  private Path writeAt10() {
    try (Simulation<Country> simulation = country(new ThreadCluster(2))) {
      simulation.runUntil(5);
      Checkpoint.write(simulation, folder.resolve("run"));
      simulation.runUntil(10);
      Checkpoint.write(simulation, folder.resolve("run"));
    }
    return folder.resolve("run");
  }

  private List<Path> parts() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("run.parts"))) {
      return files.sorted().toList();
    }
  }

  @Test
  void onlyThePartsOfTheLastCheckpointStayAndTheyMayMoveWithIt() throws IOException {
    Path file = writeAt10();
    assertThat(parts()).hasSize(2);
    Files.move(folder.resolve("run.parts"), folder.resolve("kept.parts"));
    try (Simulation<Country> simulation = country(new ThreadCluster(3))) {
      Checkpoint.resume(simulation, Files.move(file, folder.resolve("kept")));
      assertThat(tripsUntil(20, simulation)).isNotEmpty().isEqualTo(tripsFrom10To20());
    }
  }

  @Test
  void aCheckpointWithAnyPartThatIsNotWholeIsRefusedAndChangesNothing() throws IOException {
    Path file = writeAt10();
    Path part = parts().get(1);
    byte[] whole = Files.readAllBytes(part);
    byte[] altered = whole.clone();
    altered[whole.length / 2] ^= 1;
    try (Simulation<Country> simulation = country(new ThreadCluster(2))) {
      for (byte[] bytes : List.of(altered, Arrays.copyOf(whole, whole.length - 1), new byte[0])) {
        Files.write(part, bytes);
        assertThatIllegalArgumentException()
            .isThrownBy(() -> Checkpoint.resume(simulation, file))
            .withMessageContainingAll(part.getFileName().toString(), "cut short or altered");
      }
      Files.delete(part);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Checkpoint.resume(simulation, file))
          .withMessageContaining("is missing");
      simulation.runUntil(10);
      assertThat(tripsUntil(20, simulation)).isEqualTo(tripsFrom10To20());
    }
  }

  /** This run has no checkpoint of its own to go back to, so the loss ends it. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void aCheckpointThatIsNeverFinishedLeavesTheLastOne(int messages) throws IOException {
    Path file = writeAt10();
    List<Path> before = parts();
    ThreadCluster cluster = new ThreadCluster(2);
    try (Simulation<Country> simulation = country(cluster)) {
      simulation.runUntil(15);
      cluster.fate.loseAfter(messages);
      assertThatThrownBy(() -> Checkpoint.write(simulation, file))
          .isInstanceOf(EngineException.class);
    }
    assertThat(parts()).containsAll(before);
    try (Simulation<Country> simulation = country(Engine.flat())) {
      Checkpoint.resume(simulation, file);
      assertThat(tripsUntil(20, simulation)).isEqualTo(tripsFrom10To20());
    }
  }

  @Test
  void aLocalCheckpointReplacesThePartsAndIsRefusedWhereTheCallerHasNoRoomForIt() {
    Path file = writeAt10();
    try (Simulation<Country> local = country(Engine.flat());
        Simulation<Country> remote = country(new ThreadCluster(2))) {
      Checkpoint.write(local, file);
      assertThat(folder.resolve("run.parts")).doesNotExist();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Checkpoint.resume(remote, file))
          .withMessageContaining("Resume it on a local engine");
    }
  }

  @Test
  void aFileOfVersionThreeStillOpens() {
    for (Engine engine : List.of(Engine.flat(), new ThreadCluster(3))) {
      try (Simulation<Country> simulation = country(engine)) {
        Checkpoint.resume(simulation, Path.of("src/test/resources/released/version-3.checkpoint"));
        assertThat(tripsUntil(20, simulation)).isEqualTo(tripsFrom10To20());
      }
    }
  }

  /** This goes behind the checksum, as a file that was altered on purpose would. */
  @Test
  void aPartWithAnyBytesIsReadOrRefusedWithACause() throws IOException {
    writeAt10();
    List<PartFiles.Part> names =
        parts().stream()
            .map(part -> new PartFiles.Part(part.getFileName().toString(), 0, 0))
            .toList();
    byte[] whole = Files.readAllBytes(parts().get(0));
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      byte[] altered = whole.clone();
      altered[whole.length - 1 - random.nextInt(trial % 4 == 0 ? 20 : whole.length)] =
          (byte) random.nextInt();
      Files.write(parts().get(0), altered);
      try (Simulation<Country> simulation = country(Engine.flat())) {
        ModelList list = Driver.of(simulation).assembled().modelList();

        new PartStore(
                list,
                IntStream.range(0, list.size()).toArray(),
                ThreadCluster.ANY_CLASS,
                object -> false)
            .read(
                new PartFiles(folder + "/run.parts", 10_000_000_000L, names),
                list.atomics(),
                EventTimes.passive(list.size(), 0));
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal).message().isNotBlank();
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 399);
  }

  @Test
  void theFolderOfPartsMayBeALinkAndALinkToTheCheckpointLeadsToIt() throws IOException {
    Files.createSymbolicLink(
        folder.resolve("run.parts"), Files.createDirectory(folder.resolve("disk")));
    Path latest = Files.createSymbolicLink(folder.resolve("latest"), writeAt10().getFileName());
    try (Simulation<Country> simulation = country(new ThreadCluster(2))) {
      Checkpoint.resume(simulation, latest);
      assertThat(tripsUntil(20, simulation)).isEqualTo(tripsFrom10To20());
    }
  }

  @Test
  void aSecondRunMayNotWriteTheSameCheckpointAtTheSameTime() throws IOException {
    Path file = writeAt10();
    try (FileChannel other =
            FileChannel.open(
                folder.resolve("run.parts/lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        Simulation<Country> simulation = country(new ThreadCluster(2))) {
      assertThat(other.lock().isValid()).isTrue();
      assertThatThrownBy(() -> Checkpoint.write(simulation, file))
          .hasMessageEndingWith("another run is writing it.");
      Checkpoint.resume(simulation, file);
      assertThat(simulation.time()).isEqualTo(10);
    }
  }

  @Test
  void aNodeTouchesNoFileButAPart() {
    for (List<String> place :
        List.of(
            List.of(folder.toString(), "0123456789abcdef-0.part"),
            List.of(folder + "/run.parts", "../0123456789abcdef-0.part"))) {
      assertThatIllegalArgumentException()
          .isThrownBy(
              () ->
                  new PartStore(null, new int[0], null, null)
                      .write(place.get(0), place.get(1), List.of(), null, 0))
          .withMessageContaining("a name that no part can have");
    }
    assertThat(folder).isEmptyDirectory();
  }

  /**
   * The input since the last checkpoint passes what the caller keeps, so the nodes save again by
   * themselves.
   */
  @Test
  @Tag("slow")
  void aRunSurvivesHoweverMuchInputHasComeSinceItsCheckpoint() throws IOException {
    Function<Engine, List<Object>> run =
        engine -> {
          try (Simulation<DeferredExchange> simulation =
              DeferredExchangeSimulator.of(
                  DeferredExchange.of(1, 0), Settings.defaults().withEngine(engine))) {
            Checkpoint.write(
                simulation, folder.resolve(engine instanceof ThreadCluster ? "run" : "local"));
            for (long input = 0; input < 150_000; input++) {
              simulation.inject(
                  DeferredExchangePorts.a(simulation.model()), Math.floor(input / 50_000.0), input);
            }
            simulation.runUntil(4);
            if (engine instanceof ThreadCluster cluster) {
              assertThatCode(() -> assertThat(parts()).hasSize(4)).doesNotThrowAnyException();
              cluster.fate.loseAfter(0);
            }
            simulation.runUntil(6);
            return List.of(
                simulation.statistics(),
                simulation.structure().children().get(0).model().toString());
          }
        };
    assertThat(run.apply(new ThreadCluster(2))).isEqualTo(run.apply(Engine.flat()));
    assertThat(parts()).hasSize(2);
  }
}
