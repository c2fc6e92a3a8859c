package org.flatdevs.parallel.internal.split;

import java.util.BitSet;
import org.flatdevs.internal.engine.IndexTables;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.PartMap;
import org.flatdevs.internal.engine.Routes;
import org.flatdevs.internal.engine.Via;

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
    return whole.select(ids, whole.types);
  }

  /** What a caller keeps of a part that runs on a node: which models it has, and no routes. */
  public static Part elsewhere(int number, int[] ids) {
    int[] none = {0};
    return new Part(
        number,
        ids,
        new char[0],
        new Routes(none, none, null, 0, new IndexTables(none, none, none, none, 0)),
        new Outbound(none, none, none, new Via[0]),
        new BitSet(),
        new BitSet(),
        new BitSet());
  }

  Part with(int[] otherIds, Outbound otherOutbound) {
    return new Part(
        number, otherIds, typeNumbers, routes, otherOutbound, exporters, entries, influenced);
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
