package org.flatdevs.parallel.internal.process;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.flatdevs.SimulationException;
import org.flatdevs.TransitionKind;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.internal.engine.RoundingListener;
import org.jspecify.annotations.Nullable;

/** What one partition did in one cycle. Models have their numbers in the whole tree. */
public record CycleResult(
    Stamp stamp,
    Counts counts,
    List<Sent> sends,
    List<Made> transitions,
    List<Rounding> roundings,
    @Nullable Fault fault) {
  /** A watched message, still packed, from a port that is numbered within its model. */
  public record Sent(int model, int port, int index, Object message) {}

  /** A delay that rounding changed, as a {@link RoundingListener} hears of it. */
  public record Rounding(int model, long tick, double asked, double error, boolean toZero) {
    public void tell(RoundingListener listener) {
      listener.rounded(model, tick, asked, error, toZero);
    }
  }

  public record Made(int model, TransitionKind kind) {}

  /** A fault, in the form that {@link MessageCodec#packFault} gave it. */
  public record Fault(boolean inOutput, int model, Supplier<SimulationException> exception) {
    /** The order in which the flat engine would have met them. */
    public static final Comparator<Fault> FIRST =
        Comparator.<Fault, Boolean>comparing(fault -> !fault.inOutput)
            .thenComparingInt(Fault::model);
  }
}
