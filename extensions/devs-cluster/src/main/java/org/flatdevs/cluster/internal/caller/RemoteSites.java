package org.flatdevs.cluster.internal.caller;

import java.util.BitSet;
import java.util.List;
import org.flatdevs.cluster.internal.wire.ModelCodec;
import org.flatdevs.cluster.internal.wire.Protocol;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.kernel.Times;
import org.flatdevs.parallel.internal.drive.Launch;
import org.flatdevs.parallel.internal.drive.Sites;
import org.flatdevs.parallel.internal.process.Command;
import org.flatdevs.parallel.internal.process.Orders;
import org.flatdevs.parallel.internal.process.Packing;
import org.flatdevs.parallel.internal.process.Signal;
import org.jspecify.annotations.Nullable;

/** Partitions that run on copies of the modeller's objects, one on each node. */
public final class RemoteSites implements Sites {
  private final Launch launch;
  private final Crowd crowd;
  private final ModelCodec codec;

  /** The partitions whose models may differ from the modeller's objects. */
  private final BitSet unsettled = new BitSet();

  private int run;

  private RemoteSites(Launch launch, Crowd crowd, ModelCodec codec) {
    this.launch = launch;
    this.crowd = crowd;
    this.codec = codec;
  }

  public static Sites open(Launch launch, Connection connection) {
    Job job = connection.open();
    try {
      Crowd crowd = new Crowd(job, launch.options().partitions(), launch.setup().clock());
      Handout handout = new Handout(launch, crowd);
      handout.send();
      return new RemoteSites(launch, crowd, handout.codec);
    } catch (RuntimeException | Error failure) {
      job.close();
      throw failure;
    }
  }

  @Override
  public List<Command.Reply> ask(List<Command> commands) {
    for (Command command : commands) {
      crowd.send(command.partition(), command);
      if (command instanceof Command.Transit) {
        unsettled.set(command.partition());
      }
    }
    return crowd.replies(commands.stream().map(Command::partition).toList(), Command.Reply.class);
  }

  @Override
  public Run start(Orders orders) {
    int number = ++run;
    unsettled.set(0, orders.partitions());
    unsettled.stream()
        .forEach(partition -> crowd.send(partition, new Protocol.Start(number, orders)));
    return new Run() {
      @Override
      public void send(int to, Signal signal) {
        crowd.send(to, new Protocol.Signalled(number, signal));
      }

      @Override
      public @Nullable Signal poll() {
        Job.Heard next = crowd.poll();
        return next != null && next.body() instanceof Protocol.Signalled signalled
            ? signalled.signal()
            : null;
      }

      @Override
      public void await() {
        crowd.await();
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public Times timesOf(int partition) {
    return crowd.ask(partition, Protocol.Request.TIMES, Times.class);
  }

  @Override
  public Packing packing() {
    return codec;
  }

  @Override
  public boolean shareMemory() {
    return false;
  }

  @Override
  public void settle() {
    Roster whole = launch.setup().tree().roster();
    while (!unsettled.isEmpty()) {
      int partition = unsettled.nextSetBit(0);
      Protocol.States states = crowd.ask(partition, Protocol.Request.FETCH, Protocol.States.class);
      for (int i = 0; i < states.models().length; i++) {
        int model = launch.division().parts().get(partition).ids()[states.models()[i]];
        codec.readInto(
            states.bytes().get(i),
            whole.models[model],
            model < whole.streams.length ? whole.streams[model] : null);
      }
      unsettled.set(partition, states.models().length > 0);
    }
  }

  @Override
  public void noteComplete(long tick) {
    crowd.noteComplete(tick);
  }

  @Override
  public void close() {
    crowd.job.close();
  }
}
