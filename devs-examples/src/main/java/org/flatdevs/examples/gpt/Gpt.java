package org.flatdevs.examples.gpt;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.OutPort;

/** The three models, coupled directly. */
@Coupled
@OutPort("report")
@Couple(
    from = "generator.jobs",
    to = {"processor.jobs", "transducer.arrived"})
@Couple(from = "processor.done", to = "transducer.solved")
@Couple(
    from = "transducer.report",
    to = {"generator.stop", "report"})
public record Gpt(Generator generator, Processor processor, Transducer transducer) {}
