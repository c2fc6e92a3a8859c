/**
 * Cell-DEVS: many small models, the cells, each of which computes its state from its neighbours'
 * states. A modeller writes a {@link org.flatdevs.cells.CellModel}, and {@link
 * org.flatdevs.cells.CellSpace} runs it on a grid or a graph.
 *
 * <p>Inside, a space is cut into tiles. Each tile is one atomic model that keeps its cells in
 * arrays.
 */
@NullMarked
package org.flatdevs.cells;

import org.jspecify.annotations.NullMarked;
