package org.flatdevs.continuous;

import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * The variables that some equations send as signals. A curve is sent whenever it is replaced,
 * unless an incoming signal was the cause. It is then sent only once it has strayed a quantum from
 * the last, since a ring of signals would otherwise never let time pass.
 */
final class OutputSignals {
  private final Trajectories trajectories;
  private final TickClock clock;
  private final Variable[] variables;
  private final Curve[] sources;
  private final Curve[] sent;
  private final Dependencies outputsOf;
  private final Schedule schedule;
  private final IndexSet stale;

  /** The outputs that are to be sent in the next cycle. */
  private final IndexSet waiting;

  /** It sends from the exact curves, or from those that the derivatives see. */
  OutputSignals(List<Variable> outputs, Trajectories trajectories, Curve[] curves) {
    this.trajectories = trajectories;
    clock = trajectories.clock;
    variables = outputs.toArray(new Variable[0]);
    sources = new Curve[variables.length];
    sent = new Curve[variables.length];
    outputsOf = new Dependencies(curves.length, variables.length);
    schedule = new Schedule(variables.length);
    stale = new IndexSet(variables.length);
    waiting = new IndexSet(variables.length);
    for (int output = 0; output < variables.length; output++) {
      sources[output] = curves[variables[output].index];
      sent[output] = new Curve();
      outputsOf.begin(output);
      outputsOf.noteRead(variables[output].index);
      waiting.add(output);
      stale.add(output);
    }
  }

  long dueTick() {
    return waiting.size() > 0 ? clock.now : schedule.firstTick();
  }

  void send(ObjIntConsumer<Segment> port) {
    for (int i = 0; i < waiting.size(); i++) {
      port.accept(sent[waiting.get(i)].segment(clock, 0), waiting.get(i));
    }
  }

  void noteSent() {
    waiting.clear();
  }

  /** Ends a transition. */
  void reschedule(boolean isCausedBySignals) {
    if (variables.length == 0) {
      return;
    }
    for (int i = 0; i < trajectories.changed.size(); i++) {
      outputsOf.addReaders(trajectories.changed.get(i), stale);
    }
    for (int i = 0; i < stale.size(); i++) {
      int output = stale.get(i);
      if (!sources[output].isSameAs(sent[output])) {
        schedule.set(
            output, isCausedBySignals && !waiting.contains(output) ? strayTick(output) : clock.now);
      }
    }
    stale.clear();
    while (schedule.firstTick() == clock.now) {
      int output = schedule.first();
      sent[output].set(sources[output]);
      waiting.add(output);
      schedule.set(output, TickClock.NEVER);
    }
    waiting.sort();
  }

  private long strayTick(int output) {
    Segment real = sources[output].segment(clock, 0);
    Segment known = sent[output].segment(clock, 0);
    Definition.State state = trajectories.states[variables[output].index];
    double quantum =
        state == null
            ? trajectories.solver.quantum
            : state.quantumAt(real.c0(), trajectories.solver);
    double time =
        Polynomials.firstExit(
            quantum,
            real.c0() - known.c0(),
            real.c1() - known.c1(),
            real.c2() - known.c2(),
            real.c3() - known.c3(),
            real.c4() - known.c4());
    return clock.tickWithin(Math.max(1, clock.toTicks(time)));
  }
}
