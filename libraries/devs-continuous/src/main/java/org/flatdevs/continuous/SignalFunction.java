package org.flatdevs.continuous;

import java.util.BitSet;
import java.util.stream.Stream;

/**
 * A block whose output follows its input signals at once. It sends nothing until each has come. If
 * some come and the others do not in that instant, that is a fault, and not a silent zero.
 */
abstract class SignalFunction extends SignalSource {
  final transient Curve[] inputs;
  private final transient BitSet unheard = new BitSet();

  SignalFunction(int count) {
    Parameters.require(count > 0, "A block needs at least one input, but has " + count + ".");
    inputs = Stream.generate(Curve::new).limit(count).toArray(Curve[]::new);
    unheard.set(0, count);
  }

  /**
   * Makes the output from the inputs. It sets the {@code updateTick} if that will not hold for
   * ever.
   */
  abstract void compute();

  String nameOfInput(int input) {
    return "in[" + input + "]";
  }

  @Override
  final void begin() {}

  @Override
  final void update() {
    if (!unheard.isEmpty()) {
      throw Faults.algebraicLoop(
          "Its input "
              + nameOfInput(unheard.nextSetBit(0))
              + " had no signal when the others began. Couple it, through a Hold if it starts late."
              + " If it is coupled, the block is");
    }
    updateTick = TickClock.NEVER;
    compute();
  }

  final void take(int input, Segment signal) {
    inputs[Faults.requireIndex(input, inputs.length)].set(clock.now, Faults.requireFinite(signal));
    unheard.clear(input);
  }

  /** Ends an external transition. */
  final void respond() {
    if (unheard.isEmpty()) {
      update();
    } else if (unheard.cardinality() < inputs.length) {
      updateTick = Math.min(updateTick, clock.now + 1);
    }
    plan();
  }

  final Segment input(int input) {
    return inputs[input].segment(clock, 0);
  }
}
