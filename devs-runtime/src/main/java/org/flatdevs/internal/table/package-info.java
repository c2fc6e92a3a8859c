/**
 * The table kernel, which runs any tree from flat arrays: a schedule of next times, routes in
 * compressed rows, and mailboxes of ints. It allocates nothing once its buffers have grown, and a
 * cycle costs in proportion to the models that are active in it.
 */
@NullMarked
package org.flatdevs.internal.table;

import org.jspecify.annotations.NullMarked;
