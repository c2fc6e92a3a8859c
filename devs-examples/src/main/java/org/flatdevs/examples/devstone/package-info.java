/**
 * The DEVStone benchmark of Glinsky and Wainer, in its four shapes. It shows types that contain
 * themselves: each level holds the level below, and the lowest holds one atomic model instead.
 */
@NullMarked
package org.flatdevs.examples.devstone;

import org.jspecify.annotations.NullMarked;
