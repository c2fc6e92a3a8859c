/** Four systems that are built from ready-made blocks alone. */
@NullMarked
package org.flatdevs.examples.blocks;

import org.jspecify.annotations.NullMarked;
