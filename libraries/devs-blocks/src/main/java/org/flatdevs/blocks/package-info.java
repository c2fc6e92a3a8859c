/**
 * Ready-made atomic models for queueing: sources, stations, resources, routers and the rest, with
 * the distributions and timetables that they take. Each is generic in the modeller's own item type.
 */
@NullMarked
package org.flatdevs.blocks;

import org.jspecify.annotations.NullMarked;
