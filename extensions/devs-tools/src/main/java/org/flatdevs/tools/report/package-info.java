/** Records a run in bounded memory, and writes it as one HTML page. */
@NullMarked
package org.flatdevs.tools.report;

import org.jspecify.annotations.NullMarked;
