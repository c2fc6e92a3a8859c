package org.flatdevs.examples.gpt;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;

/** All that drives and measures a system, apart from the system itself. */
@Coupled
@InPort("solved")
@OutPort("jobs")
@OutPort("report")
@Couple(
    from = "generator.jobs",
    to = {"jobs", "transducer.arrived"})
@Couple(from = "solved", to = "transducer.solved")
@Couple(
    from = "transducer.report",
    to = {"generator.stop", "report"})
public record ExperimentalFrame(Generator generator, Transducer transducer) {}
