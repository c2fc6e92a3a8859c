/** The commands, each of which reads its options and calls the library. */
@NullMarked
package org.flatdevs.tools.internal.cli;

import org.jspecify.annotations.NullMarked;
