package org.flatdevs.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.flatdevs.Bag;
import org.jspecify.annotations.Nullable;

/**
 * Hands the input of a space to those cells of one tile that it is for. Every tile sees all of it,
 * so that it arrives in its own round.
 */
final class TileInputs<S, I> {
  /** All that input may be addressed to. One tile has it, and refuses the rest. */
  record Addresses(CellIndex cells, List<String> inputs, List<String> neighbourInputs) {}

  private final TileCells<S, ?> cells;
  private final InputRule<S, I> rule;
  private final @Nullable Addresses addresses;

  TileInputs(TileCells<S, ?> cells, InputRule<S, I> rule, @Nullable Addresses addresses) {
    this.cells = cells;
    this.rule = rule;
    this.addresses = addresses;
  }

  /** Gives the state that input makes for each slot that has any. */
  Map<Integer, S> receive(Bag<CellInput<I>> inputs) {
    Map<Integer, S> received = new HashMap<>();
    for (CellInput<I> input : inputs) {
      CellId cell = input.cell();
      String channel = input.channel();
      if (cell == null) {
        if (addresses != null && channel != null) {
          requireListener(channel, addresses.inputs);
        }
        forEachCell(
            behaviour -> channel == null || behaviour.inputs().contains(channel),
            slot -> receive(slot, input.value(), received));
      } else if (cells.wiring.slotOf(cell) != CellIndex.ABSENT) {
        receive(cells.wiring.slotOf(cell), input.value(), received);
      } else if (addresses != null) {
        addresses.cells.require(cell);
      }
    }
    return received;
  }

  private void receive(int slot, I value, Map<Integer, S> received) {
    try {
      received.put(
          slot,
          Immutability.requireState(
              rule.receive(received.getOrDefault(slot, cells.stateAt(slot)), value)));
    } catch (RuntimeException cause) {
      throw cells.fault("The input rule failed for the cell ", slot, ": " + cause, cause);
    }
  }

  void tell(Publication<S> news) {
    Immutability.requireState(news.state());
    if (addresses != null) {
      requireListener(news.channel(), addresses.neighbourInputs);
    }
    forEachCell(
        behaviour -> behaviour.neighbourInputs().contains(news.channel()),
        slot -> {
          cells.told.put(slotOfNeighbour(slot, news.cell()), slot, news.state());
          cells.woken.add(slot);
        });
  }

  private int slotOfNeighbour(int slot, CellId neighbour) {
    cells.cell.moveTo(slot);
    for (int position = 0; position < cells.cell.slots.count; position++) {
      if (cells.cell.idOfNeighbour(position).equals(neighbour)) {
        return cells.cell.slots.slotAt(position);
      }
    }
    throw cells.fault(
        "The cell ",
        slot,
        " was sent a state for " + neighbour + ", which is not one of its neighbours.",
        null);
  }

  private void forEachCell(Predicate<Behaviour<S, ?>> takes, IntConsumer action) {
    if (cells.behaviours.stream().anyMatch(takes)) {
      for (int slot = cells.wiring.nextOwn(0); slot >= 0; slot = cells.wiring.nextOwn(slot + 1)) {
        if (takes.test(cells.behaviourAt(slot))) {
          action.accept(slot);
        }
      }
    }
  }

  private static void requireListener(String channel, List<String> channels) {
    if (!channels.contains(channel)) {
      throw new IllegalArgumentException(
          "No cell takes this input on the channel \""
              + channel
              + "\". The channels are: "
              + (channels.isEmpty() ? "none" : String.join(", ", channels))
              + ".");
    }
  }
}
