package org.flatdevs.parallel.internal.remote;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import org.flatdevs.AssemblyException;
import org.flatdevs.SimulationException;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.RandomStream;
import org.flatdevs.parallel.internal.process.Command;
import org.flatdevs.parallel.internal.split.Lookaheads;
import org.flatdevs.state.internal.format.ModelClasses;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Holds one partition on a node. Between runs it answers the caller, and during one it runs a
 * process.
 */
public final class PartitionServer {
  private final NodeLink link;
  private final NodeTransport transport;
  private final NodeContext context;
  private final Receiver receiver;
  private Receiver.@Nullable Held held;

  private PartitionServer(
      NodeLink link, NodeTransport transport, NodeContext context, Receiver receiver) {
    this.link = link;
    this.transport = transport;
    this.context = context;
    this.receiver = receiver;
  }

  /**
   * Serves until the simulation ends. What it cannot do is an {@link IllegalArgumentException} with
   * the cause.
   */
  public static void serve(ModelClasses classes, NodeTools tools, NodeLink link)
      throws InterruptedException {
    NodeTransport transport = new NodeTransport(link);
    Object first = transport.take();
    if (first instanceof NodeMessages.Share share) {
      NodeContext context = NodeContext.of(share.basics(), classes, tools);
      new PartitionServer(link, transport, context, new PartitionReceiver(context, share))
          .answerAll();
      return;
    }
    NodeMessages.OuterTree tree = (NodeMessages.OuterTree) first;
    NodeContext context = NodeContext.of(tree.basics(), classes, tools);
    DeferredReceiver receiver = new DeferredReceiver(context, link);
    PartitionServer server = new PartitionServer(link, transport, context, receiver);
    try {
      server.answer(tree);
      server.answerAll();
    } finally {
      receiver.abandon();
    }
  }

  private void answerAll() throws InterruptedException {
    while (!link.hasEnded()) {
      Object request = transport.take();
      if (request instanceof Command command) {
        reply(command.applyTo(requireNonNull(held).partition()));
      } else if (request instanceof NodeMessages.Start start) {
        Lookaheads lookaheads = requireNonNull(held).lookaheads();
        transport.run(
            start.run(),
            start.parameters().processOf(held.partition(), lookaheads, transport),
            lookaheads != null);
      } else {
        answer(request);
      }
    }
  }

  private void answer(Object request) {
    try {
      reply(replyTo(request));
    } catch (SimulationException fault) {
      reply(FaultText.of(fault));
    } catch (AssemblyException refused) {
      reply(
          new NodeMessages.Refusal(NodeMessages.Cause.MODEL, String.valueOf(refused.getMessage())));
    } catch (StateRefused refused) {
      reply(
          new NodeMessages.Refusal(NodeMessages.Cause.STATE, String.valueOf(refused.getMessage())));
    } catch (UncheckedIOException failure) {
      reply(
          new NodeMessages.Refusal(NodeMessages.Cause.FILE, String.valueOf(failure.getMessage())));
    }
  }

  private Object replyTo(Object request) {
    if (request instanceof NodeMessages.States states) {
      for (int i = 0; i < states.models().length; i++) {
        List<@Nullable Object> read = context.codec().read(states.bytes().get(i));
        receiver.accept(
            states.models()[i], requireNonNull(read.get(0)), (RandomStream) read.get(1));
      }
      NodeContext.requireRoom();
      return NodeMessages.Request.DONE;
    }
    if (request instanceof NodeMessages.Assemble assemble) {
      held = receiver.assemble(assemble);
      return held.ready();
    }
    if (request == NodeMessages.Request.TIMES) {
      return requireNonNull(held).partition().times();
    }
    if (request == NodeMessages.Request.FETCH) {
      return fetch(requireNonNull(held));
    }
    if (request instanceof NodeMessages.Save save) {
      return requireNonNull(held).files().save(save, held.partition());
    }
    return receiver.answer(request);
  }

  private void reply(Object message) {
    link.send(context.caller(), NodeMessages.FORMAT.write(message));
  }

  private NodeMessages.States fetch(Receiver.Held own) {
    BitSet changed = requireNonNull(own.partition().changed);
    ModelList list = own.partition().modelList;
    changed.andNot(own.staying());
    return NodeMessages.States.take(
        changed,
        model -> {
          try {
            return context.codec().write(list, model, Scope.WHOLE);
          } catch (IllegalArgumentException refused) {
            throw new IllegalArgumentException(
                "the state of "
                    + list.describe(model)
                    + " cannot come back: "
                    + refused.getMessage(),
                refused);
          }
        });
  }
}
