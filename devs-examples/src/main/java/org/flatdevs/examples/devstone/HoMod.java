package org.flatdevs.examples.devstone;

import java.util.List;
import java.util.Optional;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;

/** A triangle of models feeds the top row, so messages multiply from each level to the next. */
@Coupled
@InPort("in")
@InPort("in2")
@OutPort("out")
@Couple(
    from = "in",
    to = {"lower.in", "core.in"})
@Couple(
    from = "in2",
    to = {"top[*].in", "rows[*][0].in"})
@Couple(from = "top[*].out", to = "lower.in2")
@Couple(from = "rows[0][*].out", to = "top[*].in")
@Couple(from = "rows[r+1][i].out", to = "rows[r][i+1].in")
@Couple(
    from = {"lower.out", "core.out"},
    to = "out")
public record HoMod(
    Optional<HoMod> lower, Optional<Stone> core, List<Stone> top, List<List<Stone>> rows) {}
