package org.flatdevs.cluster.internal.node;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flatdevs.cluster.internal.net.Member;
import org.flatdevs.cluster.internal.wire.ModelCode;
import org.flatdevs.cluster.internal.wire.ModelCodec;
import org.flatdevs.cluster.internal.wire.Protocol;
import org.flatdevs.generated.model.Adapter;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.kernel.Clock;
import org.flatdevs.internal.random.RandomStream;
import org.flatdevs.internal.type.ModelType;
import org.flatdevs.internal.type.TypeCatalog;
import org.flatdevs.parallel.internal.process.Command;
import org.flatdevs.parallel.internal.process.LogicalProcess;
import org.flatdevs.parallel.internal.process.Partition;
import org.flatdevs.parallel.internal.process.Signal;
import org.flatdevs.parallel.internal.process.Transport;
import org.flatdevs.parallel.internal.state.Histories;
import org.flatdevs.parallel.internal.state.StateSaver;
import org.flatdevs.tools.internal.value.Mistake;
import org.jspecify.annotations.Nullable;

/**
 * Holds one partition. Between runs it answers the caller, and during one it is the transport of a
 * process.
 */
final class PartitionJob extends NodeJob implements Transport {
  /** A process that waits longer than this tells the caller its news, and sleeps. */
  private static final long PATIENCE_NANOS = 4_000_000;

  private final ModelCode code;
  private final Protocol.Share share;

  /** Signals of the next run, from peers that started it first. */
  private final Deque<Protocol.Signalled> early = new ArrayDeque<>();

  private final BitSet changed = new BitSet();
  private @Nullable Object[] models = {};
  private @Nullable RandomStream[] streams = {};
  private int run;
  private long reportedAt = System.nanoTime();

  PartitionJob(Member member, long id, String caller, ModelCode code, Protocol.Share share) {
    super(member, id, caller);
    this.code = code;
    this.share = share;
  }

  @Override
  boolean needs(String other) {
    return share.members().contains(other);
  }

  @Override
  void release() {
    models = new Object[0];
    inbox.clear();
  }

  @Override
  void serve() throws InterruptedException {
    List<Adapter> adapters = share.adapters().stream().map(this::adapter).toList();
    ModelType[] types =
        new TypeCatalog(adapters.get(0), adapters.subList(1, adapters.size())).toArray();
    ModelCodec codec = new ModelCodec(code);
    load(types, codec);
    Partition own = assemble(types, codec);
    send(caller, Protocol.Request.DONE);
    while (!hasEnded()) {
      Object request = inbox.take();
      if (request instanceof Command command) {
        send(caller, command.applyTo(own));
      } else if (request instanceof Protocol.Start start) {
        run = start.run();
        runBy(start.orders().processOf(own, share.lookaheads(), this));
      } else if (request instanceof Protocol.Signalled signalled && signalled.run() > run) {
        early.add(signalled);
      } else if (request == Protocol.Request.TIMES) {
        send(caller, own.times());
      } else if (request == Protocol.Request.FETCH) {
        send(caller, Protocol.States.take(changed, model -> write(codec, own.roster, model)));
      }
    }
  }

  private Adapter adapter(String name) {
    Class<?> type = code.require(name);
    try {
      return (Adapter) type.asSubclass(Adapter.class).getField("INSTANCE").get(null);
    } catch (ReflectiveOperationException | ClassCastException other) {
      throw new Mistake(name + " is not the adapter of a model.");
    }
  }

  private void load(ModelType[] types, ModelCodec codec) throws InterruptedException {
    models = new Object[share.part().ids().length];
    streams = new RandomStream[models.length];
    // A coupled model whose Z functions are not called here does not come at all.
    Arrays.setAll(models, model -> new Object());
    ModelCodec hollow =
        ModelCodec.hollow(
            code,
            share.atomicClasses().stream().map(code::require).collect(Collectors.toSet()),
            false);
    for (Object next = inbox.take(); next instanceof Protocol.States states; next = inbox.take()) {
      for (int i = 0; i < states.models().length; i++) {
        int model = states.models()[i];
        ModelCodec.Loaded loaded =
            (types[share.part().typeNumbers()[model]].isAtomic() ? codec : hollow)
                .read(states.bytes().get(i));
        models[model] = loaded.model();
        streams[model] = loaded.stream();
      }
      requireRoom();
      send(caller, Protocol.Request.DONE);
    }
  }

  /** If memory ran out on one of Pekko's threads, the node could not even say so. */
  private static void requireRoom() {
    Runtime jvm = Runtime.getRuntime();
    BooleanSupplier isFull = () -> jvm.totalMemory() - jvm.freeMemory() > 0.8 * jvm.maxMemory();
    if (isFull.getAsBoolean()) {
      System.gc();
      if (isFull.getAsBoolean()) {
        throw new Mistake(
            "its part of the model fills over four fifths of its heap. Add nodes, or raise -Xmx.");
      }
    }
  }

  private Partition assemble(ModelType[] types, ModelCodec codec) {
    Roster roster =
        new Roster(
            Stream.of(models).toArray(),
            share.part().typeNumbers(),
            types,
            streams,
            share.paths()::get);
    boolean forecasts = share.lookaheads() != null && share.lookaheads().forecasts();
    Partition made =
        new Partition(
            share.part(),
            roster,
            new Dispatch(),
            new Clock(share.resolution()),
            codec,
            forecasts ? new Histories(roster, new StateSaver(roster, object -> false)) : null);
    made.start(share.times());
    made.changed = changed;
    return made;
  }

  private byte[] write(ModelCodec codec, Roster roster, int model) {
    try {
      return codec.write(streams[model], roster.models[model]);
    } catch (Mistake refused) {
      throw refused.at("the state of " + roster.describe(model) + " cannot come back");
    }
  }

  private void runBy(LogicalProcess process) throws InterruptedException {
    while (!process.isFinished() && !hasEnded()) {
      if (!process.advance() && !process.isFinished()) {
        awaitSignal(process);
      }
    }
  }

  /**
   * A thread that sleeps is often woken on a core that is busy, so it yields for as long as an
   * exchange takes.
   */
  @SuppressWarnings("ThreadPriorityCheck") // The yield is a hint, and nothing depends on it.
  private void awaitSignal(LogicalProcess process) throws InterruptedException {
    for (long start = System.nanoTime();
        inbox.isEmpty() && System.nanoTime() - start < PATIENCE_NANOS; ) {
      Thread.yield();
    }
    // Null messages can keep it awake for ever, and only a report lets them jump a quiet stretch.
    if (inbox.isEmpty()
        || (share.lookaheads() != null && System.nanoTime() - reportedAt > PATIENCE_NANOS)) {
      reportedAt = System.nanoTime();
      process.report();
    }
    if (inbox.isEmpty()) {
      inbox.addFirst(inbox.take());
    }
  }

  @Override
  @SuppressWarnings("ThreadPriorityCheck") // The yield is a hint, and nothing depends on it.
  public void send(int to, Signal signal) {
    send(share.members().get(to), new Protocol.Signalled(run, signal));
    // With no core to spare, a batch would otherwise sit here until the transitions are over.
    if (signal instanceof Signal.Batch || signal instanceof Signal.Promise) {
      Thread.yield();
    }
  }

  @Override
  public @Nullable Signal poll() {
    if (!early.isEmpty()) {
      return early.remove().signal();
    }
    while (inbox.peek() instanceof Protocol.Signalled signalled) {
      inbox.remove();
      if (signalled.run() == run) {
        return signalled.signal();
      }
    }
    return null;
  }
}
