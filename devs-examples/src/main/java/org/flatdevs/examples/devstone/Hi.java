package org.flatdevs.examples.devstone;

import java.util.List;
import java.util.Optional;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;

/** High input couplings: as {@link Li}, and each atomic model feeds the next. */
@Coupled
@InPort("in")
@OutPort("out")
@Couple(
    from = "in",
    to = {"lower.in", "core.in", "row[*].in"})
@Couple(from = "row[i].out", to = "row[i+1].in")
@Couple(
    from = {"lower.out", "core.out"},
    to = "out")
public record Hi(Optional<Hi> lower, Optional<Stone> core, List<Stone> row) {}
