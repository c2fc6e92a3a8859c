package org.flatdevs.tools.internal.model;

import java.lang.reflect.Method;
import java.util.Optional;
import java.util.stream.Stream;
import org.flatdevs.ModelNode;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.generated.model.AtomicAdapter;
import org.flatdevs.internal.engine.RemoteModels;
import org.flatdevs.internal.engine.TypedNode;
import org.flatdevs.tools.internal.value.Mistake;

/** Finds the classes that the processor generated beside a model. */
public final class Generated {
  public static final String IS_PASSIVE = "is passive";

  private static final ClassValue<Optional<AtomicAdapter>> ADAPTERS =
      new ClassValue<>() {
        @Override
        protected Optional<AtomicAdapter> computeValue(Class<?> type) {
          try {
            return Optional.of(
                (AtomicAdapter)
                    beside(type, "_Adapter").orElseThrow().getField("INSTANCE").get(null));
          } catch (ReflectiveOperationException closed) {
            return Optional.empty();
          }
        }
      };

  private Generated() {}

  /** Calls {@code XSimulator.of(model, settings)}. */
  @SuppressWarnings("unchecked") // A simulation of any model is one of an Object.
  public static Simulation<Object> simulate(Object model, Settings settings) {
    Method of = factoryOf(model.getClass()).orElseThrow(() -> noSimulator(model.getClass()));
    try {
      return (Simulation<Object>) of.invoke(null, model, settings);
    } catch (ReflectiveOperationException failure) {
      throw failure.getCause() instanceof RuntimeException thrown
          ? thrown
          : new IllegalStateException(failure);
    }
  }

  static Mistake noSimulator(Class<?> type) {
    return new Mistake(
        type.getName()
            + " has no generated simulator. Mark it @Atomic or @Coupled, and compile it with"
            + " devs-processor.");
  }

  /** Whether an atomic model waits for input; false if its module hides it. */
  public static boolean isPassive(ModelNode node) {
    Optional<RemoteModels> remote = ((TypedNode) node).remote();
    if (remote.isPresent()) {
      return (Boolean) remote.get().ask(node.id(), IS_PASSIVE, Double.NaN);
    }
    Optional<AtomicAdapter> adapter = ADAPTERS.get(node.type());
    return adapter.isPresent() && isPassive(adapter.get(), node.model(), node);
  }

  /** The {@code node} names the model in a refusal. */
  public static boolean isPassive(AtomicAdapter adapter, Object model, Object node) {
    double advance = timeAdvance(adapter, model, node);
    if (Double.compare(advance, timeAdvance(adapter, model, node)) != 0) {
      throw new Mistake(
          "The time advance of "
              + node
              + " differs each time that it is read, so a report would change the run. Draw the"
              + " delay in a transition, and keep it in a field.");
    }
    return advance >= Double.MAX_VALUE;
  }

  private static double timeAdvance(AtomicAdapter adapter, Object model, Object node) {
    try {
      // The one that the model lacks is infinite.
      return Math.min(adapter.timeAdvance(model), adapter.nextTime(model));
    } catch (Throwable cause) {
      throw new IllegalStateException(
          "The time advance of " + node + " cannot be read again.", cause);
    }
  }

  /** The model may be a plain implementation of an annotated type. */
  static Optional<Method> factoryOf(Class<?> type) {
    return beside(type, "Simulator").stream()
        .flatMap(simulator -> Stream.of(simulator.getDeclaredMethods()))
        .filter(
            method ->
                method.getName().equals("of")
                    && method.getParameterCount() == 2
                    && method.trySetAccessible())
        .findFirst()
        .or(
            () ->
                Stream.concat(
                        Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                    .flatMap(above -> factoryOf(above).stream())
                    .findFirst());
  }

  private static Optional<Class<?>> beside(Class<?> type, String suffix) {
    String name = type.getSimpleName();
    for (Class<?> outer = type.getEnclosingClass();
        outer != null;
        outer = outer.getEnclosingClass()) {
      name = outer.getSimpleName() + "_" + name;
    }
    String prefix = type.getPackageName().isEmpty() ? "" : type.getPackageName() + ".";
    try {
      return Optional.of(Class.forName(prefix + name + suffix, false, type.getClassLoader()));
    } catch (ClassNotFoundException absent) {
      return Optional.empty();
    }
  }
}
