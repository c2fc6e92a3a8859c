package org.flatdevs.parallel.internal.remote;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.flatdevs.generated.model.Adapter;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.ModelType;
import org.flatdevs.internal.engine.RandomStream;
import org.flatdevs.parallel.internal.process.Command;
import org.flatdevs.parallel.internal.process.ModuleAccess;
import org.flatdevs.parallel.internal.process.Partition;
import org.flatdevs.parallel.internal.process.StateVersions;
import org.flatdevs.parallel.internal.process.Suspects;
import org.flatdevs.state.internal.format.ModelClasses;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Holds one partition on a node. Between runs it answers the caller, and during one it runs a
 * process.
 */
public final class PartitionServer {
  private final ModelClasses classes;
  private final ModelCodec codec;
  private final NodeLink link;
  private final NodeTransport transport;
  private final NodeMessages.Share share;
  private final BitSet changed = new BitSet();

  private PartitionServer(ModelClasses classes, NodeLink link) throws InterruptedException {
    this.classes = classes;
    this.link = link;
    codec = new ModelCodec(classes);
    transport = new NodeTransport(link);
    share = (NodeMessages.Share) transport.take();
  }

  /**
   * Serves until the simulation ends. What it cannot do is an {@link IllegalArgumentException} with
   * the cause.
   */
  public static void serve(ModelClasses classes, NodeLink link) throws InterruptedException {
    PartitionServer server = new PartitionServer(classes, link);
    server.answerFor(server.assemble(server.load()));
  }

  private void answerFor(Partition own) throws InterruptedException {
    reply(NodeMessages.Request.DONE);
    while (!link.hasEnded()) {
      Object request = transport.take();
      if (request instanceof Command command) {
        reply(command.applyTo(own));
      } else if (request instanceof NodeMessages.Start start) {
        transport.run(
            start.run(),
            start.parameters().processOf(own, share.lookaheads(), transport),
            share.lookaheads() != null);
      } else if (request == NodeMessages.Request.TIMES) {
        reply(own.times());
      } else if (request == NodeMessages.Request.FETCH) {
        reply(NodeMessages.States.take(changed, model -> write(own.modelList, model)));
      }
    }
  }

  private void reply(Object message) {
    link.send(share.caller(), NodeMessages.FORMAT.write(message));
  }

  private Adapter adapter(String name) {
    try {
      return (Adapter) classes.find(name).asSubclass(Adapter.class).getField("INSTANCE").get(null);
    } catch (ReflectiveOperationException | ClassCastException other) {
      throw new IllegalArgumentException(name + " is not the adapter of a model.", other);
    }
  }

  private ModelList load() throws InterruptedException {
    List<Adapter> adapters = share.adapters().stream().map(this::adapter).toList();
    ModelType[] types =
        ModuleAccess.KERNELS.types(adapters.get(0), adapters.subList(1, adapters.size()));
    // A coupled model whose Z functions are not called here does not come at all.
    Object[] models = Stream.generate(Object::new).limit(share.part().ids().length).toArray();
    @Nullable RandomStream[] streams = new RandomStream[models.length];
    for (Object next = transport.take();
        next instanceof NodeMessages.States states;
        next = transport.take()) {
      for (int i = 0; i < states.models().length; i++) {
        List<@Nullable Object> read = codec.read(states.bytes().get(i));
        models[states.models()[i]] = requireNonNull(read.get(0));
        streams[states.models()[i]] = (RandomStream) read.get(1);
      }
      requireRoom();
      reply(NodeMessages.Request.DONE);
    }
    return new ModelList(models, share.part().typeNumbers(), types, streams, share.paths()::get);
  }

  /** If memory ran out on one of the network's threads, the node could not even say so. */
  private static void requireRoom() {
    Runtime jvm = Runtime.getRuntime();
    BooleanSupplier isFull = () -> jvm.totalMemory() - jvm.freeMemory() > 0.8 * jvm.maxMemory();
    if (isFull.getAsBoolean()) {
      System.gc();
      if (isFull.getAsBoolean()) {
        throw new IllegalArgumentException(
            "its part of the model fills over four fifths of its heap. Add nodes, or raise -Xmx.");
      }
    }
  }

  private Partition assemble(ModelList list) {
    Set<Object> models = Collections.newSetFromMap(new IdentityHashMap<>());
    Collections.addAll(models, list.models);
    Scope scope = Scope.WHOLE.without(models::contains);
    boolean forecasts = share.lookaheads() != null && share.lookaheads().forecasts();
    Partition made =
        new Partition(
            share.part(),
            list,
            new Dispatch(),
            new Clock(share.resolution()),
            codec,
            scope,
            forecasts ? new StateVersions(list, scope, false) : null,
            new Suspects());
    made.start(share.times());
    made.changed = changed;
    return made;
  }

  private byte[] write(ModelList list, int model) {
    try {
      return codec.write(list, model, Scope.WHOLE);
    } catch (IllegalArgumentException refused) {
      throw new IllegalArgumentException(
          "the state of " + list.describe(model) + " cannot come back: " + refused.getMessage(),
          refused);
    }
  }
}
