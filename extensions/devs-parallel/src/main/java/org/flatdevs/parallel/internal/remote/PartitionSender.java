package org.flatdevs.parallel.internal.remote;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.AssemblyException;
import org.flatdevs.generated.model.Adapter;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.PortList;
import org.flatdevs.internal.engine.Setup;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.internal.engine.Via;
import org.flatdevs.parallel.internal.drive.DividedModel;
import org.flatdevs.parallel.internal.split.Options;
import org.flatdevs.parallel.internal.split.Outbound;
import org.flatdevs.parallel.internal.split.Part;
import org.flatdevs.state.internal.checkpoint.PartFiles;
import org.jspecify.annotations.Nullable;

/**
 * Sends a model that the caller holds all of. It divides the routes, and sends each node its own
 * with its states.
 */
final class PartitionSender implements Sender {
  private final Structure tree;
  private final List<Adapter> adapters;

  PartitionSender(Structure tree, List<Adapter> adapters) {
    this.tree = tree;
    this.adapters = adapters;
  }

  @Override
  public Structure assemble(Options options, Supplier<NodeGroup> nodes, RemoteViews.Asker asker) {
    return tree;
  }

  @Override
  public Placed place(
      Setup setup, Options options, Supplier<NodeGroup> nodes, @Nullable PartFiles from) {
    Counts counts = new Counts();
    DividedModel divided = DividedModel.of(setup, options, counts);
    List<Part> parts = divided.division().parts();
    NodeRequests requests = new NodeRequests(nodes.get());
    try {
      parts.forEach(part -> checkPorts(part, requests.codec));
      List<String> names = requests.namesOf(adapters);
      for (Part part : parts) {
        ModelList list = part.modelsIn(tree.modelList());
        requests.send(
            part.number(),
            new NodeMessages.Share(
                new NodeMessages.Basics(
                    names, setup.clock().resolution(), part.number(), parts.size()),
                part,
                divided.lookaheadsOf(part.number()),
                divided.timesOf(part),
                IntStream.range(0, list.size()).mapToObj(list::path).toList()));
        requests.sendModels(part.number(), neededBy(part, list), list, tree);
      }
      List<NodeMessages.Ready> replies =
          requests.askAll(
              partition ->
                  new NodeMessages.Assemble(
                      options.algorithm(), setup.start(), setup.start(), from),
              NodeMessages.Ready.class);
      return Placed.of(
          setup,
          options,
          divided
              .division()
              .keptByCaller(parts.stream().map(Part::ids).toList(), divided.division().cutRoutes()),
          requests,
          replies,
          counts,
          model -> -1);
    } catch (RuntimeException | Error failure) {
      requests.nodes.close();
      throw failure;
    }
  }

  /** A part's atomic models, and the coupled ones whose Z functions it calls. */
  static BitSet neededBy(Part part, ModelList list) {
    BitSet models = list.atomics();
    Set<Via> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Stream.concat(
            Stream.ofNullable(part.routes().vias()).flatMap(Stream::of),
            Stream.of(part.outbound().vias()))
        .forEach(chain -> addOwners(chain, seen, models::set));
    Stream.ofNullable(part.routes().indexed())
        .flatMap(indexed -> Stream.of(indexed.vias()))
        .forEach(
            chain -> addOwners(chain, seen, id -> models.set(Arrays.binarySearch(part.ids(), id))));
    return models;
  }

  private static void addOwners(@Nullable Via chain, Set<Via> seen, IntConsumer owners) {
    for (Via via = chain; via != null && seen.add(via); via = via.then()) {
      owners.accept(via.model());
    }
  }

  /** A port whose messages are translated, or are indexed, is checked only when it sends. */
  private void checkPorts(Part part, ModelCodec codec) {
    Outbound exits = part.outbound();
    int row = 0;
    for (int model : part.ids()) {
      PortList ports = tree.type(model).outputs();
      for (int port = 0; port < ports.size(); port++, row++) {
        try {
          if (IntStream.range(exits.start()[row], exits.start()[row + 1])
              .anyMatch(exit -> exits.vias()[exit] == null)) {
            codec.requireSendable(ports.messageType(port));
          }
        } catch (IllegalArgumentException refused) {
          throw new AssemblyException(
              "The port \""
                  + ports.name(port)
                  + "\" of "
                  + tree.modelList().describe(model)
                  + " leads to another node, but "
                  + refused.getMessage());
        }
      }
    }
  }
}
