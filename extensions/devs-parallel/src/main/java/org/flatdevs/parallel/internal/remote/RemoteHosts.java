package org.flatdevs.parallel.internal.remote;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.parallel.internal.drive.DividedModel;
import org.flatdevs.parallel.internal.drive.PartitionHosts;
import org.flatdevs.parallel.internal.process.Command;
import org.flatdevs.parallel.internal.process.RunParameters;
import org.flatdevs.parallel.internal.process.Signal;
import org.flatdevs.state.internal.checkpoint.PartFiles;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/** Partitions that run on copies of the modeller's objects, one on each node. */
final class RemoteHosts implements PartitionHosts {
  final NodeRequests requests;
  private final DividedModel divided;

  /** Gives the partition of a model in a deferred component. */
  private final IntUnaryOperator owners;

  private final NodeGroup nodes;
  private final ModelCodec codec;

  /** The partitions whose models may differ from the modeller's objects. */
  private final BitSet unsettled = new BitSet();

  private int run;

  RemoteHosts(DividedModel divided, NodeRequests requests, IntUnaryOperator owners) {
    this.owners = owners;
    this.divided = divided;
    this.requests = requests;
    nodes = requests.nodes;
    codec = requests.codec;
  }

  /** Asks the node that has a model of a deferred component. */
  NodeMessages.States askOwner(int model, Object request) {
    return requests.ask(owners.applyAsInt(model), request, NodeMessages.States.class);
  }

  /** Has each node write its part to a folder, which is made if it is not there. */
  PartFiles writeParts(Path folder, long tick) {
    List<String> names = PartFiles.newNames(nodes.size());
    try {
      PartFiles.create(folder);
      PartFiles files =
          new PartFiles(
              folder.toString(),
              tick,
              requests.askAll(
                  partition -> new NodeMessages.Save(folder.toString(), names.get(partition), tick),
                  PartFiles.Part.class));
      files.requireVisible();
      return files;
    } catch (RuntimeException failure) {
      PartFiles.delete(folder, names::contains);
      throw failure;
    }
  }

  /** Notes that any model may differ from the modeller's object. */
  void unsettleAll() {
    unsettled.set(0, nodes.size());
  }

  void settleAll() {
    unsettleAll();
    settle();
  }

  @Override
  public List<Command.Reply> ask(List<Command> commands) {
    for (Command command : commands) {
      requests.send(command.partition(), command);
      if (command instanceof Command.Transit) {
        unsettled.set(command.partition());
      }
    }
    return requests.replies(
        commands.stream().map(Command::partition).toList(), Command.Reply.class);
  }

  @Override
  public PartitionHosts.Run start(RunParameters parameters) {
    int number = ++run;
    unsettleAll();
    unsettled.stream()
        .forEach(partition -> requests.send(partition, new NodeMessages.Start(number, parameters)));
    return new PartitionHosts.Run() {
      @Override
      public void send(int to, Signal signal) {
        requests.send(to, new NodeMessages.Signalled(number, signal));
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
    return requests.ask(partition, NodeMessages.Request.TIMES, EventTimes.class);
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
          requests.ask(partition, NodeMessages.Request.FETCH, NodeMessages.States.class);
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
