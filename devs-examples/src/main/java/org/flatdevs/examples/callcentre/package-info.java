/** A call centre from ready-made blocks. */
@NullMarked
package org.flatdevs.examples.callcentre;

import org.jspecify.annotations.NullMarked;
