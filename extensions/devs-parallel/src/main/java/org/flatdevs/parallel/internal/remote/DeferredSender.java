package org.flatdevs.parallel.internal.remote;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.flatdevs.AssemblyException;
import org.flatdevs.Deferred;
import org.flatdevs.generated.model.Adapter;
import org.flatdevs.internal.engine.Assemblies;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.internal.engine.Deferreds;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.Setup;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.internal.engine.Unbuilt;
import org.flatdevs.parallel.internal.process.CycleResult;
import org.flatdevs.parallel.internal.process.ModuleAccess;
import org.flatdevs.parallel.internal.split.Algorithm;
import org.flatdevs.parallel.internal.split.Division;
import org.flatdevs.parallel.internal.split.EntrySplitter;
import org.flatdevs.parallel.internal.split.Options;
import org.flatdevs.parallel.internal.split.Part;
import org.flatdevs.parallel.internal.split.PartReach;
import org.flatdevs.state.internal.checkpoint.PartFiles;
import org.flatdevs.state.internal.image.CopyRefused;
import org.jspecify.annotations.Nullable;

/**
 * Sends a model that has deferred components. The caller shares out the outer tree. Each node
 * builds its own components and tells their shapes, from which the caller numbers the whole tree.
 * The nodes then find their own routes, as {@link EntrySplitter} says.
 */
final class DeferredSender implements Sender {
  /** Nodes that have built their components. */
  private record Built(NodeRequests requests, EntrySplitter splitter) {}

  private final Structure outer;
  private final List<Adapter> adapters;
  private final Clock clock;
  private final List<String> rootFactory;
  private final Assemblies assemblies;
  private final int[] shape;

  /**
   * The number in the whole tree of each model of the outer one, and then the whole tree's size.
   */
  private final IntList ids = new IntList();

  /** A hash of each component's shape, since it must be the same whenever it is built. */
  private final Map<Integer, Integer> hashes = new HashMap<>();

  private @Nullable Built waiting;

  DeferredSender(Structure outer, List<Adapter> adapters, Clock clock, List<String> rootFactory) {
    if (outer.hasPopulations()) {
      throw NodeMessages.refusalOfPopulations("the model");
    }
    this.outer = outer;
    this.adapters = adapters;
    this.clock = clock;
    this.rootFactory = rootFactory;
    assemblies =
        ModuleAccess.KERNELS.assemblies(adapters.get(0), adapters.subList(1, adapters.size()));
    shape = assemblies.shapeOf(outer, true);
  }

  @Override
  public Structure assemble(Options options, Supplier<NodeGroup> nodes, RemoteViews.Asker asker) {
    Map<Integer, NodeMessages.Component> components = new HashMap<>();
    Built built = build(options, nodes, component -> components.put(component.model(), component));
    waiting = built;
    Structure whole =
        assemblies.fromShape(
            shape, model -> requireNonNull(components.get(model)).shape(), ids::add);
    ids.add(whole.size());
    ModelList list = whole.modelList();
    BitSet remote = new BitSet();
    for (int model = 0; model < outer.size(); model++) {
      NodeMessages.Component component = components.get(model);
      if (component == null) {
        list.models[ids.get(model)] = outer.modelList().models[model];
        list.streams[ids.get(model)] = outer.modelList().streamOrNull(model);
        continue;
      }
      remote.set(ids.get(model), ids.get(model + 1));
      NodeMessages.States translators = component.translators();
      for (int i = 0; i < translators.models().length; i++) {
        list.models[ids.get(model) + translators.models()[i]] =
            requireNonNull(built.requests.codec.read(translators.bytes().get(i)).get(0));
      }
    }
    list.remote = new RemoteViews(remote, asker);
    return whole;
  }

  private Built build(
      Options options, Supplier<NodeGroup> nodes, Consumer<NodeMessages.Component> receiver) {
    EntrySplitter splitter = EntrySplitter.of(outer, options);
    NodeRequests requests = new NodeRequests(nodes.get());
    try {
      List<String> names = requests.namesOf(adapters);
      requests.askAll(
          partition -> {
            List<Unbuilt> own =
                outer.unbuilt().stream()
                    .filter(leaf -> splitter.assignment[leaf.model()] == partition)
                    .toList();
            return new NodeMessages.OuterTree(
                new NodeMessages.Basics(names, clock.resolution(), partition, options.partitions()),
                shape,
                splitter.assignment,
                own,
                rootFactory,
                rootFactory.isEmpty() ? factoriesOf(own, requests.codec) : new byte[0]);
          },
          NodeMessages.Request.class);
      for (int partition = 0; partition < options.partitions(); partition++) {
        for (List<NodeMessages.Component> some = next(requests, partition);
            !some.isEmpty();
            some = next(requests, partition)) {
          some.forEach(this::requireSameShape);
          some.forEach(receiver);
        }
      }
      return new Built(requests, splitter);
    } catch (RuntimeException | Error failure) {
      requests.nodes.close();
      throw failure;
    }
  }

