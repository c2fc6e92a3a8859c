package org.flatdevs.cluster.internal.caller;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.AssemblyException;
import org.flatdevs.EngineException;
import org.flatdevs.cluster.internal.wire.ModelCode;
import org.flatdevs.cluster.internal.wire.ModelCodec;
import org.flatdevs.cluster.internal.wire.Protocol;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.type.PortList;
import org.flatdevs.parallel.internal.drive.Launch;
import org.flatdevs.parallel.internal.split.Outbound;
import org.flatdevs.parallel.internal.split.Part;
import org.flatdevs.tools.internal.value.Mistake;

/** Checks the nodes and the ports, and then sends each node its part. */
final class Handout {
  final ModelCodec codec;

  private final Launch launch;
  private final Crowd crowd;
  private final Roster whole;
  private final ModelCode code;

  Handout(Launch launch, Crowd crowd) {
    this.launch = launch;
    this.crowd = crowd;
    whole = launch.setup().tree().roster();
    Class<?> anchor = whole.models[Tree.ROOT].getClass();
    List<Integer> all = IntStream.range(0, crowd.nodes.size()).boxed().toList();
    all.forEach(partition -> crowd.send(partition, Protocol.Request.HELLO));
    List<Protocol.Greeting> greetings = crowd.replies(all, Protocol.Greeting.class);
    for (int partition : all) {
      crowd
          .job
          .objectionTo(crowd.nodes.get(partition), greetings.get(partition), anchor)
          .ifPresent(
              objection -> {
                throw new EngineException(objection);
              });
    }
    code = crowd.job.codeFor(greetings.get(0), anchor);
    codec = new ModelCodec(code);
  }

  void send() {
    launch.division().parts().forEach(this::checkPorts);
    List<Class<?>> adapters =
        Stream.concat(
                Stream.of(whole.type(Tree.ROOT).adapter()),
                launch.setup().dispatch().cases().stream())
            .<Class<?>>map(Object::getClass)
            .toList();
    adapters.forEach(code::offer);
    List<String> members =
        Stream.concat(crowd.nodes.stream(), Stream.of(crowd.job.caller.member.address())).toList();
    for (Part part : launch.division().parts()) {
      Roster roster = part.rosterIn(whole);
      launch.checkedSaver(part, roster);
      BitSet models = new BitSet();
      Stream.concat(
              Stream.ofNullable(part.routes().vias()).flatMap(Stream::of),
              Stream.of(part.outbound().vias()))
          .distinct()
          .flatMap(chain -> Stream.iterate(chain, Objects::nonNull, via -> via.then))
          .forEach(via -> models.set(via.model));
      Set<Class<?>> hollowed = models.isEmpty() ? Set.of() : atomicClasses();
      IntStream.range(0, roster.size())
          .filter(model -> roster.type(model).isAtomic())
          .forEach(models::set);
      List<String> paths = IntStream.range(0, roster.size()).mapToObj(roster::path).toList();
      ModelCodec hollow = ModelCodec.hollow(code, hollowed, true);
      crowd.send(
          part.number(),
          new Protocol.Share(
              names(adapters),
              names(hollowed),
              launch.setup().clock().resolution(),
              part,
              launch.lookaheadsOf(part.number()),
              launch.timesOf(part),
              paths,
              members));
      while (!models.isEmpty()) {
        crowd.ask(
            part.number(),
            Protocol.States.take(
                models,
                model -> write(roster.type(model).isAtomic() ? codec : hollow, roster, model)),
            Protocol.Request.class);
      }
      crowd.ask(part.number(), Protocol.Request.ASSEMBLE, Protocol.Request.class);
    }
  }

  private Set<Class<?>> atomicClasses() {
    return IntStream.range(0, whole.size())
        .filter(model -> whole.type(model).isAtomic())
        .mapToObj(model -> whole.models[model].getClass())
        .collect(Collectors.toSet());
  }

  private static List<String> names(Collection<Class<?>> classes) {
    return classes.stream().map(Class::getName).toList();
  }

  private static byte[] write(ModelCodec codec, Roster roster, int model) {
    try {
      return codec.write(roster.streams[model], roster.models[model]);
    } catch (Mistake refused) {
      throw new AssemblyException(
          "The state of "
              + roster.describe(model)
              + " cannot be sent to its node: "
              + refused.getMessage());
    }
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
            codec.requireSendable(ports.messageType(port));
          }
        } catch (Mistake refused) {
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
