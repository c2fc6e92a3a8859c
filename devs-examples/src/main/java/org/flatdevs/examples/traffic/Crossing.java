package org.flatdevs.examples.traffic;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.Formalism;
import org.flatdevs.annotation.OutPort;

/** When both are due at once the policeman goes first, and the light's change never happens. */
@Coupled(
    formalism = Formalism.CLASSIC,
    priority = {"policeman", "light"})
@OutPort("seen")
@Couple(from = "policeman.commands", to = "light.commands")
@Couple(from = "light.seen", to = "seen")
public record Crossing(TrafficLight light, Policeman policeman) {}
