package org.flatdevs.processor.write;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.flatdevs.processor.flatten.FlatTree;
import org.flatdevs.processor.flatten.FlatTree.Node;
import org.flatdevs.processor.model.AtomicModel;
import org.flatdevs.processor.model.CoupledModel;
import org.flatdevs.processor.model.ModelFunction;
import org.flatdevs.processor.model.Parameter;
import org.flatdevs.processor.model.Port;
import org.flatdevs.processor.model.Role;

/** Writes the cycle of a straight-line kernel: who is next, the outputs, and the transitions. */
final class CycleWriter {
  private final FlatTree tree;
  private final KernelNames names;
  private final boolean classic;
  private final List<TypeName> exceptions;

  /** The models that have a time advance, in canonical order. */
  private final List<Node> timed;

  CycleWriter(FlatTree tree, KernelNames names) {
    this.tree = tree;
    this.names = names;
    classic = ((CoupledModel) tree.nodes().get(0).model).ties().classic();
    timed = tree.atomics().stream().filter(node -> modelOf(node).has(Role.TIME_ADVANCE)).toList();
    exceptions =
        Specs.exceptions(
            tree.atomics().stream()
                .flatMap(node -> modelOf(node).functions().values().stream())
                .anyMatch(ModelFunction::declaresExceptions));
  }

  void addTo(TypeSpec.Builder kernel) {
    if (classic) {
      kernel.addField(
          FieldSpec.builder(int.class, names.chosen, Modifier.PRIVATE)
              .initializer("NOBODY")
              .build());
    }
    kernel.addMethod(next()).addMethod(outputs());
    MethodSpec.Builder transitions = phase(Specs.override("transitions", Modifier.PROTECTED));
    List<MethodSpec> each = new ArrayList<>();
    for (Node node : tree.atomics()) {
      List<String> reasons = new ArrayList<>(mail(node));
      if (timed.contains(node)) {
        reasons.add(0, fires(node));
      }
      if (!reasons.isEmpty()) {
        transitions
            .beginControlFlow("if ($L)", String.join(" || ", reasons))
            .addStatement("$L($L)", names.transition(node), names.now)
            .endControlFlow();
        each.add(transition(node));
      }
    }
    if (classic) {
      transitions.addStatement("$L = NOBODY", names.chosen);
    }
    kernel.addMethod(transitions.build()).addMethods(each);
  }

  private MethodSpec next() {
    return Specs.override("next", Modifier.PUBLIC)
        .returns(long.class)
        .addStatement("return $L", timed.isEmpty() ? "NEVER" : earliest(timed))
        .build();
  }

  /** A balanced tree of comparisons, which the processor can run side by side. */
  private String earliest(List<Node> nodes) {
    int half = nodes.size() / 2;
    return half == 0
        ? names.next(nodes.get(0))
        : "earlier("
            + earliest(nodes.subList(0, half))
            + ", "
            + earliest(nodes.subList(half, nodes.size()))
            + ")";
  }

  private MethodSpec outputs() {
    MethodSpec.Builder method = phase(Specs.override("outputs", Modifier.PROTECTED));
    if (classic && !timed.isEmpty()) {
      choose(method);
    }
    for (Node node : timed) {
      if (modelOf(node).has(Role.OUTPUT)) {
        method.beginControlFlow("if ($L)", fires(node));
        call(method, node, "beginOutput", Role.OUTPUT, "");
        method.endControlFlow();
      }
    }
    return method.build();
  }

  private void choose(MethodSpec.Builder method) {
    if (tree.nodes().stream()
        .anyMatch(n -> n.model instanceof CoupledModel c && c.ties().select() != null)) {
      timed.forEach(
          node -> method.addStatement("candidate($L, $L)", names.number(node), due(node)));
      method.addStatement("$L = select()", names.chosen);
      return;
    }
    List<Node> ranked = byPriority(tree.nodes().get(0)).filter(timed::contains).toList();
    for (Node node : ranked) {
      if (node.equals(ranked.get(0))) {
        method.beginControlFlow("if ($L)", due(node));
      } else {
        method.nextControlFlow("else if ($L)", due(node));
      }
      method.addStatement("$L = $L", names.chosen, names.number(node));
    }
    method.endControlFlow();
  }

