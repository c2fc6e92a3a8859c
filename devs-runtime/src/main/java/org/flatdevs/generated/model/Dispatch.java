package org.flatdevs.generated.model;

import java.util.List;

/**
 * Calls a model's functions one at a time, through its adapter, where no {@link TypeLoop} is used.
 * The simulators of release 0.1.0 have a subclass that switches over their atomic types.
 */
public class Dispatch {
  private final List<AtomicAdapter> cases;

  /**
   * Makes a dispatch.
   *
   * @param cases the types that the subclass has cases for, which are numbered in this order
   */
  public Dispatch(AtomicAdapter... cases) {
    this.cases = List.of(cases);
  }

  /**
   * Lists the types that have a case.
   *
   * @return their adapters, by number
   */
  public final List<AtomicAdapter> cases() {
    return cases;
  }

  /**
   * Reads {@code @TimeAdvance}.
   *
   * @param type the number of the model's type
   * @param model the instance
   * @param arguments supplies the adapter
   * @return the time advance
   * @throws Throwable whatever the model throws
   */
  public double timeAdvance(int type, Object model, Arguments arguments) throws Throwable {
    return arguments.adapter().timeAdvance(model);
  }

  /**
   * Reads {@code @NextTime}.
   *
   * @param type the number of the model's type
   * @param model the instance
   * @param arguments supplies the adapter
   * @return the time of the next internal event
   * @throws Throwable whatever the model throws
   */
  public double nextTime(int type, Object model, Arguments arguments) throws Throwable {
    return arguments.adapter().nextTime(model);
  }

  /**
   * Calls {@code @Output}.
   *
   * @param type the number of the model's type
   * @param model the instance
   * @param arguments supplies the parameters
   * @throws Throwable whatever the model throws
   */
  public void output(int type, Object model, Arguments arguments) throws Throwable {
    arguments.adapter().output(model, arguments);
  }

  /**
   * Calls {@code @DeltaInt}.
   *
   * @param type the number of the model's type
   * @param model the instance
   * @param arguments supplies the parameters
   * @throws Throwable whatever the model throws
   */
  public void deltaInt(int type, Object model, Arguments arguments) throws Throwable {
    arguments.adapter().deltaInt(model, arguments);
  }

  /**
   * Calls {@code @DeltaExt}.
   *
   * @param type the number of the model's type
   * @param model the instance
   * @param arguments supplies the parameters
   * @throws Throwable whatever the model throws
   */
  public void deltaExt(int type, Object model, Arguments arguments) throws Throwable {
    arguments.adapter().deltaExt(model, arguments);
  }

  /**
   * Calls {@code @Confluent}.
   *
   * @param type the number of the model's type
   * @param model the instance
   * @param arguments supplies the parameters
   * @throws Throwable whatever the model throws
   */
  public void confluent(int type, Object model, Arguments arguments) throws Throwable {
    arguments.adapter().confluent(model, arguments);
  }
}
