package org.flatdevs.verification.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.flatdevs.Simulation;
import org.flatdevs.SimulationException;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.internal.table.PartTableKernel;
import org.flatdevs.verification.support.Duo;
import org.flatdevs.verification.support.DuoSimulator;
import org.flatdevs.verification.support.Puppet;
import org.junit.jupiter.api.Test;

/** What a partition's kernel does beyond a whole tree's. */
class PartKernelTest {
  private static final int A = 1;
  private static final int B = 2;

  private final Duo duo = new Duo(new Puppet().saying("a"), new Puppet().saying("b"));
  private final PartTableKernel kernel = kernelOf(duo);

  @Test
  void mailFromOtherKernelsTakesItsSendersPlaceInTheBag() {
    kernel.set(A, 0, 1);
    kernel.output(1);
    kernel.receive(1, A, 0, -1, "before");
    kernel.receive(1, B, 0, -1, "after");
    kernel.transition(1);

    assertThat(duo.b().log).containsExactly("1.0 ext 1.0 [before, a, after]");
  }

  @Test
  void aCycleThatFailedLeavesNoMailBehindOnceItIsAbandoned() {
    duo.a().external =
        bag -> {
          throw new IllegalStateException();
        };
    kernel.receive(1, A, 0, -1, "lost");
    kernel.receive(1, A, 0, -1, "also lost");
    assertThatThrownBy(() -> kernel.transition(1)).isInstanceOf(SimulationException.class);
    assertThat(kernel.failedModel()).isEqualTo(A);

    kernel.abandon();
    duo.a().external = bag -> {};
    kernel.set(A, 0, 2);
    kernel.output(2);
    kernel.receive(2, B, 0, -1, "kept");
    kernel.transition(2);

    assertThat(duo.a().log).endsWith("2.0 int", "2.0 ext 0.0 [kept]");
    assertThat(duo.b().log).containsExactly("2.0 ext 2.0 [a, kept]");
  }

  private static PartTableKernel kernelOf(Duo duo) {
    try (Simulation<Duo> simulation = DuoSimulator.of(duo)) {
      Structure tree = Driver.of(simulation).assembled();
      return new PartTableKernel(
          tree.modelList(),
          tree.routes(),
          new Dispatch(),
          new Clock(1),
          (model, tick, asked, error, toZero) -> {},
          (sender, port, row, sent) -> {});
    }
  }
}
