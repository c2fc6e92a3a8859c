package org.flatdevs.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.SimulationException;
import org.flatdevs.generated.model.Arguments;
import org.flatdevs.generated.model.AtomicAdapter;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.kernel.Faults;
import org.flatdevs.internal.kernel.Kernel;
import org.flatdevs.internal.kernel.KernelFactory;
import org.flatdevs.internal.kernel.Setup;
import org.flatdevs.internal.table.TableKernel;
import org.jspecify.annotations.Nullable;

/** An engine that stands between the kernel and the models, to check their calls or alter them. */
final class Probe implements KernelFactory {
  private static final int SHUFFLES = 3;
  private static final int NONE = Integer.MAX_VALUE;

  private final boolean checksPurity;
  private final Consumer<List<?>> reorder;

  private final @Nullable Ledger ledger;

  /** The position in the ledger of the message that no function may change. */
  private final int watched;

  private Probe(boolean checksPurity, Consumer<List<?>> reorder) {
    this(checksPurity, reorder, null, NONE);
  }

  private Probe(
      boolean checksPurity, Consumer<List<?>> reorder, @Nullable Ledger ledger, int watched) {
    this.checksPurity = checksPurity;
    this.reorder = reorder;
    this.ledger = ledger;
    this.watched = watched;
  }

  static Probe plain() {
    return new Probe(false, bag -> {});
  }

  static Probe checkingPurity() {
    return new Probe(true, bag -> {});
  }

  static Probe noting(Ledger ledger) {
    return new Probe(false, bag -> {}, ledger, NONE);
  }

  static Probe watching(int position) {
    return new Probe(false, bag -> {}, new Ledger(), position);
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
    if (fault.getCause() instanceof Changed changed) {
      String model = fault.path().isEmpty() ? "the model" : fault.path();
      return new AssertionError(
          fault.function()
              + " of "
              + model
              + " changed "
              + changed.what
              + " at time "
              + fault.time()
              + ": "
              + changed.getMessage(),
          fault);
    }
    return new AssertionError(
        "The scenario ran without a fault, but failed when it was played again with "
            + (checksPurity
                ? "its output functions called repeatedly: "
                : "its bags in order or reordered: ")
            + fault.getMessage(),
        fault);
  }

  @Override
  public Kernel start(Setup setup) {
    Roster roster = setup.tree().roster();
    for (int model = 0; ledger != null && model < roster.size(); model++) {
      ledger.addModel(roster.models[model]);
    }
    for (int model = 0; checksPurity && model < roster.size(); model++) {
      // The first time advance is not read through the dispatch.
      try {
        if (roster.type(model).isAtomic()) {
          AtomicAdapter adapter = roster.type(model).atomic();
          readTime(
              roster.type(model).hasNextTime() ? adapter::nextTime : adapter::timeAdvance,
              roster.models[model]);
        }
      } catch (Throwable cause) {
        throw new Faults(roster, setup.clock())
            .threw(model, roster.type(model).timeRole(), setup.start(), cause);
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

  private double readTime(TimeFunction function, Object model) throws Throwable {
    Map<String, String> before = stateOf(model);
    double time = function.of(model);
    requireUnchanged(model, before);
    if (checksPurity) {
      requireSame(time, function.of(model));
    }
    return time;
  }

  /** This finds a change inside an object that cannot be read, such as an iterator. */
  private static void requireSame(Object first, Object second) {
    if (!first.equals(second)) {
      throw new Changed("the state", "it gave " + first + ", and then " + second + ".");
    }
  }

  /** What an output function would send. */
  private List<String> rehearse(Arguments arguments, Call output) throws Throwable {
    List<String> sent = new ArrayList<>();
    output.with(
        new ProbedArguments(arguments, reorder, message -> sent.add(StateText.of(message)), false));
    return sent;
  }

  private Map<String, String> stateOf(Object model) {
    return checksPurity ? StateText.fieldsOf(model) : Map.of();
  }

  private void requireUnchanged(Object model, Map<String, String> before) {
    stateOf(model)
        .forEach(
            (field, value) -> {
              if (!value.equals(before.get(field))) {
                throw new Changed(
                    "the state", field + " went from " + before.get(field) + " to " + value + ".");
              }
            });
  }

  private Optional<String> changeToWatched() {
    return ledger == null ? Optional.empty() : ledger.changeTo(watched);
  }

  private void call(Arguments arguments, String what, Call call) throws Throwable {
    boolean wasChanged = changeToWatched().isPresent();
    call.with(
        new ProbedArguments(
            arguments, reorder, ledger == null ? message -> {} : ledger::note, true));
    Optional<String> change = changeToWatched();
    if (!wasChanged && change.isPresent()) {
      throw new Changed(what, change.get());
    }
  }

  private interface TimeFunction {
    double of(Object model) throws Throwable;
  }

  private interface Call {
    void with(Arguments probed) throws Throwable;
  }

  private static final class Changed extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String what;

    Changed(String what, String how) {
      super(how);
      this.what = what;
    }
  }

  private final class Calls extends Dispatch {
    @Override
    public double timeAdvance(int type, Object model, Arguments arguments) throws Throwable {
      return readTime(arguments.adapter()::timeAdvance, model);
    }

    @Override
    public double nextTime(int type, Object model, Arguments arguments) throws Throwable {
      return readTime(arguments.adapter()::nextTime, model);
    }

    @Override
    public void output(int type, Object model, Arguments arguments) throws Throwable {
      Call output = probed -> super.output(type, model, probed);
      if (checksPurity) {
        Map<String, String> before = stateOf(model);
        List<String> sent = rehearse(arguments, output);
        requireUnchanged(model, before);
        requireSame(sent, rehearse(arguments, output));
      }
      // A Z function runs inside the send.
      call(arguments, "a message, itself or through a Z function,", output);
    }

    @Override
    public void deltaInt(int type, Object model, Arguments arguments) throws Throwable {
      call(arguments, "a message", probed -> super.deltaInt(type, model, probed));
    }

    @Override
    public void deltaExt(int type, Object model, Arguments arguments) throws Throwable {
      call(arguments, "a message", probed -> super.deltaExt(type, model, probed));
    }

    @Override
    public void confluent(int type, Object model, Arguments arguments) throws Throwable {
      call(arguments, "a message", probed -> super.confluent(type, model, probed));
    }
  }
}
