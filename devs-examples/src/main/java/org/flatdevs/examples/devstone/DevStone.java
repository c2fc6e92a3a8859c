package org.flatdevs.examples.devstone;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flatdevs.InputPort;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;

/** One DEVStone model of any shape, ready to run once. */
public final class DevStone {
  /** The calls that the atomic models counted, with a collision as one of each. */
  public record Totals(long internals, long externals, long received) {}

  private final List<Stone> stones = new ArrayList<>();
  private final Work work;
  private final Object root;

  public DevStone(Shape shape, int width, int depth, Work work) {
    if (width < 1 || depth < 1) {
      throw new IllegalArgumentException("The width and the depth must be at least 1.");
    }
    this.work = work;
    root =
        switch (shape) {
          case LI -> li(width, depth);
          case HI -> hi(width, depth);
          case HO -> ho(width, depth);
          case HOMOD -> hoMod(width, depth);
        };
  }

  /** Assembles the model. */
  public Simulation<?> start(Settings settings) {
    if (root instanceof Li li) {
      return LiSimulator.of(li, settings);
    }
    if (root instanceof Hi hi) {
      return HiSimulator.of(hi, settings);
    }
    return root instanceof Ho ho
        ? HoSimulator.of(ho, settings)
        : HoModSimulator.of((HoMod) root, settings);
  }

  /** The ports that an event enters by. */
  public List<InputPort<Integer>> inputs() {
    if (root instanceof Li li) {
      return List.of(LiPorts.in(li));
    }
    if (root instanceof Hi hi) {
      return List.of(HiPorts.in(hi));
    }
    return root instanceof Ho ho
        ? List.of(HoPorts.in(ho), HoPorts.in2(ho))
        : List.of(HoModPorts.in((HoMod) root), HoModPorts.in2((HoMod) root));
  }

  /** Queues events one unit of time apart, from time 0. */
  public void inject(Simulation<?> simulation, int events) {
    for (InputPort<Integer> port : inputs()) {
      for (int event = 0; event < events; event++) {
        simulation.inject(port, event, event);
      }
    }
  }

  public Totals totals() {
    long internals = 0;
    long externals = 0;
    long received = 0;
    for (Stone stone : stones) {
      internals += stone.internals;
      externals += stone.externals;
      received += stone.received;
    }
    return new Totals(internals, externals, received);
  }

  private Li li(int width, int depth) {
    Li model = new Li(Optional.empty(), Optional.of(stone()), List.of());
    for (int level = 1; level < depth; level++) {
      model = new Li(Optional.of(model), Optional.empty(), row(width - 1));
    }
    return model;
  }

  private Hi hi(int width, int depth) {
    Hi model = new Hi(Optional.empty(), Optional.of(stone()), List.of());
    for (int level = 1; level < depth; level++) {
      model = new Hi(Optional.of(model), Optional.empty(), row(width - 1));
    }
    return model;
  }

  private Ho ho(int width, int depth) {
    Ho model = new Ho(Optional.empty(), Optional.of(stone()), List.of());
    for (int level = 1; level < depth; level++) {
      model = new Ho(Optional.of(model), Optional.empty(), row(width - 1));
    }
    return model;
  }

  private HoMod hoMod(int width, int depth) {
    HoMod model = new HoMod(Optional.empty(), Optional.of(stone()), List.of(), List.of());
    for (int level = 1; level < depth; level++) {
      List<List<Stone>> rows = new ArrayList<>();
      for (int length = width - 1; length > 0; length--) {
        rows.add(row(length));
      }
      model = new HoMod(Optional.of(model), Optional.empty(), row(width - 1), rows);
    }
    return model;
  }

  private List<Stone> row(int length) {
    List<Stone> row = new ArrayList<>(length);
    for (int i = 0; i < length; i++) {
      row.add(stone());
    }
    return row;
  }

  private Stone stone() {
    Stone stone = new Stone(work);
    stones.add(stone);
    return stone;
  }
}
