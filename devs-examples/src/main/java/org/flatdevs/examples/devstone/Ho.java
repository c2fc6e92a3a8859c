package org.flatdevs.examples.devstone;

import java.util.List;
import java.util.Optional;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;

/** High input and output couplings: the row has an input and an output of its own. */
@Coupled
@InPort("in")
@InPort("in2")
@OutPort("out")
@OutPort("out2")
@Couple(
    from = "in",
    to = {"lower.in", "lower.in2", "core.in"})
@Couple(from = "in2", to = "row[*].in")
@Couple(from = "row[i].out", to = "row[i+1].in")
@Couple(from = "row[*].out", to = "out2")
@Couple(
    from = {"lower.out", "core.out"},
    to = "out")
public record Ho(Optional<Ho> lower, Optional<Stone> core, List<Stone> row) {}
