package org.flatdevs.examples.bank;

/** A customer who has been served, with the clerk's desk and the time spent in line. */
public record Visit(Customer customer, int desk, double waited) {}
