package org.flatdevs.examples.life;

import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** A cell, which tells its neighbours each time that it is born or dies. */
@Atomic
public final class Cell {
  private boolean alive;
  private int liveNeighbours;

  /** The time until the cell flips. */
  @TimeAdvance double sigma;

  /** A cell that starts alive is born at time 0, so that its neighbours hear of it. */
  public Cell(boolean startsAlive) {
    sigma = startsAlive ? 0 : Double.POSITIVE_INFINITY;
  }

  public boolean isAlive() {
    return alive;
  }

  @Output
  void announce(@OutPort Out<Boolean> born) {
    born.send(!alive);
  }

  @DeltaInt
  void flip() {
    alive = !alive;
    applyRule();
  }

  @DeltaExt
  void hear(@InPort Bag<Boolean> news) {
    for (boolean born : news) {
      liveNeighbours += born ? 1 : -1;
    }
    applyRule();
  }

  private void applyRule() {
    boolean lives = liveNeighbours == 3 || (alive && liveNeighbours == 2);
    sigma = lives == alive ? Double.POSITIVE_INFINITY : 1;
  }
}