  private static List<NodeMessages.Component> next(NodeRequests requests, int partition) {
    return requests
        .ask(partition, NodeMessages.Request.COMPONENTS, NodeMessages.Components.class)
        .some();
  }

  /** One image for all, so that what they have captured is shared on the node as it is here. */
  private byte[] factoriesOf(List<Unbuilt> own, ModelCodec codec) {
    try {
      return codec.writeAll(
          own.stream()
              .map(
                  leaf -> Deferreds.factoryOf((Deferred<?>) outer.modelList().models[leaf.model()]))
              .toList());
    } catch (CopyRefused refused) {
      throw new AssemblyException(
          "The factory of "
              + outer.modelList().path(own.get(refused.root).model())
              + " cannot be sent to its node: "
              + refused.getMessage());
    }
  }

  private void requireSameShape(NodeMessages.Component component) {
    if (hashes.computeIfAbsent(component.model(), first -> component.hash()) != component.hash()) {
      throw new AssemblyException(
          "The factory of "
              + outer.modelList().path(component.model())
              + " has built another model than it did before. It must give the same one each"
              + " time.");
    }
  }

  @Override
  public Placed place(
      Setup setup, Options options, Supplier<NodeGroup> nodes, @Nullable PartFiles from) {
    Built built = waiting != null ? waiting : build(options, nodes, component -> {});
    waiting = null;
    NodeRequests requests = built.requests;
    try {
      Division division = built.splitter.forCaller(outer);
      requests.askAll(
          partition -> new NodeMessages.Numbering(ids.toArray()), NodeMessages.Request.class);
      division
          .parts()
          .forEach(
              part ->
                  requests.sendModels(
                      part.number(), outerModelsOf(part), outer.modelList(), outer));
      List<NodeMessages.Ready> replies =
          requests.askAll(
              partition ->
                  new NodeMessages.Assemble(
                      options.algorithm(),
                      clock.nearest(setup.settings().startTime()),
                      setup.start(),
                      from),
              NodeMessages.Ready.class);
      if (options.algorithm() == Algorithm.CONSERVATIVE) {
        List<BitSet> influencers =
            PartReach.influencersAmong(replies.stream().map(NodeMessages.Ready::reach).toList());
        requests.askAll(
            partition -> new NodeMessages.Influencers(influencers.get(partition)),
            NodeMessages.Request.class);
      }
      Counts counts = new Counts();
      counts.roundedToZero = replies.stream().mapToLong(NodeMessages.Ready::roundedToZero).sum();
      replies.stream()
          .flatMap(ready -> ready.roundings().stream())
          .sorted(Comparator.comparingInt(CycleResult.Rounding::model))
          .forEach(one -> one.tell(setup.roundings()));
      Division kept =
          division.keptByCaller(
              replies.stream().map(NodeMessages.Ready::ids).toList(),
              replies.stream().mapToLong(NodeMessages.Ready::cutRoutes).sum());
      return Placed.of(
          setup,
          options,
          kept,
          requests,
          replies,
          counts,
          model -> built.splitter.assignment[outerModelOf(model)]);
    } catch (RuntimeException | Error failure) {
      requests.nodes.close();
      throw failure;
    }
  }

  /** The leaf of the outer tree that a model of the whole one lies in. */
  private int outerModelOf(int id) {
    int found = Arrays.binarySearch(ids.array(), 0, ids.size(), id);
    return found >= 0 ? found : -found - 2;
  }

  /** Those that the caller must send, by their numbers in the outer tree. */
  private BitSet outerModelsOf(Part part) {
    BitSet models = new BitSet();
    PartitionSender.neededBy(part, part.modelsIn(outer.modelList())).stream()
        .map(model -> part.ids()[model])
        .filter(model -> !(outer.modelList().models[model] instanceof Deferred<?>))
        .forEach(models::set);
    return models;
  }

  @Override
  public void abandon() {
    if (waiting != null) {
      waiting.requests.nodes.close();
    }
  }
}
