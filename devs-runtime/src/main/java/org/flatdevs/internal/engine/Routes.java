package org.flatdevs.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * Direct routes to atomic input ports, in compressed rows: row {@code r} reaches the inputs {@code
 * targets[start[r]]} up to {@code targets[start[r + 1]]}. There is a row for each output port of
 * the table, then one for each input port of the root, then one for each index table entry.
 *
 * @param vias the Z functions of each route, or null if no route has any
 */
@SuppressWarnings("ArrayRecordComponent") // Kernels share the arrays, and nothing compares them.
public record Routes(
    int[] start,
    int[] targets,
    @Nullable Via @Nullable [] vias,
    int firstRootInputRow,
    IndexTables indexTables) {
  /**
   * The index of a coupling that every message passes: a plain port's, or a star on an indexed one.
   */
  public static final int EVERY_INDEX = -1;
}
