package shop;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;

@Coupled
@InPort("jobs")
@OutPort("done")
@Couple(from = "jobs", to = "first.jobs")
@Couple(from = "first.done", to = "second.jobs")
@Couple(from = "second.done", to = "done")
record Line(Till first, Till second) {}
