package org.flatdevs.examples.epidemic;

import org.flatdevs.cells.Cell;
import org.flatdevs.cells.CellModel;
import org.flatdevs.cells.Neighbour;

/**
 * A day of the disease. A vicinity is the share of a person's contacts that are with that district.
 *
 * @param contacts how many people a person meets in a day, closely enough to catch it
 * @param lockedContacts the same in a lockdown
 * @param recovery the share of the infected who recover in a day
 */
public record Contagion(double contacts, double lockedContacts, double recovery)
    implements CellModel<District, Double> {
  @Override
  public District next(Cell<District, Double> cell) {
    District own = cell.state();
    double exposure = 0;
    for (Neighbour<District, Double> neighbour : cell.neighbours()) {
      exposure += neighbour.vicinity() * neighbour.state().infectedShare();
    }
    double risk = Math.min(1, exposure * (own.lockedDown() ? lockedContacts : contacts));
    int caught = (int) (own.susceptible() * risk + cell.random().nextDouble());
    // Rounded up, so a district with any cases changes every day, and its rule keeps running.
    int cured = (int) Math.ceil(own.infected() * recovery);
    return new District(
        own.susceptible() - caught,
        own.infected() + caught - cured,
        own.recovered() + cured,
        own.lockedDown());
  }

  @Override
  public double delay(District state) {
    return 1;
  }
}
