/** Runs the members of populations, in step with the kernel of the fixed models. */
@NullMarked
package org.flatdevs.internal.member;

import org.jspecify.annotations.NullMarked;
