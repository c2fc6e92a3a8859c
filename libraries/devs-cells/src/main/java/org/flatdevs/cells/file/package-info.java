/**
 * Reads cell spaces from Cadmium's scenario files, and first values from CSV files and ESRI ASCII
 * grids.
 */
@NullMarked
package org.flatdevs.cells.file;

import org.jspecify.annotations.NullMarked;
