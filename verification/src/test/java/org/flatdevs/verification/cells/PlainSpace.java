package org.flatdevs.verification.cells;

import java.util.List;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.InPort;

@Coupled
@InPort("inputs")
@Couple(from = "inputs", to = "cells[*].inputs")
@Couple(from = "cells[*].out[k]", to = "cells[k].in")
record PlainSpace(List<PlainCell> cells) {}
