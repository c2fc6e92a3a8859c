package org.flatdevs.examples.gpt;

/** What the transducer saw before its observation time ended. */
public record Report(int arrived, int solved, double meanTurnaround, double throughput) {}
