/** Runs a model many times, and gives each measure with a confidence interval. */
@NullMarked
package org.flatdevs.tools.experiment;

import org.jspecify.annotations.NullMarked;
