/** The models that the benchmarks run. They use the annotations as any other model does. */
@NullMarked
package org.flatdevs.benchmarks.models;

import org.jspecify.annotations.NullMarked;
