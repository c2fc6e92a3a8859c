package org.flatdevs.verification.support;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;

/** Two puppets, each of which hears the other and the outside. */
@Coupled
@InPort("in")
@OutPort("out")
@Couple(
    from = {"in", "a.out", "b.out"},
    to = {"a.in", "b.in", "out"})
public record Duo(Puppet a, Puppet b) {}
