package org.flatdevs.parallel.internal.split;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.PartMap;
import org.flatdevs.internal.engine.RandomStream;
import org.flatdevs.internal.engine.Routes;

/**
 * One partition as plain data, with its models numbered from 0. They are its atomic models, the
 * root, and the coupled models whose Z functions it calls.
 *
 * @param ids each model's number in the whole tree, rising
 * @param routes its rows for input from outside are the ports that other partitions send to
 * @param exporters the models that can send to another partition
 * @param entries the models that another partition can send to
 * @param influenced the partitions that it can send to
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
public record Part(
    int number,
    int[] ids,
    char[] typeNumbers,
    Routes routes,
    Outbound outbound,
    BitSet exporters,
    BitSet entries,
    BitSet influenced) {
  /** A list of the modeller's own instances. */
  public ModelList modelsIn(ModelList whole) {
    Object[] models = IntStream.of(ids).mapToObj(id -> whole.models[id]).toArray();
    RandomStream[] streams = new RandomStream[ids.length];
    Arrays.setAll(streams, model -> whole.streamOrNull(ids[model]));
    return new ModelList(
        models, typeNumbers, whole.types, streams, model -> whole.path(ids[model]));
  }

  /** The same, but its models send only to other partitions. */
  public Part withExportsOnly() {
    PartMap map = routes.map();
    Routes none =
        routes
            .with(new int[routes.start().length], new int[0], null)
            .with(routes.indexed(), map == null ? null : map.withoutOwnDeliveries());
    return new Part(number, ids, typeNumbers, none, outbound, exporters, entries, influenced);
  }
}
