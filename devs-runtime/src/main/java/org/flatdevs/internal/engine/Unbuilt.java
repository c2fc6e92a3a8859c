package org.flatdevs.internal.engine;

import java.util.List;

/**
 * A deferred component that a tree holds as a leaf with only its ports. Its instance in that tree
 * is the {@code Deferred}.
 *
 * @param model its number
 * @param streamKey what the keys of its random streams come from
 * @param types the numbers of the types that it may have
 */
public record Unbuilt(int model, long streamKey, List<Integer> types) {}
