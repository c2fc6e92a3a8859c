package org.flatdevs.parallel.internal.process;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.TraceListener;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.Faults;
import org.flatdevs.internal.engine.RouteFollower;
import org.flatdevs.internal.engine.Via;
import org.flatdevs.parallel.internal.split.Division;
import org.flatdevs.parallel.internal.split.InputDirectory;
import org.flatdevs.parallel.internal.split.Outbound;
import org.jspecify.annotations.Nullable;

/** Follows a message from outside a {@link Division} to the ports of its parts. */
public final class Inlet {
  private final Division division;
  private final Faults faults;
  private final @Nullable RouteFollower follower;
  private final List<Mail> found = new ArrayList<>();
  private long now;
  private int sender;

  public Inlet(Division division, Clock clock) {
    this.division = division;
    faults = new Faults(division.models(), clock);
    follower =
        division.indexed() == null
            ? null
            : new RouteFollower(division.indexed()) {
              @Override
              protected boolean deliver(int input, int index, @Nullable Via chain, Object message) {
                found.add(mailTo(input, sender, index, faults.translate(chain, message, now)));
                return true;
              }
            };
  }

  /**
   * Gives the mail that a message on one of the division's inputs becomes. The list is valid until
   * the next call.
   *
   * @param input the same input among those of the division's models, for the fault if no coupling
   *     takes the index; or -1 if that is no fault
   */
  public List<Mail> follow(long tick, int port, int input, int from, int index, Object message) {
    now = tick;
    sender = from;
    found.clear();
    Outbound exits = division.inputs();
    for (int exit = exits.start()[port]; exit < exits.start()[port + 1]; exit++) {
      found.add(
          new Mail(
              exits.partitions()[exit],
              exits.ports()[exit],
              from,
              TraceListener.NO_INDEX,
              faults.translate(exits.vias()[exit], message, tick)));
    }
    if (follower != null
        && follower.followRow(
                requireNonNull(division.indexed()).firstRootInputRow() + port, index, message)
            != RouteFollower.Outcome.ROUTED
        && input >= 0) {
      int model = division.models().ownerOfInput(input);
      throw faults.inputHasNoReceiver(
          model, input - division.models().inputBase[model], index, tick);
    }
    return found;
  }

  /** Whether the latest message had an index with only one receiver. */
  public boolean restsOnOneInput() {
    return follower != null && follower.restsOnOneInput();
  }

  /** Addresses a message to one input, by its number among the division's models. */
  public Mail mailTo(int input, int from, int index, Object message) {
    InputDirectory directory = requireNonNull(division.directory());
    return new Mail(
        directory.partitions()[input], ~directory.localInputs()[input], from, index, message);
  }
}
