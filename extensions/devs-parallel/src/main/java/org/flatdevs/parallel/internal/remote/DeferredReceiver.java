package org.flatdevs.parallel.internal.remote;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flatdevs.SimulationException;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.RandomStream;
import org.flatdevs.parallel.internal.drive.DividedModel;
import org.flatdevs.parallel.internal.process.CycleResult;
import org.flatdevs.parallel.internal.process.Entries;
import org.flatdevs.parallel.internal.process.ModuleAccess;
import org.flatdevs.parallel.internal.process.Partition;
import org.flatdevs.parallel.internal.split.Algorithm;
import org.flatdevs.parallel.internal.split.EntrySplitter;
import org.flatdevs.state.internal.checkpoint.PartStore;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/** A node's end of a {@link DeferredSender}. */
final class DeferredReceiver implements Receiver {
  /** The outer tree, and who owns what in it. */
  @SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
  private record Outer(int[] shape, ModelList list, int[] assignment) {}

  private final NodeContext context;
  private final NodeLink link;
  private final ComponentBuilder builder;
  private @Nullable Outer outer;
  private @Nullable NodeView view;
  private @Nullable NodeHooks hooks;
  private @Nullable Held held;
  private long startTick;

  DeferredReceiver(NodeContext context, NodeLink link) {
    this.context = context;
    this.link = link;
    builder = new ComponentBuilder(context);
  }

  @Override
  public Object answer(Object request) {
    if (request == NodeMessages.Request.COMPONENTS) {
      return builder.takeUntold();
    } else if (request instanceof NodeMessages.Ask ask) {
      return view().ask(ask);
    } else if (request instanceof NodeMessages.Copy copy) {
      return view().copy(copy);
    } else if (request instanceof NodeMessages.Links links) {
      return view().links(links);
    }
    return carryOut(request);
  }

  private Object carryOut(Object request) {
    if (request instanceof NodeMessages.OuterTree tree) {
      outer =
          new Outer(
              tree.shape(),
              context.assemblies().fromShape(tree.shape(), model -> null, number -> {}).modelList(),
              tree.assignment());
      builder.buildAll(tree, outer.list, link::hasEnded);
    } else if (request instanceof NodeMessages.Numbering numbering) {
      view = new NodeView(context, requireNonNull(outer).shape, builder.built, numbering.ids());
      builder.built.clear();
    } else if (request instanceof NodeMessages.Influencers influencers) {
      requireNonNull(requireNonNull(held).lookaheads()).influencers().or(influencers.partitions());
    } else if (request instanceof NodeMessages.Stop stop) {
      Optional<SimulationException> fault = requireNonNull(hooks).stop(stop.tick(), stop.time());
      if (fault.isPresent()) {
        throw fault.get();
      }
    } else {
      return Receiver.super.answer(request);
    }
    return NodeMessages.Request.DONE;
  }

  private NodeView view() {
    return requireNonNull(view);
  }

  @Override
  public void accept(int model, Object instance, @Nullable RandomStream stream) {
    ModelList list = view().tree.modelList();
    list.models[view().places[model]] = instance;
    list.streams[view().places[model]] = stream;
  }

  @Override
  public Held assemble(NodeMessages.Assemble request) {
    NodeView own = view();
    ModelList all = own.tree.modelList();
    Clock clock = context.clock();
    startTick = request.tick();
    hooks = new NodeHooks(all, clock);
    hooks.start(own.deferred, request.first());
    NodeFiles files = new NodeFiles(all, own.ids, groups(), context.classes());
    EventTimes loaded = request.from() == null ? null : files.load(request.from());
    EntrySplitter.Share share =
        new EntrySplitter(requireNonNull(outer).list, outer.assignment, context.caller())
            .forNode(
                context.partition(),
                own.tree,
                own.places,
                own.ids,
                request.algorithm() == Algorithm.CONSERVATIVE ? clock : null);
    ModelList list = all.select(share.models(), context.assemblies().types());
    int[] ids = share.part().ids();
    Counts counts = new Counts();
    List<CycleResult.Rounding> roundings = new ArrayList<>();
    EventTimes times =
        loaded != null
            ? files.renumber(loaded, list, startTick)
            : ModuleAccess.KERNELS.initialTimes(
                list,
                clock,
                startTick,
                (model, tick, asked, error, toZero) ->
                    roundings.add(new CycleResult.Rounding(ids[model], tick, asked, error, toZero)),
                counts);
    Scope scope = Scope.WHOLE.without(object -> own.tree.find(object) >= 0);
    if (share.lookaheads() != null && share.lookaheads().forecasts()) {
      DividedModel.requireSavable(
          list,
          share.part().exporters().stream().toArray(),
          () -> scope,
          "The conservative engine");
    }
    Partition partition =
        context.start(share.part(), list, scope, share.lookaheads(), times, loaded != null);
    partition.entries = new Entries(share, clock);
    BitSet staying = new BitSet();
    IntStream.range(0, list.size())
        .filter(model -> own.deferred.get(share.models()[model]))
        .forEach(staying::set);
    NodeContext.requireRoom();
    held =
        new Held(
            partition,
            share.lookaheads(),
            staying,
            files,
            new NodeMessages.Ready(
                partition.kernel.next(),
                ids,
                share.reach(),
                share.cutRoutes(),
                counts.roundedToZero,
                roundings));
    return held;
  }

  /** Each deferred component of this node, and each of its other atomic models. */
  private List<PartStore.Group> groups() {
    Outer tree = requireNonNull(outer);
    return tree.list.atomics().stream()
        .filter(model -> tree.assignment[model] == context.partition())
        .mapToObj(
            model ->
                new PartStore.Group(
                    view().places[model], view().endOfOuter(model) - view().places[model]))
        .toList();
  }

  /**
   * Runs any stop hooks that the caller has not asked for, as after a fault. Nobody is left to hear
   * of theirs.
   */
  void abandon() {
    if (hooks != null) {
      // The end of a job interrupts its thread, which would keep a hook from closing a file.
      Thread.interrupted();
      long tick = held == null ? startTick : Math.max(startTick, held.partition().kernel.tick());
      hooks.stop(tick, context.clock().toTime(tick));
    }
  }
}
