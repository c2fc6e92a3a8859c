package org.flatdevs.examples.server;

/** A message. Receivers share it by reference, so it is immutable. */
public record Job(int id) {}
