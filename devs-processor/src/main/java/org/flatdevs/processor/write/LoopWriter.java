package org.flatdevs.processor.write;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;
import org.flatdevs.processor.model.AtomicModel;
import org.flatdevs.processor.model.ModelFunction;
import org.flatdevs.processor.model.Parameter;
import org.flatdevs.processor.model.Port;
import org.flatdevs.processor.model.Role;

/**
 * Writes an atomic type's loop, which runs many models of that type with only the steps that its
 * functions call for.
 */
final class LoopWriter {
  private final AtomicModel model;
  private final TypeName modelType;

  /** The field of each port, for each type that some function declares it with. */
  private final Map<PortUse, String> ports = new LinkedHashMap<>();

  private record PortUse(String name, TypeName type) {
    PortUse(Parameter parameter) {
      this(parameter.name(), heldAs(parameter));
    }

    private static TypeName heldAs(Parameter parameter) {
      ClassName holder = parameter.kind() == Parameter.Kind.BAG ? Names.LOOP_BAG : Names.LOOP_OUT;
      return TypeName.get(parameter.type()) instanceof ParameterizedTypeName declared
          ? ParameterizedTypeName.get(holder, declared.typeArguments().get(0))
          : holder;
    }
  }

  // The identifiers of the generated code.
  private final String loop;
  private final String kernel;
  private final String arguments;
  private final String models;
  private final String first;
  private final String firing;
  private final String withMail;
  private final String dueAtOnce;
  private final String left;
  private final String bit;
  private final String number;
  private final String instance;
  private final String self;
  private final String fired;
  private final String hasMail;
  private final String asked;
  private final String function;
  private final String thrown;

  LoopWriter(AtomicModel model, TypeName modelType) {
    this.model = model;
    this.modelType = modelType;
    List<TypeMirror> used = new ArrayList<>(List.of(model.element().asType()));
    model
        .functions()
        .values()
        .forEach(
            function -> function.parameters().forEach(parameter -> used.add(parameter.type())));
    Names names = new Names(used);
    List.of("Long", "LoopCalls", "INSTANCE").forEach(names::fresh);
    loop = names.fresh("Loop");
    kernel = names.fresh("kernel");
    arguments = names.fresh("ports");
    models = names.fresh("models");
    first = names.fresh("first");
    firing = names.fresh("firing");
    withMail = names.fresh("withMail");
    dueAtOnce = names.fresh("dueAtOnce");
    left = names.fresh("left");
    bit = names.fresh("bit");
    number = names.fresh("number");
    instance = names.fresh("instance");
    self = names.fresh("model");
    fired = names.fresh("fired");
    hasMail = names.fresh("hasMail");
    asked = names.fresh("asked");
    function = names.fresh("function");
    thrown = names.fresh("thrown");
    model.functions().values().stream()
        .flatMap(function -> function.parameters().stream())
        .filter(parameter -> parameter.kind().isPort())
        .forEach(
            parameter ->
                ports.computeIfAbsent(new PortUse(parameter), use -> names.fresh(use.name)));
  }

