package cafe;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.OutPort;

@Coupled
@OutPort("minutes")
@Couple(from = "door.orders", to = "barista.orders")
@Couple(from = "barista.minutes", to = "minutes")
public record Cafe(Door door, Barista barista) {}
