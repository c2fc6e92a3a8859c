package org.flatdevs.examples.gpt;

/** A job, stamped with the time at which it was made. */
public record Job(int id, double created) {}
