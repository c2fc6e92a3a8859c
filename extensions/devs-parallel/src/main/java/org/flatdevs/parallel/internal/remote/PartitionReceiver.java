package org.flatdevs.parallel.internal.remote;

import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.RandomStream;
import org.flatdevs.parallel.internal.process.Partition;
import org.flatdevs.parallel.internal.split.PartReach;
import org.flatdevs.state.internal.checkpoint.PartFiles;
import org.flatdevs.state.internal.checkpoint.PartStore;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/** A node's end of a {@link PartitionSender}. */
final class PartitionReceiver implements Receiver {
  private final NodeContext context;
  private final NodeMessages.Share share;
  private final ModelList list;

  PartitionReceiver(NodeContext context, NodeMessages.Share share) {
    this.context = context;
    this.share = share;
    // A coupled model whose Z functions are not called here does not come at all.
    Object[] models = Stream.generate(Object::new).limit(share.part().ids().length).toArray();
    list =
        new ModelList(
            models,
            share.part().typeNumbers(),
            context.assemblies().types(),
            new RandomStream[models.length],
            share.paths()::get);
  }

  @Override
  public void accept(int model, Object instance, @Nullable RandomStream stream) {
    list.models[model] = instance;
    list.streams[model] = stream;
  }

  @Override
  public Held assemble(NodeMessages.Assemble request) {
    NodeFiles files =
        new NodeFiles(
            list,
            share.part().ids(),
            list.atomics().stream().mapToObj(model -> new PartStore.Group(model, 1)).toList(),
            context.classes());
    Set<Object> models = Collections.newSetFromMap(new IdentityHashMap<>());
    Collections.addAll(models, list.models);
    PartFiles from = request.from();
    Partition partition =
        context.start(
            share.part(),
            list,
            Scope.WHOLE.without(models::contains),
            share.lookaheads(),
            from == null ? share.times() : files.load(from),
            from != null);
    return new Held(
        partition,
        share.lookaheads(),
        new BitSet(),
        files,
        new NodeMessages.Ready(
            partition.kernel.next(),
            new int[0],
            new PartReach(new BitSet(), null),
            0,
            0,
            List.of()));
  }
}
