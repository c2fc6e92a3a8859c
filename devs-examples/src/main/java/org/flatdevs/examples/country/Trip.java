package org.flatdevs.examples.country;

/**
 * One resident's visit to another town.
 *
 * @param home the town that the resident comes from
 * @param street the street to visit
 * @param news what the resident has heard so far
 */
public record Trip(int home, int street, long news) {}
