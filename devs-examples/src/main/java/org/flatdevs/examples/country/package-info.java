/** A country of deferred towns, which can be larger than any one machine of a cluster. */
@NullMarked
package org.flatdevs.examples.country;

import org.jspecify.annotations.NullMarked;
