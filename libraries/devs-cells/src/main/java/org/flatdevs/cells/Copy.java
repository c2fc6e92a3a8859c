package org.flatdevs.cells;

/** A cell's publication, on its way to a slot of another tile. */
record Copy<S>(int slot, S state) {}
