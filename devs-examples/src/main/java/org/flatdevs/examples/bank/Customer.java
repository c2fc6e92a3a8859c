package org.flatdevs.examples.bank;

/** A customer, with the time at which they came in. */
public record Customer(long id, double arrival) {}
