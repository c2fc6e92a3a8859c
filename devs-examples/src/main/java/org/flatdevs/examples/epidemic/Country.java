package org.flatdevs.examples.epidemic;

import java.util.List;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.cells.CellConfig;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.CellSpace;
import org.flatdevs.cells.Grid;
import org.flatdevs.cells.Neighbourhood;
import org.flatdevs.cells.Offset;

/** Thirty by thirty districts of a thousand people, which report to a ministry and obey it. */
@Coupled
@OutPort("orders")
@Couple(from = "districts.published", to = "ministry.reports")
@Couple(
    from = "ministry.orders",
    to = {"districts.inputs", "orders"})
public record Country(CellSpace<District, Boolean> districts, Ministry ministry) {
  /** The ministry orders a lockdown once this many people are infected. */
  public static Country of(int limit) {
    Neighbourhood<Double> contacts =
        Neighbourhood.vonNeumann(1, 0.1).and(Neighbourhood.relative(List.of(Offset.of(0, 0)), 0.6));
    CellConfig<District, Double> district =
        CellConfig.of(new Contagion(0.6, 0.12, 0.2), new District(1000, 0, 0, false), contacts)
            .withOutput("cases");
    return new Country(
        CellSpace.onGrid(Grid.of(30, 30), district)
            .state(CellId.of(10, 12), healthy -> new District(980, 20, 0, false))
            .build(District::withLockdown),
        new Ministry(limit));
  }
}
