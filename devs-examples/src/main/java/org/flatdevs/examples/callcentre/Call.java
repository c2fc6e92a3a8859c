package org.flatdevs.examples.callcentre;

/**
 * What became of one call.
 *
 * @param waited the time until it was answered or gave up, or 0 if it was blocked
 * @param blocked whether it found every line in use
 * @param abandoned whether the caller gave up
 */
public record Call(double waited, boolean blocked, boolean abandoned) {}
