package org.flatdevs.parallel.internal.remote;

import java.util.BitSet;
import java.util.List;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.parallel.internal.process.Partition;
import org.flatdevs.state.internal.checkpoint.PartFiles;
import org.flatdevs.state.internal.checkpoint.PartStore;
import org.flatdevs.state.internal.format.ModelClasses;

/**
 * Saves a node's models to its part of a checkpoint, and loads them from the parts of any nodes.
 */
final class NodeFiles {
  private final ModelList list;
  private final PartStore store;
  private final List<PartStore.Group> groups;

  /** The node's atomic models, by their numbers in the list. */
  private final BitSet own = new BitSet();

  /** The {@code ids} are the numbers of the list's models in the whole tree. */
  NodeFiles(ModelList list, int[] ids, List<PartStore.Group> groups, ModelClasses classes) {
    this.list = list;
    this.groups = groups;
    store = new PartStore(list, ids, classes, object -> false);
    groups.forEach(group -> own.set(group.first(), group.first() + group.size()));
    own.and(list.atomics());
  }

  PartFiles.Part save(NodeMessages.Save request, Partition partition) {
    EventTimes times = EventTimes.passive(list.size(), request.tick());
    copy(partition.times(), partition.modelList.atomics(), times, own);
    try {
      return store.write(request.folder(), request.name(), groups, times, request.tick());
    } catch (IllegalArgumentException refused) {
      throw new StateRefused(refused.getMessage(), refused);
    } catch (OutOfMemoryError full) {
      throw new StateRefused(
          "A checkpoint needs room on each node for a copy of its largest component. Raise -Xmx, or"
              + " defer smaller components.",
          full);
    }
  }

  /** Gives the models their stored states. The times are numbered as the list is. */
  EventTimes load(PartFiles files) {
    EventTimes times = EventTimes.passive(list.size(), files.tick());
    try {
      store.read(files, own, times);
    } catch (IllegalArgumentException refused) {
      throw new StateRefused(refused.getMessage(), refused);
    }
    return times;
  }

  /** Gives such times again, numbered as the models of the node's partition are. */
  EventTimes renumber(EventTimes loaded, ModelList models, long tick) {
    EventTimes times = EventTimes.passive(models.size(), tick);
    copy(loaded, own, times, models.atomics());
    return times;
  }

  /** Both sets are the same atomic models, in the same order. */
  private static void copy(EventTimes source, BitSet there, EventTimes target, BitSet here) {
    for (int from = there.nextSetBit(0), to = here.nextSetBit(0);
        from >= 0;
        from = there.nextSetBit(from + 1), to = here.nextSetBit(to + 1)) {
      target.last()[to] = source.last()[from];
      target.next()[to] = source.next()[from];
    }
  }
}
