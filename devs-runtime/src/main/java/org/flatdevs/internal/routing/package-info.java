/**
 * Flattening: the coupling tables of a tree become direct routes from each atomic output to each
 * atomic input, in time linear in the couplings and the routes.
 */
@NullMarked
package org.flatdevs.internal.routing;

import org.jspecify.annotations.NullMarked;
