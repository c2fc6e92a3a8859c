package org.flatdevs.continuous;

/** Words the faults of continuous models. The engine adds the model's path and the time. */
final class Faults {
  private Faults() {}

  static IllegalStateException stepUnderATick(String subject, TickClock clock, String cure) {
    return new IllegalStateException(
        subject
            + " needs steps shorter than the resolution, which is "
            + clock.resolution
            + ". "
            + cure
            + ", or choose shorter ticks with Settings.withResolution.");
  }

  static IllegalStateException stepUnderATick(Variable state, double value, TickClock clock) {
    return stepUnderATick(
        "The state " + state + ", which is at " + value + ",",
        clock,
        "Unless it is growing without bound, take a larger quantum or a method of higher order");
  }

  static IllegalStateException tooLarge(Variable state, double value, double quantum) {
    return new IllegalStateException(
        "The state "
            + state
            + " is at "
            + value
            + ", where a double cannot tell its quantum of "
            + quantum
            + ". Unless it is growing without bound, take a larger quantum, or add"
            + " Solver.withRelativeQuantum.");
  }

  static IllegalStateException notFinite(String subject, double value, String arguments) {
    return new IllegalStateException(
        subject
            + " is "
            + value
            + (arguments.isEmpty() ? "" : " where " + arguments)
            + ". A solver may go a little past a limit, so guard a root, a logarithm or a division,"
            + " as in sqrt(max(0, x)).");
  }

  static IllegalStateException pileUp(String subject) {
    return new IllegalStateException(
        "The events of "
            + subject
            + " pile up: they come faster than ticks and quanta can tell apart. Add hysteresis that"
            + " is wider than the quantum, or end them, as by letting a slow ball come to rest. If"
            + " they are meant, choose shorter ticks with Settings.withResolution.");
  }

  static IllegalStateException algebraicLoop(String evidence) {
    return new IllegalStateException(
        evidence
            + " in or behind an algebraic loop: a ring of blocks whose outputs all follow their"
            + " inputs at once. Put an Integrator in the ring, or a Sampler and a Hold, or solve it"
            + " by hand.");
  }

  static Segment requireFinite(Segment signal) {
    if (!signal.isFinite()) {
      throw new IllegalArgumentException(
          "A signal must be finite, but it was sent " + signal + ". Mend the model that sent it.");
    }
    return signal;
  }

  static int requireIndex(int index, int inputs) {
    if (index < 0 || index >= inputs) {
      throw new IllegalArgumentException(
          "A signal came to in["
              + index
              + "], but there "
              + (inputs == 1 ? "is 1 input" : "are " + inputs + " inputs")
              + ". They are counted from 0.");
    }
    return index;
  }
}
