package org.flatdevs.verification.random;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Writes a plan as annotated records, inside a class that builds and starts them. */
final class PlanSource {
  static final int IDENTITY = -1;

  private static final List<String> KINDS =
      List.of(
          "InternalFirst",
          "ExternalFirst",
          "AbsoluteInternalFirst",
          "AbsoluteExternalFirst",
          "OwnRule");

  private final StringBuilder text = new StringBuilder();
  private final boolean classic;
  private final Random random;

  private PlanSource(boolean classic, Random random) {
    this.classic = classic;
    this.random = random;
  }

  static String of(String name, Plan root, boolean classic, Random random) {
    PlanSource source = new PlanSource(classic, random);
    root.all().filter(level -> !level.isAtomic()).forEach(source::level);
    return """
    import org.flatdevs.*;
    import org.flatdevs.annotation.*;
    import org.flatdevs.verification.random.*;
    @SuppressWarnings({"UnfedInput", "NeverFires", "UnusedConfluent"})
    public class %s implements FixedTrees.Tree {
    %s
    public Simulation<?> start(long seed, boolean blind, Settings settings) {
      return %s_%sSimulator.of(%s, settings);
    }}
    """
        .formatted(name, source.text, name, source.type(root), source.construction(root));
  }

  private void level(Plan level) {
    List<String> names = new ArrayList<>(level.children().stream().map(Plan::name).toList());
    Collections.shuffle(names, random);
    StringBuilder methods = new StringBuilder();
    if (!classic) {
      text.append("@Coupled\n");
    } else if (random.nextBoolean()) {
      String priority =
          names.stream()
              .limit(random.nextInt(4))
              .map(name -> '"' + name + '"')
              .collect(joining(", "));
      text.append("@Coupled(formalism = Formalism.CLASSIC, priority = {" + priority + "})\n");
    } else {
      text.append("@Coupled(formalism = Formalism.CLASSIC)\n");
      methods.append(
          "@Select String pick(java.util.List<String> due) { return"
              + " due.get(Math.floorMod(due.toString().hashCode(), due.size())); }\n");
    }
    ports("InPort", Stream.of("a", "b"), level.wires().stream().map(Plan.Wire::from));
    ports("OutPort", Stream.of("x", "y"), level.wires().stream().map(Plan.Wire::to));
    for (int i = 0; i < level.wires().size(); i++) {
      Plan.Wire wire = level.wires().get(i);
      String via = wire.keys().isEmpty() ? "" : ", via = \"z" + i + '"';
      text.append("@Couple(from = \"%s\", to = \"%s\"%s)\n".formatted(wire.from(), wire.to(), via));
      String result = "message";
      for (int key : wire.keys()) {
        result = key == IDENTITY ? result : "Node.mix(" + result + " + " + key + ")";
      }
      methods.append(
          via.isEmpty() ? "" : "Long z%d(Long message) { return %s; }\n".formatted(i, result));
    }
    String components =
        level.children().stream()
            .map(child -> type(child) + " " + child.name())
            .collect(joining(", "));
    text.append("record %s(%s) {\n%s}\n".formatted(type(level), components, methods));
  }

  private void ports(String annotation, Stream<String> standard, Stream<Plan.End> ends) {
    Stream.concat(standard, ends.filter(end -> end.child() == null).map(Plan.End::port))
        .distinct()
        .forEach(
            port ->
                text.append(
                    "@%s(value = \"%s\", type = Long.class)\n".formatted(annotation, port)));
  }

  private String type(Plan plan) {
    return plan.isAtomic()
        ? "Node." + KINDS.get(plan.id() % (classic ? 4 : 5))
        : "Level" + plan.id();
  }

  private String construction(Plan plan) {
    String arguments =
        plan.isAtomic()
            ? "seed * 100 + " + plan.id() + ", blind"
            : plan.children().stream().map(this::construction).collect(joining(", "));
    return "new " + type(plan) + "(" + arguments + ")";
  }
}
