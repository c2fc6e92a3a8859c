/**
 * A club whose guests arrive, greet each other and leave. It shows a population, with its rules for
 * births and retirements, and members that address each other by key.
 */
@NullMarked
package org.flatdevs.examples.club;

import org.jspecify.annotations.NullMarked;
