package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.verification.support.Duo;
import org.flatdevs.verification.support.DuoPorts;
import org.flatdevs.verification.support.DuoSimulator;
import org.flatdevs.verification.support.Hearer;
import org.flatdevs.verification.support.OnEachEngine;
import org.flatdevs.verification.support.Puppet;
import org.flatdevs.verification.support.Sequential;
import org.flatdevs.verification.support.Talker;
import org.flatdevs.verification.support.TalkerPorts;

class OrderTest {
  @Coupled
  @OutPort("y")
  @OutPort("x")
  @Couple(from = "talker.out", to = "y", via = "a")
  @Couple(from = "talker.out", to = "x", via = "c")
  @Couple(from = "talker.out", to = "x", via = "b")
  record Fork(Talker talker) {
    String a(String message) {
      return message + "a";
    }

    String b(String message) {
      return message + "b";
    }

    static String c(String message) {
      return message + "c";
    }
  }

  @Coupled
  @InPort("in")
  @Couple(from = "in", to = "hearer.in", via = "bang")
  record Ear(Hearer hearer) {
    String bang(String message) {
      return message + "!";
    }
  }

  @Coupled
  @OutPort("out")
  @Couple(
      from = {"zed.out", "fork.y", "fork.x", "alpha.out"},
      to = {"ear.in", "out"},
      via = "upper")
  record Top(Talker zed, Fork fork, Ear ear, Talker alpha) {
    String upper(String message) {
      return message.toUpperCase(Locale.ROOT);
    }
  }

  @Coupled
  @Couple(from = "talkers[*].out", to = "hearer.in")
  record Crowd(List<Talker> talkers, Hearer hearer) {}

  private final Top top =
      new Top(
          Talker.at(1, "z"),
          new Fork(Talker.at(1, "2", "1")),
          new Ear(new Hearer()),
          Talker.at(1, "a"));

  @OnEachEngine
  void aBagGoesBySenderThenAsSentThenByRouteWithZFunctionsComposed(Sequential engine) {
    try (var simulation = OrderTest_TopSimulator.of(top, engine.settings())) {
      simulation.run();
    }
    assertThat(top.ear().hearer().heard)
        .containsExactly("1.0 [A!, 2B!, 2C!, 2A!, 1B!, 1C!, 1A!, Z!]");
  }

  @OnEachEngine
  void observersRunAfterTheTransitionsFromEachSenderOutwards(Sequential engine) {
    List<String> seen = new ArrayList<>();
    try (var simulation = OrderTest_TopSimulator.of(top, engine.settings())) {
      simulation.observe(OrderTest_TopPorts.out(top), (time, message) -> seen.add(message));
      simulation.observe(
          OrderTest_ForkPorts.y(top.fork()), (time, message) -> seen.add("y:" + message));
      simulation.observe(
          TalkerPorts.out(top.fork().talker()), (time, message) -> seen.add("own:" + message));
      simulation.observe(
          TalkerPorts.out(top.alpha()),
          (time, message) -> seen.add("bags:" + top.ear().hearer().heard.size()));
      simulation.run();
    }
    assertThat(String.join(" ", seen))
        .isEqualTo("bags:1 A own:2 2B 2C y:2a 2A own:1 1B 1C y:1a 1A Z");
  }

  @OnEachEngine
  void elementsGoByIndexAndNotByTheirNamesAsText(Sequential engine) {
    List<String> names = IntStream.range(0, 200).mapToObj(Integer::toString).toList();
    // Each first waits a different time, so they enter the schedule in a scrambled order.
    List<Talker> talkers =
        names.stream()
            .map(name -> Talker.at(Integer.parseInt(name) * 37 % 101).then(200, name))
            .toList();
    Crowd nodes = new Crowd(talkers, new Hearer());
    try (var simulation = OrderTest_CrowdSimulator.of(nodes, engine.settings())) {
      simulation.run();
    }
    assertThat(nodes.hearer().heard).containsExactly("200.0 " + names);
  }

  @OnEachEngine
  void aBagCanBeReadInNestedLoops(Sequential engine) {
    Duo duo = new Duo(new Puppet(), new Puppet());
    List<String> pairs = new ArrayList<>();
    duo.a().external =
        bag -> {
          for (String outer : bag) {
            bag.forEach(inner -> pairs.add(outer + inner + bag.first()));
          }
          Iterator<String> spent = bag.iterator();
          spent.forEachRemaining(message -> {});
          assertThatThrownBy(spent::next).isInstanceOf(NoSuchElementException.class);
        };
    try (var simulation = DuoSimulator.of(duo, engine.settings())) {
      "abcdef"
          .chars()
          .forEach(
              c -> simulation.inject(DuoPorts.in(duo), c < 'c' ? 0 : 1, Character.toString(c)));
      simulation.inject(DuoPorts.in(duo), 1, "g");
      simulation.run();
    }
    assertThat(pairs).startsWith("aaa", "aba", "baa", "bba", "ccc").endsWith("ggc").hasSize(4 + 25);
  }
}
