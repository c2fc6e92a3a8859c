package org.flatdevs.testing;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.SimulationException;
import org.flatdevs.generated.model.Arguments;
import org.flatdevs.generated.model.AtomicAdapter;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.generated.model.Role;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.kernel.Faults;
import org.flatdevs.internal.kernel.Kernel;
import org.flatdevs.internal.kernel.KernelFactory;
import org.flatdevs.internal.kernel.Setup;
import org.flatdevs.internal.table.TableKernel;

/** An engine that stands between the kernel and the models, to check their calls or alter them. */
final class Probe implements KernelFactory {
  private static final int SHUFFLES = 3;

  private final boolean checksPurity;
  private final Consumer<List<?>> reorder;

  private Probe(boolean checksPurity, Consumer<List<?>> reorder) {
    this.checksPurity = checksPurity;
    this.reorder = reorder;
  }

  static Probe plain() {
    return new Probe(false, bag -> {});
  }

  static Probe checkingPurity() {
    return new Probe(true, bag -> {});
  }

  static List<Probe> reordering() {
    Stream<Consumer<List<?>>> shuffles =
        IntStream.range(0, SHUFFLES)
            .mapToObj(Random::new)
            .map(random -> bag -> Collections.shuffle(bag, random));
    return Stream.concat(Stream.<Consumer<List<?>>>of(Collections::reverse), shuffles)
        .map(order -> new Probe(false, order))
        .toList();
  }

  /** A failed check comes out of the kernel as a fault, which gives it a place and a time. */
  AssertionError explain(SimulationException fault) {
    if (fault.getCause() instanceof StateChanged changed) {
      String model = fault.path().isEmpty() ? "the model" : fault.path();
      return new AssertionError(
          fault.function()
              + " of "
              + model
              + " changed the state at time "
              + fault.time()
              + ": "
              + changed.getMessage(),
          fault);
    }
    return new AssertionError(
        "The scenario ran without a fault, but failed when it was played again with its bags in"
            + " order or reordered: "
            + fault.getMessage(),
        fault);
  }

  @Override
  public Kernel start(Setup setup) {
    Roster roster = setup.tree().roster();
    for (int model = 0; checksPurity && model < roster.size(); model++) {
      // The first time advance is not read through the dispatch.
      try {
        if (roster.type(model).isAtomic()) {
          timeAdvance(roster.type(model).atomic(), roster.models[model]);
        }
      } catch (Throwable cause) {
        throw new Faults(roster, setup.clock())
            .threw(model, Role.TIME_ADVANCE, setup.start(), cause);
      }
    }
    return TableKernel.start(
        new Setup(
            setup.tree(),
            new Calls(),
            setup.settings(),
            setup.clock(),
            setup.start(),
            setup.resumed()));
  }

  private double timeAdvance(AtomicAdapter adapter, Object model) throws Throwable {
    Map<String, String> before = stateOf(model);
    double advance = adapter.timeAdvance(model);
    requireUnchanged(model, before);
    return advance;
  }

  private Map<String, String> stateOf(Object model) {
    return checksPurity ? StateText.fieldsOf(model) : Map.of();
  }

  private void requireUnchanged(Object model, Map<String, String> before) {
    stateOf(model)
        .forEach(
            (field, value) -> {
              if (!value.equals(before.get(field))) {
                throw new StateChanged(
                    field + " went from " + before.get(field) + " to " + value + ".");
              }
            });
  }

  private static final class StateChanged extends RuntimeException {
    private static final long serialVersionUID = 1;

    StateChanged(String message) {
      super(message);
    }
  }

  private final class Calls extends Dispatch {
    @Override
    public double timeAdvance(int type, Object model, Arguments arguments) throws Throwable {
      return Probe.this.timeAdvance(arguments.adapter(), model);
    }

    @Override
    public void output(int type, Object model, Arguments arguments) throws Throwable {
      Map<String, String> before = stateOf(model);
      super.output(type, model, arguments);
      requireUnchanged(model, before);
    }

    @Override
    public void deltaExt(int type, Object model, Arguments arguments) throws Throwable {
      super.deltaExt(type, model, new ReorderedArguments(arguments, reorder));
    }

    @Override
    public void confluent(int type, Object model, Arguments arguments) throws Throwable {
      super.confluent(type, model, new ReorderedArguments(arguments, reorder));
    }
  }
}
