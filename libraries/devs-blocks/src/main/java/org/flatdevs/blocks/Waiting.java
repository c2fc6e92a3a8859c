package org.flatdevs.blocks;

/** An item, and when it came. */
record Waiting<T>(T item, double since) {}
