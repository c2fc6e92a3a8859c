package org.flatdevs.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.tools.diagram.Diagram;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagramTest {
  @Atomic
  static final class Hub {
    @TimeAdvance final double period = 1;

    @DeltaExt
    void take(@InPort Bag<Integer> a, @InPort Bag<Integer> b) {}

    @Output
    void send(@OutPort Out<Integer> x, @OutPort Out<Integer> y) {}
  }

  /** Each of 8 outputs reaches the 6 inputs of the other hubs, which makes 48 couplings. */
  @Coupled
  @Couple(
      from = {"p.x", "p.y", "q.x", "q.y", "r.x", "r.y", "s.x", "s.y"},
      to = {"p.a", "p.b", "q.a", "q.b", "r.a", "r.b", "s.a", "s.b"})
  record Mesh(Hub p, Hub q, Hub r, Hub s, Optional<Mesh> inner) {
    static Mesh of(int levels) {
      return new Mesh(
          new Hub(),
          new Hub(),
          new Hub(),
          new Hub(),
          levels == 1 ? Optional.empty() : Optional.of(of(levels - 1)));
    }
  }

  @ParameterizedTest
  @CsvSource({"10, 480, false", "11, 500, true"})
  void mermaidGetsNoMoreEdgesThanItDrawsAndTheRestAreOwnedUpTo(int levels, int edges, boolean cut) {
    try (var simulation = DiagramTest_MeshSimulator.of(Mesh.of(levels))) {
      Diagram diagram = Diagram.of(simulation);

      assertThat(diagram.toMermaid().lines())
          .filteredOn(line -> line.contains("-->"))
          .hasSize(edges);
      assertThat(diagram.toMermaid().contains("leaves out 28 of 528 couplings")).isEqualTo(cut);
      assertThat(diagram.toDot().lines())
          .filteredOn(line -> line.contains("->"))
          .hasSize(48 * levels);
    }
  }
}
