package org.flatdevs.examples.club;

/** What a guest says on leaving: how long it stayed, and how many others greeted it. */
public record Farewell(double stayed, int greeted) {}
