package org.flatdevs.examples.network;

/** A packet, with the numbers of the routers that it goes from and to. */
public record Packet(int source, int destination, double sentAt) {}
