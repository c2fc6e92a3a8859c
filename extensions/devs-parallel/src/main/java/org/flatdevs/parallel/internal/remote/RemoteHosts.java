package org.flatdevs.parallel.internal.remote;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.parallel.internal.drive.DividedModel;
import org.flatdevs.parallel.internal.drive.PartitionHosts;
import org.flatdevs.parallel.internal.process.Command;
import org.flatdevs.parallel.internal.process.RunParameters;
import org.flatdevs.parallel.internal.process.Signal;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/** Partitions that run on copies of the modeller's objects, one on each node. */
final class RemoteHosts implements PartitionHosts {
  private final DividedModel divided;
  private final NodeGroup nodes;
  private final ModelCodec codec;

  /** The partitions whose models may differ from the modeller's objects. */
  private final BitSet unsettled = new BitSet();

  private int run;

  private RemoteHosts(DividedModel divided, NodeGroup nodes) {
    this.divided = divided;
    this.nodes = nodes;
    codec = new ModelCodec(nodes.classes());
  }

  static PartitionHosts over(DividedModel divided, NodeGroup nodes) {
    try {
      RemoteHosts hosts = new RemoteHosts(divided, nodes);
      new PartitionSender(divided, hosts, nodes.classes()).sendAll();
      return hosts;
    } catch (RuntimeException | Error failure) {
      nodes.close();
      throw failure;
    }
  }

  void send(int partition, Object message) {
    nodes.send(partition, NodeMessages.FORMAT.write(message));
  }

  <T> T request(int partition, Object request, Class<T> type) {
    send(partition, request);
    return replies(List.of(partition), type).get(0);
  }

  /** One reply from each of some partitions, in their order. */
  private <T> List<T> replies(List<Integer> partitions, Class<T> type) {
    Map<Integer, T> heard = new HashMap<>();
    while (heard.size() < partitions.size()) {
      nodes.await();
      NodeGroup.Received next = nodes.poll();
      if (next != null) {
        Optional.of(NodeMessages.FORMAT.read(next.message()))
            .filter(type::isInstance)
            .ifPresent(reply -> heard.put(next.partition(), type.cast(reply)));
      }
    }
    return partitions.stream().map(partition -> requireNonNull(heard.get(partition))).toList();
  }

  @Override
  public List<Command.Reply> ask(List<Command> commands) {
    for (Command command : commands) {
      send(command.partition(), command);
      if (command instanceof Command.Transit) {
        unsettled.set(command.partition());
      }
    }
    return replies(commands.stream().map(Command::partition).toList(), Command.Reply.class);
  }

  @Override
  public PartitionHosts.Run start(RunParameters parameters) {
    int number = ++run;
    unsettled.set(0, parameters.partitions());
    unsettled.stream()
        .forEach(partition -> send(partition, new NodeMessages.Start(number, parameters)));
    return new PartitionHosts.Run() {
      @Override
      public void send(int to, Signal signal) {
        RemoteHosts.this.send(to, new NodeMessages.Signalled(number, signal));
      }

      @Override
      public @Nullable Signal poll() {
        NodeGroup.Received next = nodes.poll();
        return next != null
                && NodeMessages.FORMAT.read(next.message())
                    instanceof NodeMessages.Signalled signalled
            ? signalled.signal()
            : null;
      }

      @Override
      public void await() {
        nodes.await();
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public EventTimes timesOf(int partition) {
    return request(partition, NodeMessages.Request.TIMES, EventTimes.class);
  }

  @Override
  public ModelCodec codec() {
    return codec;
  }

  @Override
  public boolean shareMemory() {
    return false;
  }

  @Override
  public void settle() {
    ModelList whole = divided.setup().structure().modelList();
    Scope scope = divided.scope();
    while (!unsettled.isEmpty()) {
      int partition = unsettled.nextSetBit(0);
      NodeMessages.States states =
          request(partition, NodeMessages.Request.FETCH, NodeMessages.States.class);
      for (int i = 0; i < states.models().length; i++) {
        codec.readInto(
            states.bytes().get(i),
            whole,
            divided.division().parts().get(partition).ids()[states.models()[i]],
            scope);
      }
      unsettled.set(partition, states.models().length > 0);
    }
  }

  @Override
  public void noteComplete(long tick) {
    nodes.noteComplete(divided.setup().clock().toTime(tick));
  }

  @Override
  public void close() {
    nodes.close();
  }
}
