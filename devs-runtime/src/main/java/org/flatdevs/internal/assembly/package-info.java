/**
 * Assembly reads the modeller's instances once into a {@link org.flatdevs.internal.assembly.Tree},
 * and expands the index patterns of one level at a time. It uses no recursion over the tree, and
 * every engine starts from its result.
 */
@NullMarked
package org.flatdevs.internal.assembly;

import org.jspecify.annotations.NullMarked;
