package org.flatdevs.verification.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.flatdevs.Out;
import org.flatdevs.Population;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OnStop;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.Retire;
import org.flatdevs.annotation.Spawn;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.parallel.Snapshot;
import org.flatdevs.state.Checkpoint;
import org.flatdevs.verification.support.Talker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What members share with their coupled model, and what cannot be stored of them. */
class ResumedMembersTest {
  @TempDir Path folder;

  @Atomic
  @SuppressWarnings("MissingDeltaInt")
  static final class Visitor {
    final List<Double> book;
    final DoubleSupplier stay;

    Visitor(List<Double> book, DoubleSupplier stay) {
      this.book = book;
      this.stay = stay;
    }

    @TimeAdvance
    double stay() {
      return stay.getAsDouble();
    }

    @Output
    void leave(@OutPort Out<String> left) {
      left.send("bye");
    }

    @OnStop
    void sign(@Now double now) {
      book.add(now);
    }
  }

  @Coupled
  @Spawn(from = "door.out", into = "visitors", by = "visitorOf")
  @Retire(from = "visitors[k].left", member = "visitors[k]")
  record Museum(Talker door, Population<Visitor> visitors, List<Double> book, DoubleSupplier stay) {
    static Simulation<Museum> open(String visitor) {
      return ResumedMembersTest_MuseumSimulator.of(
          new Museum(
              Talker.at(1, visitor).then(4, visitor).then(6, visitor),
              Population.empty(),
              new ArrayList<>(),
              () -> 2.5));
    }

    Visitor visitorOf(String kind) {
      return new Visitor(book, kind.equals("plain") ? stay : () -> kind.length());
    }
  }

  @Test
  void aParameterThatMembersShareIsStillSharedAfterAResume() {
    Path file = folder.resolve("run.ckpt");
    Simulation<Museum> first = Museum.open("plain");
    first.runUntil(5);
    Checkpoint.write(first, file);

    Simulation<Museum> second = Museum.open("plain");
    Checkpoint.resume(second, file);
    assertThat(second.model().visitors.keys()).containsExactly(1);
    second.run();

    assertThat(second.model().book).containsExactly(3.5, 6.5, 8.5);
  }

  @Test
  void aSharedParameterIsSavedWhileNoMemberLives() {
    Path file = folder.resolve("run.ckpt");
    Simulation<Museum> first = Museum.open("plain");
    first.runUntil(3.75);
    assertThat(first.model().visitors).isEmpty();
    Checkpoint.write(first, file);
    Snapshot snapshot = Snapshot.of(first);
    first.run();
    snapshot.restore();
    Simulation<Museum> second = Museum.open("plain");
    Checkpoint.resume(second, file);

    for (Simulation<Museum> run : List.of(first, second)) {
      run.run();
      assertThat(run.model().book).containsExactly(3.5, 6.5, 8.5);
    }
  }

  /** The file was written at time 5, as above. */
  @Test
  void aFileOfVersionTwoStillOpens() {
    Simulation<Museum> resumed = Museum.open("plain");
    Checkpoint.resume(resumed, Path.of("src/test/resources/released/version-2.checkpoint"));
    assertThat(resumed.model().visitors.keys()).containsExactly(1);
    resumed.run();
    assertThat(resumed.model().book).containsExactly(3.5, 6.5, 8.5);
    assertThat(resumed.statistics().births()).isEqualTo(3);
  }

  @Test
  void aMemberThatCannotBeBuiltAgainIsRefusedWithItsPathAndField() {
    Simulation<Museum> simulation = Museum.open("odd");
    simulation.runUntil(5);
    assertThatThrownBy(() -> Checkpoint.write(simulation, folder.resolve("run.ckpt")))
        .hasMessageStartingWith(
            "A checkpoint must save the state of visitors[1] (Visitor), but its field stay cannot"
                + " be copied: a lambda");
  }
}
