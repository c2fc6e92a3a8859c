/** What a {@code Population} and the engine share, which depends on neither. */
@NullMarked
package org.flatdevs.internal.population;

import org.jspecify.annotations.NullMarked;
