package org.flatdevs.continuous;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Differential equations with events, as they are being written. Declare the variables, give each
 * state its derivative, and then {@link #build} a component.
 *
 * <p>The solver notes which variables each derivative and condition reads. A step of a
 * quantised-state method then costs only those that read the state which stepped.
 *
 * @param <I> the messages that discrete models send to the component, or {@code Void}
 * @param <O> the messages that it sends, or {@code Void}
 */
public final class Equations<I, O> {
  private final List<Variable> variables = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final List<Variable> states = new ArrayList<>();
  private final List<Variable> inputs = new ArrayList<>();
  private final List<Variable> outputs = new ArrayList<>();
  private final Map<Variable, Expression> derivatives = new HashMap<>();
  private final Map<Variable, Double> quanta = new HashMap<>();
  private final List<Definition.Condition<O>> conditions = new ArrayList<>();
  private @Nullable MessageRule<I, O> messageRule;

  /** Starts with no variables. */
  public Equations() {}

  /**
   * Declares a variable that has a derivative.
   *
   * @param name what faults, traces and plots call it
   * @param first its value at the start
   * @return the state
   */
  public Variable state(String name, double first) {
    return declare(name, first, states);
  }

  /**
   * Declares a variable that keeps its value until a {@link Change} sets it. It may also follow a
   * signal: the k-th input that is declared, from 0, takes the segments that come to {@code in[k]}.
   *
   * @param name what faults, traces and plots call it
   * @param first its value at the start
   * @return the input
   */
  public Variable input(String name, double first) {
    return declare(name, first, inputs);
  }

  private Variable declare(String name, double first, List<Variable> kind) {
    Parameters.finite("first value of " + name, first);
    Parameters.require(!name.isBlank(), "A variable needs a name.");
    Parameters.require(names.add(name), "Two variables are named " + name + ".");
    Variable variable = new Variable(name, variables.size(), first);
    variables.add(variable);
    kind.add(variable);
    return variable;
  }

  private void requireOwn(Variable variable) {
    if (variable.index >= variables.size() || variables.get(variable.index) != variable) {
      throw variable.foreign();
    }
  }

  private void requireState(Variable variable) {
    requireOwn(variable);
    Parameters.require(
        Collections.binarySearch(states, variable, Comparator.comparingInt(state -> state.index))
            >= 0,
        variable + " is an input, and not a state.");
  }

  /**
   * Says how fast a state changes.
   *
   * @param state one that has no derivative yet
   * @param derivative its change in a unit of time
   * @return these equations
   */
  public Equations<I, O> derivative(Variable state, Expression derivative) {
    requireState(state);
    Parameters.require(
        derivatives.putIfAbsent(state, requireNonNull(derivative, "derivative")) == null,
        state + " already has a derivative.");
    return this;
  }

  /**
   * Gives one state an absolute quantum of its own, since its units differ from the others'.
   *
   * @param state a state
   * @param quantum what it has in the place of the solver's
   * @return these equations
   */
  public Equations<I, O> quantum(Variable state, double quantum) {
    requireState(state);
    quanta.put(state, Parameters.positive("quantum of " + state, quantum));
    return this;
  }

  /**
   * Reacts each time that an expression has been below zero and reaches it, smoothly or by a jump.
   * It also reacts if the expression has lain at zero and rises from there.
   *
   * @param name what a fault calls the condition
   * @param condition such as {@code at -> at.get(level) - 10}
   * @param reaction runs at the first tick at which it is zero or more
   * @return these equations
   */
  public Equations<I, O> whenRising(String name, Expression condition, Reaction<O> reaction) {
    conditions.add(
        new Definition.Condition<>(
            name, 1, requireNonNull(condition, "condition"), requireNonNull(reaction, "reaction")));
    return this;
  }

  /**
   * Reacts each time that an expression has been above zero and reaches it, smoothly or by a jump.
   * It also reacts if the expression has lain at zero and falls from there.
   *
   * @param name what a fault calls the condition
   * @param condition such as {@code at -> at.get(height)}
   * @param reaction runs at the first tick at which it is zero or less
   * @return these equations
   */
  public Equations<I, O> whenFalling(String name, Expression condition, Reaction<O> reaction) {
    conditions.add(
        new Definition.Condition<>(
            name,
            -1,
            requireNonNull(condition, "condition"),
            requireNonNull(reaction, "reaction")));
    return this;
  }

  /**
   * Says what to do with the messages that come to the port {@code messages}.
   *
   * @param rule is called for each, and mostly sets an input
   * @return these equations
   */
  public Equations<I, O> onMessage(MessageRule<I, O> rule) {
    Parameters.require(messageRule == null, "These equations already have a rule for messages.");
    messageRule = requireNonNull(rule, "rule");
    return this;
  }

  /**
   * Sends a variable to blocks as a signal. The k-th call, from 0, feeds {@code out[k]}, which must
   * then be coupled.
   *
   * @param variable a state or an input
   * @return these equations
   */
  public Equations<I, O> output(Variable variable) {
    requireOwn(variable);
    outputs.add(variable);
    return this;
  }

  /**
   * Makes a component. It may be called again, for another solver or another run.
   *
   * @param solver the method and its accuracy
   * @return a new component
   */
  public ContinuousSystem<I, O> build(Solver solver) {
    return new ContinuousSystem<>(define(solver));
  }

  Definition<I, O> define(Solver solver) {
    List<Definition.State> defined = new ArrayList<>();
    for (Variable state : states) {
      Expression derivative = derivatives.get(state);
      Parameters.require(derivative != null, "The state " + state + " has no derivative.");
      defined.add(
          new Definition.State(
              state, requireNonNull(derivative), quanta.getOrDefault(state, solver.quantum)));
    }
    return new Definition<>(
        solver,
        List.copyOf(variables),
        List.copyOf(defined),
        List.copyOf(inputs),
        List.copyOf(outputs),
        List.copyOf(conditions),
        messageRule);
  }
}
