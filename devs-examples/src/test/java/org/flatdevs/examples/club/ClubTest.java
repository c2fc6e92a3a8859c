package org.flatdevs.examples.club;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.flatdevs.Simulation;
import org.flatdevs.Statistics;
import org.flatdevs.testing.Scenario;
import org.junit.jupiter.api.Test;

class ClubTest {
  /**
   * The club is the queue M/M/∞, which holds the rate times the mean stay on average. A greeting is
   * too late if a stay is shorter than the gap to the next arrival.
   */
  @Test
  void theNumberOfGuestsAndOfLateGreetingsAreThoseOfTheory() {
    Club club = Club.of(2, 1.5);
    try (Simulation<Club> simulation = ClubSimulator.of(club)) {
      double guests = 0;
      for (int time = 1; time <= 50_000; time++) {
        simulation.runUntil(time);
        guests += club.guests().size();
      }
      Statistics counts = simulation.statistics();
      assertThat(guests / 50_000).isCloseTo(2 * 1.5, within(0.06));
      assertThat((double) counts.messagesDropped() / counts.births())
          .isCloseTo(1 / (1 + 2 * 1.5), within(0.006));
      assertThat(counts.births() - counts.retirements()).isEqualTo(club.guests().size());
    }
  }

  @Test
  void theTestKitFollowsTheGuests() {
    Scenario.of(() -> Club.of(2, 1000), ClubSimulator::of)
        .runUntil(10)
        .isSound()
        .assertThatSent(club -> GuestPorts.greetings(club.guests().get(5)).at(4))
        .hasSize(1);
  }
}
