/**
 * Routers that pass packets along the shortest paths of a graph, which is read from a file. It
 * shows indexed ports that cross a coupled model's boundary, and a receiver that knows who sent.
 */
@NullMarked
package org.flatdevs.examples.network;

import org.jspecify.annotations.NullMarked;
