/** Charts as SVG, for pages that need no script. */
@NullMarked
package org.flatdevs.tools.internal.chart;

import org.jspecify.annotations.NullMarked;
