/**
 * Conway's Life on a bounded grid. It shows index patterns, and the point of discrete events: a
 * cell costs nothing until a neighbour changes.
 */
@NullMarked
package org.flatdevs.examples.life;

import org.jspecify.annotations.NullMarked;
