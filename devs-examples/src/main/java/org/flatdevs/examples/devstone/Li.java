package org.flatdevs.examples.devstone;

import java.util.List;
import java.util.Optional;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;

/** Low interconnection: the input feeds every atomic model. */
@Coupled
@InPort("in")
@OutPort("out")
@Couple(
    from = "in",
    to = {"lower.in", "core.in", "row[*].in"})
@Couple(
    from = {"lower.out", "core.out"},
    to = "out")
public record Li(Optional<Li> lower, Optional<Stone> core, List<Stone> row) {}
