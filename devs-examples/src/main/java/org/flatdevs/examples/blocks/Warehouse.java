package org.flatdevs.examples.blocks;

import static org.flatdevs.blocks.Distribution.exponential;
import static org.flatdevs.blocks.Distribution.uniform;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.blocks.Delay;
import org.flatdevs.blocks.Source;
import org.flatdevs.blocks.Stock;

/**
 * A stock that orders more when it runs low, and loses the sales that it cannot meet. Its items are
 * amounts.
 */
@Coupled
@Couple(from = "customers.out", to = "shelves.take")
@Couple(from = "shelves.orders", to = "supplier.in")
@Couple(from = "supplier.out", to = "shelves.add")
public record Warehouse(Source<Double> customers, Stock<Double> shelves, Delay<Double> supplier) {
  /** Makes a full warehouse. */
  public static Warehouse of(double reorderAt, double capacity) {
    return new Warehouse(
        new Source<>(exponential(0.1), (number, time, random) -> (double) random.nextInt(1, 5)),
        new Stock<Double>(capacity, capacity, amount -> amount)
            .withReorder(reorderAt, capacity)
            .withLineLimit(0),
        new Delay<>(uniform(0.5, 1)));
  }
}
