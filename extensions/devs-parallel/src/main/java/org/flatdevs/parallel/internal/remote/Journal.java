package org.flatdevs.parallel.internal.remote;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.flatdevs.internal.engine.Kernel;
import org.flatdevs.internal.engine.RunsAhead;
import org.flatdevs.parallel.internal.process.Stamp;
import org.flatdevs.state.internal.image.Image;
import org.flatdevs.state.internal.image.Immutables;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/**
 * All that it takes to bring a kernel from a saved moment to where the run is now. Since runs
 * repeat exactly, that is only the input from outside, and the place of the latest cycle.
 */
final class Journal {
  /** Past about this size, it is better to save a new moment. */
  private static final long MOST_BYTES = 16 << 20;

  private static final int BYTES_AN_INPUT = 128;

  /** Where nobody listens. */
  private static final RunsAhead.Host UNHEARD =
      new RunsAhead.Host() {
        @Override
        public void beginCycle(long tick, long step) {}

        @Override
        public void endCycle() {}

        @Override
        public void endInstant() {}

        @Override
        public boolean wantsPause() {
          return false;
        }
      };

  /** A place of -1 stands for input to the root. */
  private record Input(int place, int port, int index, Supplier<Object> message) {}

  private record Cycle(long tick, long step, List<Input> inputs) {}

  private final List<Cycle> withInput = new ArrayList<>();
  private final long start;
  private long tick;

  /** How many cycles have ended at that tick. */
  private long step;

  private @Nullable Cycle open;
  private long bytes;

  Journal(long start) {
    this.start = start;
    tick = start;
  }

  /** Notes that a cycle is under way, and that its outputs have run. */
  Journal open(long now) {
    step = now == tick ? step : 0;
    tick = now;
    open = open == null ? new Cycle(tick, step, new ArrayList<>(0)) : open;
    return this;
  }

  void add(int place, int port, int index, Object message, ModelCodec codec) {
    bytes += BYTES_AN_INPUT;
    requireNonNull(open)
        .inputs
        .add(
            new Input(
                place,
                port,
                index,
                Immutables.isImmutableClass(message.getClass())
                    ? () -> message
                    : keep(message, codec)));
  }

  /** The user may change a message once it has been taken, so it is kept as bytes if it can be. */
  private Supplier<Object> keep(Object message, ModelCodec codec) {
    try {
      byte[] packed = codec.writeAll(List.of(message));
      bytes += packed.length;
      return () -> codec.unpack(packed);
    } catch (IllegalArgumentException translatedFirst) {
      // Only what a Z function makes of it has to travel.
      Image image = Image.of(List.of(message), Scope.WHOLE.lenient());
      return () -> {
        if (image.firstChanged().isPresent()) {
          throw new IllegalArgumentException(
              "a "
                  + message.getClass().getName()
                  + " that was injected since then has been changed.");
        }
        return message;
      };
    }
  }

  void endCycle(long now) {
    if (open != null && !open.inputs.isEmpty()) {
      withInput.add(open);
    }
    step = now == tick ? step + 1 : 1;
    tick = now;
    open = null;
  }

  boolean isFull() {
    return bytes > MOST_BYTES;
  }

  /** Brings a kernel that is at the saved moment to the present one. */
  void replay(RunsAhead kernel) {
    Stamp at = new Stamp(start, 0);
    for (Cycle cycle : withInput) {
      runBefore(kernel, at, new Stamp(cycle.tick, cycle.step));
      begin(kernel, cycle);
      kernel.transition(cycle.tick);
      at = new Stamp(cycle.tick, cycle.step + 1);
    }
    runBefore(kernel, at, new Stamp(tick, step));
    if (open != null) {
      begin(kernel, open);
    }
  }

  private static void runBefore(RunsAhead kernel, Stamp from, Stamp end) {
    if (kernel.next() < end.tick()) {
      kernel.runAhead(from.tick(), from.step(), end.tick() - 1, Long.MAX_VALUE, UNHEARD);
    }
    for (long done = from.tick() == end.tick() ? from.step() : 0; done < end.step(); done++) {
      kernel.cycle(end.tick());
    }
  }

  private static void begin(Kernel kernel, Cycle cycle) {
    kernel.output(cycle.tick);
    for (Input input : cycle.inputs) {
      Object message = input.message.get();
      if (input.place < 0) {
        kernel.input(cycle.tick, input.port, input.index, message);
      } else {
        kernel.receive(cycle.tick, input.place, input.port, input.index, message);
      }
    }
  }
}
