package org.flatdevs.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.flatdevs.EngineException;
import org.flatdevs.Settings;
import org.flatdevs.cluster.internal.net.Member;
import org.flatdevs.cluster.internal.net.Network;
import org.flatdevs.cluster.internal.wire.Envelopes;
import org.flatdevs.cluster.internal.wire.ModelCode;
import org.flatdevs.cluster.internal.wire.Protocol;
import org.flatdevs.examples.devstone.Work;
import org.flatdevs.examples.phold.Phold;
import org.flatdevs.examples.phold.PholdSimulator;
import org.flatdevs.tools.experiment.Results;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Tag("slow")
@Timeout(240)
class SilentNodeTest {
  /** It takes a partition and a replication, and from then on keeps up only its heartbeat. */
  private static final class Mute implements Member.Listener, AutoCloseable {
    final Member member = new Member(Network.LOOPBACK, true);
    final CountDownLatch taken = new CountDownLatch(2);

    private final Protocol.Greeting greeting = ModelCode.of(NodeProcess.CODE).greeting();

    @Override
    public void received(String from, byte[] message) {
      Protocol.Envelope envelope = Envelopes.read(message);
      Object body = envelope.body();
      if (body == Protocol.Request.HELLO) {
        member.send(from, Envelopes.write(envelope.job(), greeting));
      } else if (body instanceof Protocol.Study) {
        member.send(from, Envelopes.write(envelope.job(), new Protocol.Pull()));
      } else if (body instanceof Protocol.Assignment || body instanceof Protocol.Members) {
        taken.countDown();
      }
    }

    @Override
    public void up(String other, boolean isNode) {}

    @Override
    public void lost(String other) {}

    @Override
    public void close() {
      member.close();
    }
  }

  /** The two jobs run side by side, since each has to wait out the minute. */
  @Test
  void aPartitionedRunEndsAndReplicationsGoElsewhere() throws Exception {
    ExecutorService callers = Executors.newFixedThreadPool(2);
    try (Mute mute = new Mute()) {
      mute.member.join(mute);
      ClusterSettings settings = ClusterSettings.defaults().withSeedNodes(mute.member.address());
      try (ClusterEngine engine = ClusterEngine.join(settings, 1)) {
        Future<Throwable> run = callers.submit(() -> catchThrowable(() -> runPhold(engine)));
        Future<Results> batch =
            callers.submit(() -> engine.run(Models.BankStudy.class, ended -> {}));
        mute.taken.await();

        try (ClusterNode sound = ClusterNode.start(settings, NodeProcess.CODE, 1)) {
          assertThat(run.get())
              .isInstanceOf(EngineException.class)
              .hasMessageContaining(mute.member.address() + " has not answered for a minute")
              .hasMessageNotContaining(sound.address());
          assertThat(batch.get().replications())
              .isEqualTo(new Models.BankStudy().get().run().replications());
        }
      }
    } finally {
      callers.shutdownNow();
    }
  }

  private static void runPhold(ClusterEngine engine) {
    PholdSimulator.of(Phold.of(4, 0.5, Work.NONE), Settings.defaults().withEngine(engine)).close();
  }
}
