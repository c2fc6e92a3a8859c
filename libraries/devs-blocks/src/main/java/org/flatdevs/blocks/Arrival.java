package org.flatdevs.blocks;

/** An item that has reached a station, with all that was drawn for it. */
record Arrival<T>(Job<T> job, double patience, double tolerance) {}
