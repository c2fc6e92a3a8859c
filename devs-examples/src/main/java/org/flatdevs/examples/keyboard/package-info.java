/** The traffic light in real time, switched from the keyboard. */
@NullMarked
package org.flatdevs.examples.keyboard;

import org.jspecify.annotations.NullMarked;
