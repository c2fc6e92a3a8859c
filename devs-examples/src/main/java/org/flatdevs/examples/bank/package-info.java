/**
 * A bank with one line and several clerks, which is the queue M/M/c. It shows a list of components,
 * an indexed port, random streams and a Z function.
 */
@NullMarked
package org.flatdevs.examples.bank;

import org.jspecify.annotations.NullMarked;
