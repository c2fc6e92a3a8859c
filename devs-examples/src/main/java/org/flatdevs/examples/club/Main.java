package org.flatdevs.examples.club;

import java.util.Locale;
import org.flatdevs.Simulation;
import org.flatdevs.Statistics;

/** Runs the club, and compares the share of greetings that come too late with theory. */
public final class Main {
  private static final double ARRIVAL_RATE = 1;
  private static final double MEAN_STAY = 4;
  private static final double MINUTES = 500_000;

  private Main() {}

  public static void main(String[] args) {
    Club club = Club.of(ARRIVAL_RATE, MEAN_STAY);
    try (Simulation<Club> simulation = ClubSimulator.of(club)) {
      simulation.runUntil(MINUTES);
      Statistics counts = simulation.statistics();
      System.out.printf(
          Locale.ROOT,
          """
          A club with %.0f guest a minute, who stay %.0f minutes on average.
            Guests in all        %,d in %,.0f minutes
            Still there          %s
            Greetings too late   %.3f of all
            By theory            %.3f
          """,
          ARRIVAL_RATE,
          MEAN_STAY,
          counts.births(),
          MINUTES,
          club.guests().keys(),
          (double) counts.messagesDropped() / counts.births(),
          1 / (1 + ARRIVAL_RATE * MEAN_STAY));
    }
  }
}
