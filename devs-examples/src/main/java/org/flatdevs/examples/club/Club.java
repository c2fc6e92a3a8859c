package org.flatdevs.examples.club;

import org.flatdevs.Population;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Retire;
import org.flatdevs.annotation.Spawn;

/** A door, a host, and whoever is there. */
@Coupled
@OutPort("left")
@Spawn(from = "door.arrivals", into = "guests", by = "guestOf")
@Retire(from = "guests[k].left", member = "guests[k]")
@Couple(from = "guests[k].hello", to = "host.hellos[k]")
@Couple(from = "host.introductions[k]", to = "guests[k].introductions")
@Couple(from = "guests[*].greetings[k]", to = "guests[k].heard")
@Couple(from = "guests[*].left", to = "left")
public record Club(Door door, Host host, Population<Guest> guests) {
  /** Makes an empty club. The rate is in guests a unit of time. */
  public static Club of(double arrivalRate, double meanStay) {
    return new Club(new Door(arrivalRate, meanStay), new Host(), Population.empty());
  }

  Guest guestOf(Arrival arrival) {
    return new Guest(arrival.stay());
  }
}
