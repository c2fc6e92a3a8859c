package org.flatdevs.examples.gpt;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.OutPort;

/** A processor in its experimental frame. */
@Coupled
@OutPort("report")
@Couple(from = "frame.jobs", to = "processor.jobs")
@Couple(from = "processor.done", to = "frame.solved")
@Couple(from = "frame.report", to = "report")
public record Efp(ExperimentalFrame frame, Processor processor) {}
