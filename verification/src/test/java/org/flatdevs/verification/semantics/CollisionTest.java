package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.flatdevs.Bag;
import org.flatdevs.SimulationException;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Collision;
import org.flatdevs.annotation.Confluent;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.verification.support.Duo;
import org.flatdevs.verification.support.DuoPorts;
import org.flatdevs.verification.support.DuoSimulator;
import org.flatdevs.verification.support.OnEachEngine;
import org.flatdevs.verification.support.Puppet;
import org.flatdevs.verification.support.Sequential;
import org.flatdevs.verification.support.Talker;

class CollisionTest {
  @Atomic(collision = Collision.EXTERNAL_FIRST)
  static class Eager extends Puppet {
    Eager(double... advances) {
      super(advances);
    }
  }

  @Atomic
  static final class EagerHeir extends Eager {
    EagerHeir(double... advances) {
      super(advances);
    }
  }

  /**
   * E-DEVS: the internal transition, and then the messages one at a time in an order of its own.
   */
  @Atomic
  static final class Serial extends Puppet {
    Serial(double... advances) {
      super(advances);
    }

    @Confluent
    void serialise(@InPort Bag<String> in, double elapsed) {
      log.add("int after " + elapsed);
      in.toList().stream().sorted().forEach(message -> log.add("ext " + message));
    }
  }

  @Coupled
  @Couple(
      from = "talker.out",
      to = {"plain.in", "eager.in", "heir.in", "serial.in"})
  record Rules(Talker talker, Puppet plain, Eager eager, EagerHeir heir, Serial serial) {}

  @OnEachEngine
  void eachRuleOrdersTheTwoTransitions(Sequential engine) {
    Rules rules =
        new Rules(
            Talker.at(2, "y", "x"), new Puppet(2), new Eager(2), new EagerHeir(2), new Serial(2));
    try (var simulation = CollisionTest_RulesSimulator.of(rules, engine.settings())) {
      simulation.run();
      assertThat(simulation.statistics().confluentTransitions()).isEqualTo(4);
    }
    assertThat(rules.plain().log).containsExactly("2.0 int", "2.0 ext 0.0 [y, x]");
    assertThat(rules.eager().log)
        .containsExactly("2.0 ext 2.0 [y, x]", "2.0 int")
        .isEqualTo(rules.heir().log);
    assertThat(rules.serial().log).containsExactly("int after 2.0", "ext x", "ext y");
  }

  @OnEachEngine
  void inputAtAModelsDeadlineIsACollisionAndComesLastInTheBag(Sequential engine) {
    Duo duo = new Duo(new Puppet(1), new Puppet(1).saying("b"));
    try (var simulation = DuoSimulator.of(duo, engine.settings())) {
      simulation.inject(DuoPorts.in(duo), 1, "second");
      simulation.inject(DuoPorts.in(duo), 1, "first");
      simulation.run();
      assertThat(simulation.statistics().cycles()).isEqualTo(1);
    }
    assertThat(duo.a().log).containsExactly("1.0 int", "1.0 ext 0.0 [b, second, first]");
  }

  @OnEachEngine
  void inputFromAnObserverJoinsTheNextCycleOfTheInstant(Sequential engine) {
    Duo duo = new Duo(new Puppet(1).saying("a"), new Puppet());
    try (var simulation = DuoSimulator.of(duo, engine.settings())) {
      simulation.observe(
          DuoPorts.out(duo), (time, message) -> simulation.inject(DuoPorts.in(duo), time, "echo"));
      simulation.run();
    }
    assertThat(duo.b().log).containsExactly("1.0 ext 1.0 [a]", "1.0 ext 0.0 [echo]");
  }

  @OnEachEngine
  void aFaultInHalfOfACollisionNamesThatHalf(Sequential engine) {
    for (String function : List.of("fire", "receive")) {
      for (String path : List.of("plain", "eager")) {
        Rules rules =
            new Rules(
                Talker.at(2, "x"), new Puppet(2), new Eager(2), new EagerHeir(), new Serial());
        Puppet faulty = path.equals("plain") ? rules.plain() : rules.eager();
        faulty.internal = () -> assertThat(function).isNotEqualTo("fire");
        faulty.external = bag -> assertThat(function).isNotEqualTo("receive");
        try (var simulation = CollisionTest_RulesSimulator.of(rules, engine.settings())) {
          assertThatThrownBy(simulation::run)
              .isInstanceOfSatisfying(
                  SimulationException.class,
                  fault -> {
                    assertThat(fault.path()).isEqualTo(path);
                    assertThat(fault.function()).contains(function);
                  });
        }
      }
    }
  }
}
