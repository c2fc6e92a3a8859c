package org.flatdevs.tools.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.flatdevs.ModelNode;
import org.flatdevs.OutputPort;
import org.flatdevs.PortObserver;
import org.flatdevs.Simulation;
import org.flatdevs.tools.internal.value.Choices;
import org.flatdevs.tools.internal.value.Gauge;
import org.flatdevs.tools.internal.value.Mistake;
import org.jspecify.annotations.Nullable;

/**
 * The messages that a query names, from every model that its path matches.
 *
 * @param readsNumber whether the path ends in a number. If not, it ends in a port
 */
record QueryFeed<M>(Query query, boolean readsNumber) implements Feed<M> {
  private record Target(OutputPort<?> port, String field) {}

  @Override
  public void open(Simulation<M> simulation, Receiver receiver) {
    PathMatches matches = new PathMatches(simulation, query.path());
    matches.<Runnable>follow(
        node -> {
          Target target = targetOf(node, matches.rest);
          PortObserver<Object> observer = observerOf(target, receiver);
          return () -> simulation.observe(target.port, observer);
        },
        (node, observe) -> observe.run(),
        node -> {});
  }

  private Target targetOf(ModelNode node, String rest) {
    if (!readsNumber) {
      return new Target(
          Choices.pick("an output port of " + node, node.outputs(), OutputPort::name, rest), "");
    }
    Map<String, Target> choices = new LinkedHashMap<>();
    String[] parts = (rest + ".").split("\\.", 2);
    String field = parts[1].replaceFirst("\\.$", "");
    for (OutputPort<?> port : node.outputs()) {
      if (port.name().equals(parts[0]) && new MessageFields(port).isGeneric(field)) {
        return new Target(port, field);
      }
      Gauge.ofMessage(port.messageType()).stream()
          .filter(Gauge::isCountable)
          .forEach(gauge -> choices.put(gauge.under(port.name()), new Target(port, gauge.name())));
    }
    return Choices.pick("a number that " + node + " sends", choices, rest);
  }

  private PortObserver<Object> observerOf(Target target, Receiver receiver) {
    MessageFields fields = new MessageFields(target.port);
    List<Function<Object, Boolean>> tests =
        query.conditions().stream()
            .map(
                condition ->
                    fields.<Boolean>reading(
                        condition.field(), gauge -> condition.testOf(gauge)::test))
            .toList();
    Function<Object, Double> number =
        readsNumber ? fields.reading(target.field, this::numberOf) : message -> 0.0;
    Function<Object, String> group =
        query.by().isEmpty() ? message -> "" : fields.reading(query.by(), gauge -> String::valueOf);
    return (time, message) -> {
      boolean matches = true;
      for (int i = 0; matches && i < tests.size(); i++) {
        matches = tests.get(i).apply(message);
      }
      receiver.accept(time, matches, matches ? number.apply(message) : 0, group.apply(message));
    };
  }

  private Function<@Nullable Object, Double> numberOf(Gauge gauge) {
    if (!gauge.isCountable()) {
      throw new Mistake(
          query.path() + " is a " + gauge.type().getSimpleName() + ", and not a number.");
    }
    return Gauge::numberOf;
  }
}
