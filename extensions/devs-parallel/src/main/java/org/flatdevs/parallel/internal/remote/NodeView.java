package org.flatdevs.parallel.internal.remote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.Structure;

/**
 * The outer tree with one node's own deferred components opened, which is all that the node knows
 * of the model.
 */
final class NodeView {
  final Structure tree;

  /** The number here of each model of the outer tree. */
  final int[] places;

  /** The number in the whole tree of each model here. */
  final int[] ids;

  /** The models of the node's deferred components. */
  final BitSet deferred = new BitSet();

  private final NodeContext context;
  private final ModelList list;

  NodeView(
      NodeContext context,
      int[] outerShape,
      Map<Integer, ComponentBuilder.Built> own,
      int[] outerIds) {
    this.context = context;
    IntList numbers = new IntList();
    tree =
        context
            .assemblies()
            .fromShape(
                outerShape,
                model ->
                    Optional.ofNullable(own.get(model))
                        .map(ComponentBuilder.Built::shape)
                        .orElse(null),
                numbers::add);
    list = tree.modelList();
    places = numbers.toArray();
    ids = new int[list.size()];
    for (int model = 0; model < places.length; model++) {
      for (int place = places[model]; place < endOfOuter(model); place++) {
        ids[place] = outerIds[model] + place - places[model];
      }
    }
    own.forEach(
        (model, built) -> {
          System.arraycopy(built.models(), 0, list.models, places[model], built.models().length);
          System.arraycopy(built.streams(), 0, list.streams, places[model], built.streams().length);
          deferred.set(places[model], endOfOuter(model));
        });
  }

  /** The number here of the model that follows one of the outer tree. */
  int endOfOuter(int model) {
    return model + 1 < places.length ? places[model + 1] : ids.length;
  }

  private int find(int id) {
    return Arrays.binarySearch(ids, id);
  }

  NodeMessages.States copy(NodeMessages.Copy request) {
    int first = find(request.model());
    int end = first + 1;
    while (end < list.size() && tree.parent(end) >= first) {
      end++;
    }
    try {
      return new NodeMessages.States(
          new int[] {request.model()},
          List.of(context.codec().writeAll(Arrays.asList(list.models).subList(first, end))));
    } catch (IllegalArgumentException refused) {
      throw new StateRefused(
          "The state of "
              + list.describe(first)
              + " cannot leave its node: "
              + refused.getMessage(),
          refused);
    }
  }

  NodeMessages.States ask(NodeMessages.Ask request) {
    int first = find(request.model());
    int[] asked =
        list.type(first).isAtomic()
            ? deferredFrom(first)
                .filter(model -> list.type(model).isAtomic())
                .limit(request.count())
                .toArray()
            : new int[] {first};
    List<byte[]> answers = new ArrayList<>(List.of(answer(request, first)));
    try {
      while (answers.size() < asked.length) {
        answers.add(answer(request, asked[answers.size()]));
      }
    } catch (StateRefused unasked) {
      // Only the first is sure to be wanted. The caller hears of this one if it asks for it.
    }
    return new NodeMessages.States(
        IntStream.of(asked).limit(answers.size()).map(model -> ids[model]).toArray(), answers);
  }

  private byte[] answer(NodeMessages.Ask request, int model) {
    try {
      return context
          .codec()
          .writeAll(
              List.of(
                  context
                      .tools()
                      .answer(
                          request.question(),
                          list.type(model).adapter(),
                          list.models[model],
                          request.time())));
    } catch (RuntimeException failure) {
      throw new StateRefused(
          "The state of " + list.describe(model) + " cannot be read on its node: " + failure,
          failure);
    }
  }

  NodeMessages.States links(NodeMessages.Links request) {
    BitSet coupled = new BitSet();
    deferredFrom(find(request.model()))
        .filter(model -> !list.type(model).isAtomic())
        .limit(4096)
        .forEach(coupled::set);
    NodeMessages.States taken =
        NodeMessages.States.take(
            coupled,
            model -> {
              IntList values = new IntList();
              tree.readLinks(model, values::add);
              return NodeMessages.FORMAT.write(values.toArray());
            });
    return new NodeMessages.States(
        IntStream.of(taken.models()).map(model -> ids[model]).toArray(), taken.bytes());
  }

  private IntStream deferredFrom(int first) {
    return IntStream.iterate(first, model -> model >= 0, model -> deferred.nextSetBit(model + 1));
  }
}