  void addTo(TypeSpec.Builder adapter) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(loop)
            .addModifiers(Modifier.PRIVATE, Modifier.FINAL)
            .superclass(Names.TYPE_LOOP)
            .addField(Names.LOOP_CALLS, kernel, Modifier.PRIVATE, Modifier.FINAL);
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addParameter(Names.LOOP_CALLS, kernel)
            .addParameter(Names.LOOP_PORTS, arguments)
            .addStatement("this.$1L = $1L", kernel);
    ports.forEach(
        (use, field) -> {
          Port port = requireNonNull(model.ports().get(use.name));
          type.addField(use.type, field, Modifier.PRIVATE, Modifier.FINAL);
          constructor.addStatement(
              "$L = $L.$L($L)",
              field,
              arguments,
              port.isInput() ? "bag" : "out",
              model.numberOf(port));
        });
    adapter
        .addMethod(
            Specs.override("loop", Modifier.PUBLIC)
                .returns(ParameterizedTypeName.get(ClassName.get(Optional.class), Names.TYPE_LOOP))
                .addParameter(Names.LOOP_CALLS, kernel)
                .addParameter(Names.LOOP_PORTS, arguments)
                .addStatement(
                    "return $T.of(new $L($L, $L))", Optional.class, loop, kernel, arguments)
                .build())
        .addType(
            type.addMethod(constructor.build())
                .addMethods(List.of(outputs(), transitions(), output(), internal(), external()))
                .build());
  }

  private MethodSpec.Builder method(String name) {
    return Specs.override(name, Modifier.PUBLIC)
        .addExceptions(
            Specs.exceptions(
                model.functions().values().stream().anyMatch(ModelFunction::declaresExceptions)));
  }

  private MethodSpec.Builder forMany(String name) {
    return method(name)
        .addParameter(Object[].class, models)
        .addParameter(int.class, first)
        .addParameter(long.class, firing);
  }

  private MethodSpec.Builder forOne(String name) {
    return method(name).addParameter(Object.class, instance).addParameter(int.class, number);
  }

  private MethodSpec.Builder begin(MethodSpec.Builder method, Role first) {
    return guard(method, first).addStatement("$1T $2L = ($1T) $3L", modelType, self, instance);
  }

  /** The function that is running is only a local, which costs nothing until one throws. */
  private MethodSpec.Builder guard(MethodSpec.Builder method, Role first) {
    return method
        .addStatement("int $L = $T.$L", function, Names.LOOP_CALLS, first.name())
        .beginControlFlow("try");
  }

  private MethodSpec.Builder endGuard(MethodSpec.Builder method) {
    return method
        .nextControlFlow("catch ($T $L)", Throwable.class, thrown)
        .addStatement("$L.enter($L, $L)", kernel, number, function)
        .addStatement("throw $L", thrown)
        .endControlFlow();
  }

  /** The JIT keeps locals in registers, where it would read fields again for each model. */
  private void beginLoop(MethodSpec.Builder method, String over, Role role) {
    ClassName portType = role == Role.OUTPUT ? Names.LOOP_OUT : Names.LOOP_BAG;
    method.addStatement("$1T $2L = this.$2L", Names.LOOP_CALLS, kernel);
    ports.forEach(
        (use, field) -> {
          if (portType.equals(
              use.type instanceof ParameterizedTypeName held ? held.rawType() : use.type)) {
            method.addStatement("$1T $2L = this.$2L", use.type, field);
          }
        });
    method
        .beginControlFlow("for (long $1L = $2L; $1L != 0; $1L &= $1L - 1)", left, over)
        .addStatement("int $L = $L + $T.numberOfTrailingZeros($L)", number, first, Long.class, left)
        .addStatement("$1T $2L = ($1T) $3L[$4L]", modelType, self, models, number);
    guard(method, role);
  }

  private boolean hasInputs() {
    return !model.ports(Port.Direction.INPUT).isEmpty();
  }

  private MethodSpec outputs() {
    MethodSpec.Builder method = forMany("outputs");
    if (!model.has(Role.OUTPUT)) {
      return method.addComment("It sends nothing.").build();
    }
    beginLoop(method, firing, Role.OUTPUT);
    return endGuard(send(method)).endControlFlow().build();
  }

  private MethodSpec output() {
    MethodSpec.Builder method = forOne("output");
    return (model.has(Role.OUTPUT)
            ? endGuard(send(begin(method, Role.OUTPUT)))
            : method.addComment("It sends nothing."))
        .build();
  }

  private MethodSpec.Builder send(MethodSpec.Builder method) {
    if (requireNonNull(model.functions().get(Role.OUTPUT)).takes(Parameter.Kind.NOW)) {
      readAsked(method);
    }
    return call(method, Role.OUTPUT, asked, "");
  }

  private MethodSpec internal() {
    MethodSpec.Builder method = forOne("internal").returns(boolean.class);
    return model.canFire()
        ? step(method, Role.DELTA_INT, asked)
        : method.addComment("It never fires.").addStatement("return false").build();
  }

  private MethodSpec external() {
    MethodSpec.Builder method = forOne("external").returns(boolean.class);
    return hasInputs()
        ? step(method, Role.DELTA_EXT, "0")
        : method.addComment("It takes no input.").addStatement("return false").build();
  }

  private MethodSpec step(MethodSpec.Builder method, Role role, String least) {
    readAsked(begin(method, role));
    noteTransition(call(method, role, least, elapsed()));
    CodeBlock isDue =
        model.canFire()
            ? plan(method, String.valueOf(role == Role.DELTA_INT))
            : CodeBlock.of("false");
    return endGuard(method.addStatement("return $L", isDue)).build();
  }

  private MethodSpec transitions() {
    MethodSpec.Builder method =
        forMany("transitions").addParameter(long.class, withMail).returns(long.class);
    if (!model.canFire()) {
      beginLoop(method, withMail, Role.DELTA_EXT);
      call(method, Role.DELTA_EXT, "0", elapsed());
      return endGuard(noteTransition(method)).endControlFlow().addStatement("return 0").build();
    }
    method.addStatement("long $L = 0", dueAtOnce);
    beginLoop(method, hasInputs() ? firing + " | " + withMail : firing, Role.DELTA_INT);
    method.addStatement("long $L = $T.lowestOneBit($L)", bit, Long.class, left);
    readAsked(method);
    if (hasInputs()) {
      method
          .addStatement("boolean $L = ($L & $L) != 0", fired, firing, bit)
          .addStatement("boolean $L = ($L & $L) != 0", hasMail, withMail, bit);
      choose(method);
    } else {
      call(method, Role.DELTA_INT, asked, "");
    }
    CodeBlock isDue = plan(noteTransition(method), hasInputs() ? fired : "true");
    method
        .beginControlFlow("if ($L)", isDue)
        .addStatement("$L |= $L", dueAtOnce, bit)
        .endControlFlow();
    return endGuard(method).endControlFlow().addStatement("return $L", dueAtOnce).build();
  }

  private void choose(MethodSpec.Builder method) {
    if (model.has(Role.CONFLUENT)) {
      call(method.beginControlFlow("if (!$L)", hasMail), Role.DELTA_INT, asked, "");
      call(method.nextControlFlow("else if (!$L)", fired), Role.DELTA_EXT, "0", elapsed());
      call(method.nextControlFlow("else"), Role.CONFLUENT, asked, elapsed()).endControlFlow();
      return;
    }
    String ifFired = fired + " ? " + asked + " : 0";
    if (model.externalFirst()) {
      call(method.beginControlFlow("if ($L)", hasMail), Role.DELTA_EXT, ifFired, elapsed())
          .endControlFlow();
    }
    call(method.beginControlFlow("if ($L)", fired), Role.DELTA_INT, asked, "").endControlFlow();
    if (!model.externalFirst()) {
      call(
              method.beginControlFlow("if ($L)", hasMail),
              Role.DELTA_EXT,
              ifFired,
              fired + " ? 0 : " + elapsed())
          .endControlFlow();
    }
  }

  /** Announces the reading of the model's time, and gives the call that plans by it. */
  private CodeBlock plan(MethodSpec.Builder method, String hasFired) {
    Role role = model.has(Role.NEXT_TIME) ? Role.NEXT_TIME : Role.TIME_ADVANCE;
    enter(method, role);
    return role == Role.NEXT_TIME
        ? CodeBlock.of("$L.planAt($L, $L, $L, $L)", kernel, number, read(role), asked, hasFired)
        : CodeBlock.of("$L.planAfter($L, $L)", kernel, number, read(role));
  }

  /** Keeps the {@code @NextTime} of the state that a step starts from, if the model has one. */
  private void readAsked(MethodSpec.Builder method) {
    if (model.has(Role.NEXT_TIME)) {
      enter(method, Role.NEXT_TIME).addStatement("double $L = $L", asked, read(Role.NEXT_TIME));
    }
  }

  private CodeBlock read(Role role) {
    return CodeBlock.of("$T.$L($L)", Names.adapter(model.element()), role.method(), self);
  }

  private String elapsed() {
    return kernel + ".elapsed(" + number + ")";
  }

  private MethodSpec.Builder noteTransition(MethodSpec.Builder method) {
    return model.takes(Parameter.Kind.ELAPSED)
        ? method.addStatement("$L.noteTransition($L)", kernel, number)
        : method;
  }

  private MethodSpec.Builder enter(MethodSpec.Builder method, Role role) {
    return method.addStatement("$L = $T.$L", function, Names.LOOP_CALLS, role.name());
  }

  /**
   * Calls a function if the model has it. One with a {@code @NextTime} sees a time of at least
   * {@code least}.
   */
  private MethodSpec.Builder call(
      MethodSpec.Builder method, Role role, String least, String elapsed) {
    ModelFunction called = model.functions().get(role);
    if (called == null) {
      return method.addComment("It has no such function.");
    }
    List<CodeBlock> values = new ArrayList<>(List.of(CodeBlock.of("$L", self)));
    for (Parameter parameter : called.parameters()) {
      values.add(
          switch (parameter.kind()) {
            case ELAPSED -> CodeBlock.of("$L", elapsed);
            case NOW ->
                model.has(Role.NEXT_TIME) && !least.equals("0")
                    ? CodeBlock.of("$L.timeAtLeast($L)", kernel, least)
                    : CodeBlock.of("$L.time()", kernel);
            case RANDOM -> CodeBlock.of("$L.random($L)", kernel, number);
            case BAG, OUT, INDEXED_OUT -> CodeBlock.of("$L", ports.get(new PortUse(parameter)));
          });
    }
    List<String> held =
        called.parameters().stream()
            .filter(parameter -> parameter.kind().isPort())
            .map(parameter -> requireNonNull(ports.get(new PortUse(parameter))))
            .toList();
    enter(method, role);
    held.forEach(port -> method.addStatement("$L.open($L)", port, number));
    method.addStatement(
        "$T.$L($L)", Names.adapter(model.element()), role.method(), CodeBlock.join(values, ", "));
    held.forEach(port -> method.addStatement("$L.close()", port));
    return method;
  }
}
