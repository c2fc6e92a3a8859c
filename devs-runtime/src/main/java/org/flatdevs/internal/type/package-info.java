/** The types of a tree, as their generated adapters describe them: ports, functions, couplings. */
@NullMarked
package org.flatdevs.internal.type;

import org.jspecify.annotations.NullMarked;
