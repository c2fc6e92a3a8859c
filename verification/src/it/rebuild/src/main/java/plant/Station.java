package plant;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.OutPort;

@Coupled
@OutPort("flow")
@Couple(from = "pump.water", to = "flow")
record Station(Pump pump) {}
