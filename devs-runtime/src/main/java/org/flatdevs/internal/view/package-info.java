/**
 * Shows an assembled tree to users as nodes, ports and couplings, and finds what their handles
 * name.
 */
@NullMarked
package org.flatdevs.internal.view;

import org.jspecify.annotations.NullMarked;
