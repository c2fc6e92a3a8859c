package org.flatdevs.internal.engine;

import java.util.BitSet;
import org.flatdevs.TraceListener;
import org.jspecify.annotations.Nullable;

/**
 * The routes of a tree in which an index reaches a bag or crosses the boundary of a coupled model.
 * They cannot all be flattened, since n senders and n receivers would give n² routes. So a route
 * may end at a <em>relay</em>, which is an indexed port of a coupled model, and go on from there by
 * the index that the message then has.
 *
 * <p>The rows are numbered as in {@link Routes}, and a row that has routes here has none there. All
 * numbers are those of the whole tree, even in a partition.
 *
 * @param targets an input, or the complement of a relay's number among the ports of {@code tables}
 * @param indices the index that each route gives its target, or one of the marks
 * @param useValues what each port gives to the routes of a table that it uses, by the position of
 *     that use
 * @param undecided the entries that lead only to relays, and so take an index only if one of those
 *     does
 * @param selfAddresses in order, each relay and index that would address the relay's own model
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels share the arrays, and nothing compares them.
public record IndexedRoutes(
    int[] start,
    int[] targets,
    @Nullable Via[] vias,
    int[] indices,
    int firstRootInputRow,
    IndexTables tables,
    int[] useValues,
    BitSet undecided,
    long[] selfAddresses) {
  /** The target is a plain port. */
  public static final int PLAIN = TraceListener.NO_INDEX;

  /** The index is the value of the use, which tells the senders of a shared table apart. */
  public static final int OF_SENDER = -2;

  /** The index is the message's own, plus the value of the use. */
  public static final int SHIFTED = -3;

  public static long address(int relay, int index) {
    return (long) relay << 32 | index;
  }

  /** Whether any of a run of output ports, or of the rows of the root's inputs, has routes here. */
  public boolean serves(int firstRow, int endRow) {
    return start[firstRow] < start[endRow]
        || (firstRow < firstRootInputRow
            && tables.firstTable(firstRow) < tables.firstTable(endRow));
  }
}
