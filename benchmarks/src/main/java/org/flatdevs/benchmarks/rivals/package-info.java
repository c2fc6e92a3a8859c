/** The same jobs done without FlatDEVS, to time it against and to check it by. */
@NullMarked
package org.flatdevs.benchmarks.rivals;

import org.jspecify.annotations.NullMarked;
