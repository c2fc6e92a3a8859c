package org.flatdevs.examples.club;

/** Someone at the door, who means to stay for some time. */
public record Arrival(double stay) {}
