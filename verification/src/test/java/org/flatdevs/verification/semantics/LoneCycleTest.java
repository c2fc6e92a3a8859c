package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.LongStream;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.Simulation;
import org.flatdevs.SimulationException;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.verification.random.Net;
import org.flatdevs.verification.random.Node;
import org.flatdevs.verification.random.Outcome;
import org.flatdevs.verification.random.Part;
import org.flatdevs.verification.support.Duo;
import org.flatdevs.verification.support.DuoPorts;
import org.flatdevs.verification.support.DuoSimulator;
import org.flatdevs.verification.support.OnEachEngine;
import org.flatdevs.verification.support.Puppet;
import org.flatdevs.verification.support.Sequential;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Cycles in which one model fires, whose message the flat engine passes as an argument. */
class LoneCycleTest {
  @SuppressWarnings("UnfedInput")
  @Coupled
  @InPort("a")
  @InPort("b")
  @Couple(
      from = {"a", "last.x"},
      to = "first.a")
  @Couple(
      from = {"b", "first.y"},
      to = "last.b")
  @Couple(from = "first.x", to = "middle.a")
  @Couple(
      from = "middle.x",
      to = {"last.a", "first.b"})
  record Fixed(Node.InternalFirst first, Node.AbsoluteExternalFirst middle, Node.OwnRule last) {}

  @Coupled
  @InPort("a")
  @InPort("b")
  @Couple(from = "a", to = "parts[0].a")
  @Couple(from = "b", to = "parts[1].b")
  @Couple(from = "parts[i].x", to = "parts[i+1].a")
  @Couple(from = "parts[i].y", to = "parts[i-1].b")
  record Line(List<Part> parts) {}

  @SuppressWarnings("UnfedInput")
  @Coupled
  @Couple(from = "a.out", to = "b.in")
  record Pipe(Puppet a, Puppet b) {}

  @Test
  void modelsWithOneReceiverAPortGiveTheHierarchicalResult() {
    for (long seed = 0; seed < 200; seed++) {
      for (Sequential engine : List.of(Sequential.FLAT, Sequential.TABLE)) {
        assertThat(fixed(seed, engine)).isEqualTo(fixed(seed, Sequential.HIERARCHICAL));
      }
      assertThat(line(seed, Sequential.FLAT)).isEqualTo(line(seed, Sequential.HIERARCHICAL));
    }
  }

  private static Outcome fixed(long seed, Sequential engine) {
    Fixed model =
        new Fixed(
            new Node.InternalFirst(seed, false),
            new Node.AbsoluteExternalFirst(~seed, false),
            new Node.OwnRule(3 * seed, false));
    return Outcome.untraced(LoneCycleTest_FixedSimulator.of(model, engine.settings()), seed);
  }

  private static Outcome line(long seed, Sequential engine) {
    List<Part> parts =
        LongStream.range(0, 2 + seed % 11)
            .mapToObj(i -> Net.node(seed % 2 == 0 ? 0 : (int) i % 5, 100 * seed + i))
            .toList();
    return Outcome.untraced(
        LoneCycleTest_LineSimulator.of(new Line(parts), engine.settings()), seed);
  }

  private static Pipe run(Pipe pipe, Sequential engine) {
    try (Simulation<Pipe> simulation = LoneCycleTest_PipeSimulator.of(pipe, engine.settings())) {
      simulation.run();
    }
    return pipe;
  }

  private static Pipe pipe() {
    return new Pipe(new Puppet(1, 1, 1), new Puppet());
  }

  @OnEachEngine
  void aBagOfOneCanBeReadInEveryWayAndInNestedLoops(Sequential engine) {
    Pipe pipe = pipe();
    pipe.a.saying("x");
    List<String> seen = new ArrayList<>();
    pipe.b.external =
        bag -> {
          for (String outer : bag) {
            for (String inner : bag) {
              seen.add(outer + inner + bag.first() + bag.size() + bag.toList());
            }
          }
          Iterator<String> spent = bag.iterator();
          spent.next();
          assertThatThrownBy(spent::next).isInstanceOf(NoSuchElementException.class);
        };
    run(pipe, engine);
    assertThat(seen).containsExactly("xxx1[x]", "xxx1[x]", "xxx1[x]");
  }

  @OnEachEngine
  void aFaultOfTheReceiverHasItsAddress(Sequential engine) {
    Pipe pipe = pipe();
    pipe.a.saying("x");
    pipe.b.external = bag -> Objects.checkIndex(pipe.b.log.size(), 3);
    assertThatThrownBy(() -> run(pipe, engine))
        .isInstanceOf(SimulationException.class)
        .hasMessageStartingWith("b (Puppet) failed in @DeltaExt receive at time 3.0");
  }

  @ParameterizedTest
  @CsvSource({"FLAT, 1", "FLAT, 2", "TABLE, 1", "TABLE, 2"})
  void anOutThatWasKeptStillSendsInALaterOutput(Sequential engine, int keptFromCall) {
    Pipe pipe = pipe();
    List<Out<String>> given = new ArrayList<>();
    pipe.a.output =
        out -> {
          given.add(out);
          given.get(Math.min(given.size(), keptFromCall) - 1).send("m" + given.size());
        };
    assertThat(run(pipe, engine).b.log)
        .containsExactly("1.0 ext 1.0 [m1]", "2.0 ext 1.0 [m2]", "3.0 ext 1.0 [m3]");
  }

  @ParameterizedTest
  @EnumSource(names = {"FLAT", "TABLE"})
  void aKeptOutBesideTheOneThatWasGivenIsRefusedAndNotReordered(Sequential engine) {
    Pipe pipe = pipe();
    List<Out<String>> given = new ArrayList<>();
    pipe.a.output =
        out -> {
          given.add(out);
          out.send("first");
          given.get(0).send("second");
        };
    assertThatThrownBy(() -> run(pipe, engine))
        .hasMessageContaining("An Out is valid only during the call");
  }

  @ParameterizedTest
  @CsvSource({"FLAT, 1", "FLAT, 2", "TABLE, 1", "TABLE, 2"})
  void aKeptBagIsRefusedAndNeverSeemsEmpty(Sequential engine, int keptFromCall) {
    Pipe pipe = pipe();
    pipe.a.saying("x");
    List<Bag<String>> given = new ArrayList<>();
    pipe.b.external =
        bag -> {
          given.add(bag);
          given.get(Math.min(given.size(), keptFromCall) - 1).size();
        };
    assertThatThrownBy(() -> run(pipe, engine))
        .hasMessageContaining("A Bag is valid only during the call");
  }

  @OnEachEngine
  void inputThatAnObserverInjectsIsTakenAtItsTime(Sequential engine) {
    Duo duo = new Duo(new Puppet(1, 1, 1, 1).saying("x"), new Puppet());
    try (Simulation<Duo> simulation = DuoSimulator.of(duo, engine.settings())) {
      simulation.observe(
          DuoPorts.out(duo),
          (time, message) -> {
            if (time == 2) {
              simulation.inject(DuoPorts.in(duo), 2.5, "late");
            }
          });
      simulation.runUntil(3);
    }
    assertThat(duo.b().log)
        .containsExactly("1.0 ext 1.0 [x]", "2.0 ext 1.0 [x]", "2.5 ext 0.5 [late]");
  }
}
