package org.flatdevs.examples.network;

/** A packet that has arrived, with the time that it took. */
public record Delivery(int source, int destination, double took) {}
