/** A damped spring, which can be solved by each method. */
@NullMarked
package org.flatdevs.examples.spring;

import org.jspecify.annotations.NullMarked;
