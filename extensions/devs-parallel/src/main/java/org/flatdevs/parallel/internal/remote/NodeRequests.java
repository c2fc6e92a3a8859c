package org.flatdevs.parallel.internal.remote;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.flatdevs.EngineException;
import org.flatdevs.generated.model.Adapter;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.Structure;

/** Sends requests to the nodes of one group, and waits for their replies. */
final class NodeRequests {
  final NodeGroup nodes;
  final ModelCodec codec;

  NodeRequests(NodeGroup nodes) {
    this.nodes = nodes;
    codec = new ModelCodec(nodes.classes());
  }

  void send(int partition, Object message) {
    nodes.send(partition, NodeMessages.FORMAT.write(message));
  }

  <T> T ask(int partition, Object request, Class<T> type) {
    send(partition, request);
    return replies(List.of(partition), type).get(0);
  }

  /** The nodes work on their requests side by side. */
  <T> List<T> askAll(IntFunction<Object> request, Class<T> type) {
    List<Integer> all = IntStream.range(0, nodes.size()).boxed().toList();
    // If one cannot be made, no node may be left with a reply that nobody reads.
    List<Object> requests = all.stream().map(request::apply).toList();
    all.forEach(partition -> send(partition, requests.get(partition)));
    return replies(all, type);
  }

  /**
   * One reply from each of some partitions, in their order. The first refusal among them is thrown.
   */
  <T> List<T> replies(List<Integer> partitions, Class<T> type) {
    Map<Integer, Object> heard = new HashMap<>();
    while (heard.size() < partitions.size()) {
      nodes.await();
      NodeGroup.Received next = nodes.poll();
      Object reply = next == null ? null : NodeMessages.FORMAT.read(next.message());
      if (next != null
          && (type.isInstance(reply)
              || reply instanceof NodeMessages.Refusal
              || reply instanceof FaultText)) {
        heard.put(next.partition(), reply);
      }
    }
    return partitions.stream()
        .map(partition -> accepted(partition, requireNonNull(heard.get(partition)), type))
        .toList();
  }

  private <T> T accepted(int partition, Object reply, Class<T> type) {
    if (reply instanceof FaultText fault) {
      throw fault.get();
    }
    if (reply instanceof NodeMessages.Refusal refusal) {
      throw refusal.toException(nodes.nameOf(partition));
    }
    return type.cast(reply);
  }

  /** Refuses adapters that the nodes do not have. */
  List<String> namesOf(List<Adapter> adapters) {
    try {
      adapters.forEach(adapter -> nodes.classes().requireAllowed(adapter.getClass()));
    } catch (IllegalArgumentException absent) {
      throw new EngineException("The model cannot run on its nodes: " + absent.getMessage());
    }
    return adapters.stream().map(adapter -> adapter.getClass().getName()).toList();
  }

  /** Sends some of a tree's models, by the numbers that they have in a list. */
  void sendModels(int partition, BitSet models, ModelList list, Structure tree) {
    while (!models.isEmpty()) {
      ask(
          partition,
          NodeMessages.States.take(models, model -> codec.writeForSending(list, model, tree)),
          NodeMessages.Request.class);
    }
  }
}
