/**
 * The smallest model: Solčány's G/G/1 server, which has no queue and loses the jobs that find it
 * busy. It shows an atomic model run alone, with injected input and an observer.
 */
@NullMarked
package org.flatdevs.examples.server;

import org.jspecify.annotations.NullMarked;