  private static Stream<Node> byPriority(Node node) {
    if (!(node.model instanceof CoupledModel coupled)) {
      return Stream.of(node);
    }
    return Stream.concat(coupled.ties().priority().stream(), node.children.keySet().stream())
        .distinct()
        .flatMap(name -> byPriority(requireNonNull(node.children.get(name))));
  }

  private MethodSpec transition(Node node) {
    MethodSpec.Builder method =
        phase(MethodSpec.methodBuilder(names.transition(node)).addModifiers(Modifier.PRIVATE));
    AtomicModel model = modelOf(node);
    List<String> mail = mail(node);
    String elapsed =
        model.takes(Parameter.Kind.ELAPSED) ? "elapsedSince(" + names.last(node) + ")" : "";
    if (mail.isEmpty()) {
      call(method, node, "beginInternal", Role.DELTA_INT, elapsed);
    } else if (!timed.contains(node)) {
      call(method, node, "beginExternal", Role.DELTA_EXT, elapsed);
    } else {
      method.beginControlFlow(
          "if ($L)", mail.stream().map(test -> "!" + test).collect(joining(" && ")));
      call(method, node, "beginInternal", Role.DELTA_INT, elapsed);
      method.nextControlFlow(
          classic ? "else" : "else if ($L != $L)",
          classic ? new Object[0] : new Object[] {names.next(node), names.now});
      call(method, node, "beginExternal", Role.DELTA_EXT, elapsed);
      if (!classic) {
        collide(method.nextControlFlow("else"), node, elapsed);
      }
      method.endControlFlow();
    }
    model
        .ports(Port.Direction.INPUT)
        .forEach(port -> method.addStatement("$L.clear()", names.port(node, port.name())));
    if (!elapsed.isEmpty()) {
      method.addStatement("$L = $L", names.last(node), names.now);
    }
    if (timed.contains(node)) {
      method
          .addStatement("beginTimeAdvance($L)", names.number(node))
          .addStatement(
              "$L = dueAfter($L, $T.timeAdvance($L))",
              names.next(node),
              names.number(node),
              Names.adapter(model.element()),
              names.instance(node));
    }
    return method.build();
  }

  private void collide(MethodSpec.Builder method, Node node, String elapsed) {
    call(method, node, "beginConfluent", Role.CONFLUENT, elapsed);
    if (modelOf(node).has(Role.CONFLUENT)) {
      return;
    }
    if (modelOf(node).externalFirst()) {
      call(method, node, "beginExternalHalf", Role.DELTA_EXT, elapsed);
      call(method, node, "beginInternalHalf", Role.DELTA_INT, "");
    } else {
      call(method, node, "beginInternalHalf", Role.DELTA_INT, "");
      call(method, node, "beginExternalHalf", Role.DELTA_EXT, "0");
    }
  }

  /** Announces a call, and makes it if the model has that function. */
  private void call(MethodSpec.Builder method, Node node, String begin, Role role, String elapsed) {
    method.addStatement("$L($L)", begin, names.number(node));
    ModelFunction function = modelOf(node).functions().get(role);
    if (function == null) {
      return;
    }
    List<String> arguments = new ArrayList<>(List.of(names.instance(node)));
    for (Parameter parameter : function.parameters()) {
      arguments.add(
          switch (parameter.kind()) {
            case ELAPSED -> elapsed;
            case NOW -> "time()";
            case RANDOM -> names.random(node);
            case BAG, OUT, INDEXED_OUT -> names.port(node, parameter.name());
          });
    }
    method.addStatement(
        "$T.$L($L)",
        Names.adapter(node.model.element()),
        role.method(),
        String.join(", ", arguments));
  }

  private MethodSpec.Builder phase(MethodSpec.Builder method) {
    return method.addParameter(long.class, names.now).addExceptions(exceptions);
  }

  private String due(Node node) {
    return names.next(node) + " == " + names.now;
  }

  private String fires(Node node) {
    return classic ? names.chosen + " == " + names.number(node) : due(node);
  }

  private List<String> mail(Node node) {
    return node.model.ports(Port.Direction.INPUT).stream()
        .map(port -> names.port(node, port.name()) + ".hasMail()")
        .toList();
  }

  private static AtomicModel modelOf(Node node) {
    return (AtomicModel) node.model;
  }
}
