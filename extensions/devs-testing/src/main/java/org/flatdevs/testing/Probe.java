package org.flatdevs.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.SimulationException;
import org.flatdevs.generated.model.Arguments;
import org.flatdevs.generated.model.AtomicAdapter;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.internal.engine.Faults;
import org.flatdevs.internal.engine.Interceptor;
import org.flatdevs.internal.engine.Kernel;
import org.flatdevs.internal.engine.KernelFactory;
import org.flatdevs.internal.engine.Kernels;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.Setup;
import org.jspecify.annotations.Nullable;

/** An engine that stands between the kernel and the models, to check their calls or alter them. */
final class Probe implements KernelFactory {
  private static final int SHUFFLES = 3;
  private static final int NONE = Integer.MAX_VALUE;

  private final boolean checksPurity;
  private final Consumer<List<?>> reorder;

  private final @Nullable NotedMessages noted;

  /** The position in the notes of the message that no function may change. */
  private final int watched;

  private Probe(boolean checksPurity, Consumer<List<?>> reorder) {
    this(checksPurity, reorder, null, NONE);
  }

  private Probe(
      boolean checksPurity, Consumer<List<?>> reorder, @Nullable NotedMessages noted, int watched) {
    this.checksPurity = checksPurity;
    this.reorder = reorder;
    this.noted = noted;
    this.watched = watched;
  }

  static Probe plain() {
    return new Probe(false, bag -> {});
  }

  static Probe checkingPurity() {
    return new Probe(true, bag -> {});
  }

  static Probe noting(NotedMessages noted) {
    return new Probe(false, bag -> {}, noted, NONE);
  }

  static Probe watching(int position) {
    return new Probe(false, bag -> {}, new NotedMessages(), position);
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
    ModelList modelList = setup.structure().modelList();
    for (int model = 0; noted != null && model < modelList.size(); model++) {
      noted.addModel(modelList.models[model]);
    }
    if (noted != null && modelList.members != null) {
      noted.isMember = modelList.members::includes;
    }
    for (int model = 0; checksPurity && model < modelList.size(); model++) {
      // The first time advance is not read through the dispatch.
      try {
        if (modelList.type(model).isAtomic()) {
          AtomicAdapter adapter = modelList.type(model).atomic();
          readTime(
              modelList.type(model).hasNextTime() ? adapter::nextTime : adapter::timeAdvance,
              modelList.models[model]);
        }
      } catch (Throwable cause) {
        throw new Faults(modelList, setup.clock())
            .threw(model, modelList.type(model).timeRole(), setup.start(), cause);
      }
    }
    return ServiceLoader.load(Kernels.class, Kernels.class.getClassLoader())
        .iterator()
        .next()
        .tableKernel(setup);
  }

  @Override
  public Dispatch dispatchFor(Dispatch generated) {
    return new Calls();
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
    return noted == null ? Optional.empty() : noted.changeTo(watched);
  }

  private void call(Arguments arguments, String what, Call call) throws Throwable {
    boolean wasChanged = changeToWatched().isPresent();
    call.with(
        new ProbedArguments(arguments, reorder, noted == null ? message -> {} : noted::note, true));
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

  private final class Calls extends Dispatch implements Interceptor {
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
