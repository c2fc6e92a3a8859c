/** The order in which models fall due. */
@NullMarked
package org.flatdevs.internal.schedule;

import org.jspecify.annotations.NullMarked;
