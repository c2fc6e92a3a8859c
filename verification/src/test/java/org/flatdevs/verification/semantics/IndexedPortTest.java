package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flatdevs.Links;
import org.flatdevs.SimulationException;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.verification.support.Addresser;
import org.flatdevs.verification.support.AddresserPorts;
import org.flatdevs.verification.support.AddresserSimulator;
import org.flatdevs.verification.support.Hearer;
import org.flatdevs.verification.support.OnEachEngine;
import org.flatdevs.verification.support.Sequential;
import org.flatdevs.verification.support.TraceLog;

@SuppressWarnings("ArrayRecordComponent") // Arrays are among the containers under test.
class IndexedPortTest {
  @Coupled
  @Couple(from = "nodes[*].out[j]", to = "nodes[j].in")
  record Mesh(List<Addresser> nodes) {}

  @Coupled
  @Couple(from = "nodes[i].out[j]", to = "nodes[j].in", links = "edges")
  record Graph(List<Addresser> nodes) {
    void edges(Links links) {
      links.add(0, 4);
      links.add(0, 1);
      links.add(1, 2);
      links.add(0, 2);
    }
  }

  @Coupled
  @OutPort("out")
  @SuppressWarnings("UnfedInput")
  @Couple(from = "sender.out[0]", to = "left.in")
  @Couple(
      from = "sender.out[7]",
      to = {"right.in", "out"})
  record Junction(Addresser sender, Hearer left, Hearer right) {}

  @Coupled
  @SuppressWarnings("UnfedInput")
  @Couple(from = "senders[r].out[c+1]", to = "cells[r][c].in")
  @Couple(from = "senders[*].out[*]", to = "log.in")
  record Rack(List<Addresser> senders, Hearer[][] cells, Hearer log) {}

  private static List<Addresser> nodes(int count, Addresser... first) {
    return Stream.concat(Stream.of(first), Stream.generate(() -> new Addresser("quiet")))
        .limit(count)
        .toList();
  }

  @OnEachEngine
  void aMessageReachesOnlyItsAddressee(Sequential engine) {
    Mesh mesh = new Mesh(nodes(3, new Addresser("a", 2, 1, 2), new Addresser("b", 2)));
    try (var simulation = IndexedPortTest_MeshSimulator.of(mesh, engine.settings())) {
      simulation.run();
    }
    assertThat(mesh.nodes().stream().map(node -> node.heard))
        .containsExactly(List.of(), List.of("a1"), List.of("a2", "a2", "b2"));
  }

  @OnEachEngine
  void anIndexWithNoReceiverOrWithTheSenderIsAFault(Sequential engine) {
    Map.of(3, "has no receiver", -1, "has no receiver", 0, "is the sender itself")
        .forEach(
            (index, reason) -> {
              try (var simulation =
                  IndexedPortTest_MeshSimulator.of(
                      new Mesh(nodes(3, new Addresser("a", index))), engine.settings())) {
                assertThatThrownBy(simulation::run)
                    .isInstanceOf(SimulationException.class)
                    .hasMessage(
                        "nodes[0] (Addresser) failed in @Output address at time 1.0: it sent to"
                            + " index "
                            + index
                            + " on \"out\", which "
                            + reason
                            + ".");
              }
            });
  }

  @OnEachEngine
  void linksGiveEachSenderItsOwnAddressees(Sequential engine) {
    Graph graph = new Graph(nodes(5, new Addresser("a", 4, 1), new Addresser("b", 2)));
    try (var simulation = IndexedPortTest_GraphSimulator.of(graph, engine.settings())) {
      simulation.run();
    }
    assertThat(graph.nodes().stream().map(node -> String.join("", node.heard)))
        .containsExactly("", "a1", "b2", "", "a4");
    for (Graph wrong :
        List.of(
            new Graph(nodes(5, new Addresser("a", 3))),
            new Graph(nodes(5, new Addresser("a"), new Addresser("b", 1))),
            new Graph(nodes(5, new Addresser("a"), new Addresser("b"), new Addresser("c", 0))))) {
      try (var simulation = IndexedPortTest_GraphSimulator.of(wrong, engine.settings())) {
        assertThatThrownBy(simulation::run).hasMessageContaining("no receiver");
      }
    }
  }

  @OnEachEngine
  void constantIndicesWorkInAFixedTree(Sequential engine) {
    Junction junction = new Junction(new Addresser("s", 7, 0), new Hearer(), new Hearer());
    List<String> out = new ArrayList<>();
    try (var simulation = IndexedPortTest_JunctionSimulator.of(junction, engine.settings())) {
      simulation.observe(
          IndexedPortTest_JunctionPorts.out(junction), (time, message) -> out.add(message));
      TraceLog trace = TraceLog.of(simulation);
      simulation.run();
      assertThat(trace.lines).startsWith("1.0/0 sender.out[7] s7", "1.0/0 sender.out[0] s0");
    }
    assertThat(junction.left().heard).containsExactly("1.0 [s0]");
    assertThat(junction.right().heard).containsExactly("1.0 [s7]");
    assertThat(out).containsExactly("s7");
    try (var simulation =
        IndexedPortTest_JunctionSimulator.of(
            new Junction(new Addresser("s", 1), new Hearer(), new Hearer()), engine.settings())) {
      assertThatThrownBy(simulation::run)
          .hasMessageContaining("index 1 on \"out\", which has no receiver");
    }
  }

  @OnEachEngine
  void aStarHearsEveryIndexBesideTheAddressee(Sequential engine) {
    Hearer[][] cells = {{new Hearer(), new Hearer()}, {new Hearer()}};
    Rack rack =
        new Rack(List.of(new Addresser("a", 2, 0), new Addresser("b", 1, 9)), cells, new Hearer());
    try (var simulation = IndexedPortTest_RackSimulator.of(rack, engine.settings())) {
      simulation.run();
    }
    assertThat(cells[0][0].heard).isEmpty();
    assertThat(cells[0][1].heard).containsExactly("1.0 [a2]");
    assertThat(cells[1][0].heard).containsExactly("1.0 [b1]");
    assertThat(rack.log().heard).containsExactly("1.0 [a2, a0, b1, b9]");
  }

  @OnEachEngine
  void aModelRunAloneMaySendToAnyIndex(Sequential engine) {
    Addresser alone = new Addresser("a", 5);
    List<String> out = new ArrayList<>();
    try (var simulation = AddresserSimulator.of(alone, engine.settings())) {
      simulation.observe(AddresserPorts.out(alone), (time, message) -> out.add(message));
      simulation.run();
    }
    assertThat(out).containsExactly("a5");
  }
}
