package org.flatdevs.parallel.internal.remote;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.AssemblyException;
import org.flatdevs.EngineException;
import org.flatdevs.Population;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.PortList;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.internal.engine.Via;
import org.flatdevs.parallel.internal.drive.DividedModel;
import org.flatdevs.parallel.internal.split.Outbound;
import org.flatdevs.parallel.internal.split.Part;
import org.flatdevs.state.internal.format.ModelClasses;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/** Checks the ports that lead from one node to another, and then sends each node its part. */
final class PartitionSender {
  private final DividedModel divided;
  private final RemoteHosts hosts;
  private final ModelClasses classes;
  private final ModelList whole;

  PartitionSender(DividedModel divided, RemoteHosts hosts, ModelClasses classes) {
    this.divided = divided;
    this.hosts = hosts;
    this.classes = classes;
    whole = divided.setup().structure().modelList();
  }

  void sendAll() {
    divided.division().parts().forEach(this::checkPorts);
    List<String> adapters =
        Stream.concat(
                Stream.of(whole.type(Structure.ROOT).adapter()),
                divided.setup().dispatch().cases().stream())
            .map(adapter -> nameOf(adapter.getClass()))
            .toList();
    divided.division().parts().forEach(part -> send(part, adapters));
  }

  private String nameOf(Class<?> adapter) {
    try {
      classes.requireAllowed(adapter);
      return adapter.getName();
    } catch (IllegalArgumentException absent) {
      throw new EngineException("The model cannot run on its nodes: " + absent.getMessage());
    }
  }

  private void send(Part part, List<String> adapters) {
    ModelList list = part.modelsIn(whole);
    hosts.send(
        part.number(),
        new NodeMessages.Share(
            adapters,
            divided.setup().clock().resolution(),
            part,
            divided.lookaheadsOf(part.number()),
            divided.timesOf(part),
            IntStream.range(0, list.size()).mapToObj(list::path).toList(),
            divided.options().partitions()));
    BitSet models = translatorsOf(part);
    IntStream.range(0, list.size())
        .filter(model -> list.type(model).isAtomic())
        .forEach(models::set);
    while (!models.isEmpty()) {
      hosts.request(
          part.number(),
          NodeMessages.States.take(models, model -> write(list, model)),
          NodeMessages.Request.class);
    }
    hosts.request(part.number(), NodeMessages.Request.ASSEMBLE, NodeMessages.Request.class);
  }

  /** The coupled models whose Z functions a part calls. */
  private static BitSet translatorsOf(Part part) {
    BitSet models = new BitSet();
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

  /**
   * A coupled model goes with only the values of the atomic models in it, and without its
   * populations, so that a node does not hold the states of others.
   */
  private byte[] write(ModelList list, int model) {
    try {
      return hosts
          .codec()
          .write(
              list,
              model,
              list.type(model).isAtomic()
                  ? Scope.WHOLE
                  : Scope.WHOLE.leavingOut(
                      (holder, field) ->
                          isAtomic(holder)
                              || field
                                  .getGenericType()
                                  .getTypeName()
                                  .contains(Population.class.getName())));
    } catch (IllegalArgumentException refused) {
      throw new AssemblyException(
          "The state of "
              + list.describe(model)
              + " cannot be sent to its node: "
              + refused.getMessage());
    }
  }

  private boolean isAtomic(Object object) {
    int model = divided.setup().structure().find(object);
    return model >= 0 && whole.type(model).isAtomic();
  }

  /** A port whose messages are translated, or are indexed, is checked only when it sends. */
  private void checkPorts(Part part) {
    Outbound exits = part.outbound();
    int row = 0;
    for (int model : part.ids()) {
      PortList ports = whole.type(model).outputs();
      for (int port = 0; port < ports.size(); port++, row++) {
        try {
          if (IntStream.range(exits.start()[row], exits.start()[row + 1])
              .anyMatch(exit -> exits.vias()[exit] == null)) {
            hosts.codec().requireSendable(ports.messageType(port));
          }
        } catch (IllegalArgumentException refused) {
          throw new AssemblyException(
              "The port \""
                  + ports.name(port)
                  + "\" of "
                  + whole.describe(model)
                  + " leads to another node, but "
                  + refused.getMessage());
        }
      }
    }
  }
}
