package org.flatdevs.generated.model;

import java.util.Optional;

/** Calls the functions of one atomic type. Each default stands for a function that is absent. */
public non-sealed interface AtomicAdapter extends Adapter {
  /**
   * Reads {@code @TimeAdvance}.
   *
   * @param model an instance of the adapted type
   * @return its time advance
   * @throws Throwable whatever the model throws
   */
  default double timeAdvance(Object model) throws Throwable {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Reads {@code @NextTime}.
   *
   * @param model an instance of the adapted type
   * @return the time of its next internal event
   * @throws Throwable whatever the model throws
   */
  default double nextTime(Object model) throws Throwable {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Reads {@code @InitialElapsed}.
   *
   * @param model an instance of the adapted type
   * @return the time already spent in its first state
   * @throws Throwable whatever the model throws
   */
  default double initialElapsed(Object model) throws Throwable {
    return 0;
  }

  /**
   * Reads {@code @Lookahead}.
   *
   * @param model an instance of the adapted type
   * @return how long input takes to change its output
   * @throws Throwable whatever the model throws
   */
  default double lookahead(Object model) throws Throwable {
    return 0;
  }

  /**
   * Calls {@code @Output}.
   *
   * @param model an instance of the adapted type
   * @param arguments supplies the parameters
   * @throws Throwable whatever the model throws
   */
  default void output(Object model, Arguments arguments) throws Throwable {}

  /**
   * Calls {@code @DeltaInt}.
   *
   * @param model an instance of the adapted type
   * @param arguments supplies the parameters
   * @throws Throwable whatever the model throws
   */
  default void deltaInt(Object model, Arguments arguments) throws Throwable {}

  /**
   * Calls {@code @DeltaExt}.
   *
   * @param model an instance of the adapted type
   * @param arguments supplies the parameters
   * @throws Throwable whatever the model throws
   */
  default void deltaExt(Object model, Arguments arguments) throws Throwable {}

  /**
   * Calls {@code @Confluent}.
   *
   * @param model an instance of the adapted type
   * @param arguments supplies the parameters
   * @throws Throwable whatever the model throws
   */
  default void confluent(Object model, Arguments arguments) throws Throwable {}

  /**
   * Calls {@code @OnStart}.
   *
   * @param model an instance of the adapted type
   * @param arguments supplies the parameters
   * @throws Throwable whatever the model throws
   */
  default void onStart(Object model, Arguments arguments) throws Throwable {}

  /**
   * Calls {@code @OnStop}.
   *
   * @param model an instance of the adapted type
   * @param arguments supplies the parameters
   * @throws Throwable whatever the model throws
   */
  default void onStop(Object model, Arguments arguments) throws Throwable {}

  /**
   * Makes the compiled loop of this type.
   *
   * @param kernel the kernel that will run it
   * @param ports supplies its ports
   * @return the loop, or nothing if the type was compiled by release 0.1.0
   */
  default Optional<TypeLoop> loop(LoopCalls kernel, LoopPorts ports) {
    return Optional.empty();
  }
}
