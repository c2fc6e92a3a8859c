package org.flatdevs.examples.wildfire;

import org.flatdevs.cells.CellConfig;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.CellSpace;
import org.flatdevs.cells.Grid;
import org.flatdevs.cells.Neighbourhood;
import org.flatdevs.cells.Offset;
import org.flatdevs.examples.wildfire.Patch.Cover;

/** A forest of 120 by 80 patches with a lake in it, and a fire that starts west of the lake. */
public final class Forest {
  private Forest() {}

  /** The wind blows to the east, or to the west if it is negative. At 1 it is strong. */
  public static CellSpace<Patch, Void> of(double wind) {
    Neighbourhood<Double> around =
        Neighbourhood.moore(1, 1.0).weighted(offset -> exposure(offset, wind));
    CellConfig<Patch, Double> trees =
        CellConfig.of(new Fire(0.1), new Patch(Cover.TREES, 5), around);
    return CellSpace.onGrid(Grid.of(120, 80), trees)
        .region(Forest::isLake, trees.withState(new Patch(Cover.WATER, 0)))
        .state(CellId.of(30, 40), patch -> new Patch(Cover.BURNING, 10))
        .build();
  }

  /** A neighbour counts for more if it is near, and if the wind comes from its side. */
  private static double exposure(Offset offset, double wind) {
    double distance = offset.euclidean();
    return distance == 0 ? 0 : StrictMath.exp(-wind * offset.step(0) / distance) / distance;
  }

  private static boolean isLake(CellId cell) {
    return Offset.of(cell.coordinate(0) - 65, cell.coordinate(1) - 34).euclidean() < 9;
  }
}
