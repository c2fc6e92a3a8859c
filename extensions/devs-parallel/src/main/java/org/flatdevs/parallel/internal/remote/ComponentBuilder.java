package org.flatdevs.parallel.internal.remote;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flatdevs.Deferred;
import org.flatdevs.internal.engine.Deferreds;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.RandomStream;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.internal.engine.Unbuilt;
import org.jspecify.annotations.Nullable;

/** Builds a node's deferred components, and tells the caller of each. */
final class ComponentBuilder {
  /** A component's models in canonical order, and its shape with all its links. */
  @SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
  record Built(Object[] models, @Nullable RandomStream[] streams, int[] shape) {}

  /** By their numbers in the outer tree. */
  final SortedMap<Integer, Built> built = new TreeMap<>();

  private final NodeContext context;
  private final Deque<NodeMessages.Component> untold = new ArrayDeque<>();
  private final Map<Integer, Boolean> translatesByType = new HashMap<>();

  ComponentBuilder(NodeContext context) {
    this.context = context;
  }

  void buildAll(NodeMessages.OuterTree tree, ModelList outer, BooleanSupplier isCancelled) {
    List<Deferred<?>> own = tree.rootFactory().isEmpty() ? sent(tree) : fromRoot(tree);
    for (int i = 0; i < own.size() && !isCancelled.getAsBoolean(); i++) {
      String path = outer.path(tree.own().get(i).model());
      try {
        // A new Deferred, so that the factories do not keep what was built if memory runs out.
        add(
            tree.own().get(i),
            context
                .assemblies()
                .inner(Deferred.of(Deferreds.factoryOf(own.get(i))), tree.own().get(i), path));
      } catch (OutOfMemoryError full) {
        built.clear();
        throw new IllegalArgumentException(
            "it ran out of its heap as it built " + path + ". Add nodes, or raise -Xmx.", full);
      }
      NodeContext.requireRoom();
    }
  }

  private List<Deferred<?>> sent(NodeMessages.OuterTree tree) {
    return context.codec().read(tree.factories()).stream()
        .<Deferred<?>>map(factory -> Deferred.of((Supplier<?>) requireNonNull(factory)))
        .toList();
  }

  private List<Deferred<?>> fromRoot(NodeMessages.OuterTree tree) {
    Structure outer = context.assemblies().outer(context.tools().makeRoot(tree.rootFactory()));
    if (!Arrays.equals(context.assemblies().shapeOf(outer, true), tree.shape())) {
      throw new IllegalArgumentException(
          tree.rootFactory().get(0)
              + " made another model there than on the caller. It must give the same one on every"
              + " machine.");
    }
    return tree.own().stream()
        .<Deferred<?>>map(leaf -> (Deferred<?>) outer.modelList().models[leaf.model()])
        .toList();
  }

  private void add(Unbuilt place, Structure inner) {
    ModelList list = inner.modelList();
    if (inner.hasPopulations()) {
      throw NodeMessages.refusalOfPopulations(list.describe(Structure.ROOT));
    }
    int[] shape = context.assemblies().shapeOf(inner, true);
    int[] translators =
        IntStream.range(0, list.size()).filter(model -> translatesOutput(inner, model)).toArray();
    built.put(place.model(), new Built(list.models, list.streams, shape));
    untold.add(
        new NodeMessages.Component(
            place.model(),
            context.assemblies().shapeOf(inner, false),
            Arrays.hashCode(shape),
            new NodeMessages.States(
                translators,
                IntStream.of(translators)
                    .mapToObj(model -> context.codec().writeForSending(list, model, inner))
                    .toList())));
  }

  private boolean translatesOutput(Structure inner, int model) {
    return !inner.type(model).isAtomic()
        && translatesByType.computeIfAbsent(
            inner.type(model).number(),
            type ->
                inner.node(model).couplings().stream()
                    .anyMatch(
                        coupling -> coupling.via().isPresent() && !coupling.to().contains(".")));
  }

  /** Takes a batch of those that the caller has not been told of. */
  NodeMessages.Components takeUntold() {
    List<NodeMessages.Component> some = new ArrayList<>();
    for (long bytes = 0;
        !untold.isEmpty() && bytes < NodeMessages.BATCH_BYTES;
        some.add(untold.remove())) {
      bytes +=
          (long) Integer.BYTES * untold.element().shape().length
              + untold.element().translators().bytes().stream()
                  .mapToLong(image -> image.length)
                  .sum();
    }
    return new NodeMessages.Components(some);
  }
}
