package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.flatdevs.ModelNode;
import org.flatdevs.annotation.Formalism;
import org.flatdevs.examples.bank.Bank;
import org.flatdevs.examples.bank.BankPorts;
import org.flatdevs.examples.bank.BankSimulator;
import org.flatdevs.examples.bank.Clerk;
import org.flatdevs.examples.bank.ClerkPorts;
import org.flatdevs.examples.bank.Visit;
import org.flatdevs.examples.life.Grid;
import org.flatdevs.examples.life.GridSimulator;
import org.flatdevs.verification.support.Addresser;
import org.flatdevs.verification.support.OnEachEngine;
import org.flatdevs.verification.support.Sequential;
import org.junit.jupiter.api.Test;

class StructureTest {
  private static List<String> connections(ModelNode node) {
    return node.couplings().stream()
        .flatMap(coupling -> coupling.connections().stream())
        .map(
            c ->
                c.from().name()
                    + "."
                    + c.fromPort()
                    + "/"
                    + c.index()
                    + " "
                    + c.to().name()
                    + "."
                    + c.toPort())
        .toList();
  }

  @OnEachEngine
  void theStructureIsData(Sequential engine) {
    Bank bank = Bank.of(2, 1, 1);
    try (var simulation = BankSimulator.of(bank, engine.settings())) {
      ModelNode root = simulation.structure();
      assertThat(root.isAtomic()).isFalse();
      assertThat(root.parent()).isEmpty();
      assertThat(root.formalism()).isEqualTo(Formalism.PARALLEL);
      assertThat(root.outputs()).containsExactly(BankPorts.served(bank));
      assertThat(root.children().stream().map(ModelNode::name))
          .containsExactly("clerks[0]", "clerks[1]", "dispatcher", "door");
      assertThat(root.couplings().stream().map(Object::toString))
          .containsExactly(
              "dispatcher.assigned[i] -> clerks[i].customers",
              "door.customers -> dispatcher.customers",
              "clerks[*].served -> dispatcher.freed via deskOf",
              "clerks[*].served -> served");
      assertThat(connections(root))
          .hasSize(7)
          .contains("dispatcher.assigned/1 clerks[1].customers", "clerks[0].served/-1 .served");

      ModelNode clerk = root.children().get(1);
      assertThat(clerk.model()).isSameAs(bank.clerks().get(1));
      assertThat(clerk.type()).isEqualTo(Clerk.class);
      assertThat(clerk.isAtomic()).isTrue();
      assertThat(clerk.id()).isEqualTo(2);
      assertThat(clerk.parent()).contains(root);
      assertThat(clerk.children()).isEmpty();
      assertThat(clerk.toString()).isEqualTo("clerks[1] (Clerk)");
      assertThat(Set.copyOf(clerk.inputs())).contains(ClerkPorts.customers(bank.clerks().get(1)));
      assertThat(clerk.inputs()).doesNotContain(ClerkPorts.customers(bank.clerks().get(0)));
      assertThat(clerk.outputs().get(0).messageType()).isEqualTo(Visit.class);
    }
  }

  @Test
  void patternsKeepTheirOffsets() {
    try (var simulation = GridSimulator.of(new Grid("..\n.."))) {
      assertThat(simulation.structure().couplings().stream().map(ModelNode.Coupling::to))
          .contains("cells[i-1][j+1].news");
      assertThat(connections(simulation.structure())).hasSize(12).doesNotHaveDuplicates();
    }
  }

  @Test
  void aSharedIndexTableListsEveryPairButASendersOwn() {
    var mesh = new IndexedPortTest.Mesh(Stream.generate(() -> new Addresser("")).limit(2).toList());
    try (var simulation = IndexedPortTest_MeshSimulator.of(mesh)) {
      assertThat(connections(simulation.structure()))
          .containsExactly("nodes[1].out/0 nodes[0].in", "nodes[0].out/1 nodes[1].in");
    }
  }
}
