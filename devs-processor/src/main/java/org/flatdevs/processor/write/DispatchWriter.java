package org.flatdevs.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.flatdevs.processor.model.AtomicModel;
import org.flatdevs.processor.model.Role;

/** Writes the switch over a tree's atomic types, through which the table kernel calls models. */
final class DispatchWriter {
  private DispatchWriter() {}

  static TypeSpec write(TypeElement root, List<AtomicModel> atomics) {
    List<TypeMirror> used = new ArrayList<>(List.of(root.asType()));
    atomics.forEach(atomic -> used.add(atomic.element().asType()));
    Names names = new Names(used);
    List<CodeBlock> adapters =
        atomics.stream()
            .map(atomic -> CodeBlock.of("$T.INSTANCE", Names.adapter(atomic.element())))
            .toList();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(names.fresh("TypeSwitch"))
            .addJavadoc("Gives each atomic type a call site of its own.\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .superclass(Names.DISPATCH)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addStatement("super($L)", CodeBlock.join(adapters, ",$W"))
                    .build());
    String number = names.fresh("type");
    String model = names.fresh("model");
    String arguments = names.fresh("arguments");
    for (Role role :
        List.of(
            Role.TIME_ADVANCE,
            Role.NEXT_TIME,
            Role.OUTPUT,
            Role.DELTA_INT,
            Role.DELTA_EXT,
            Role.CONFLUENT)) {
      if ((role == Role.CONFLUENT || role == Role.NEXT_TIME)
          && atomics.stream().noneMatch(atomic -> atomic.has(role))) {
        continue;
      }
      MethodSpec.Builder method =
          Specs.override(role.method(), Modifier.PUBLIC)
              .returns(role.givesTime() ? TypeName.DOUBLE : TypeName.VOID)
              .addParameter(int.class, number)
              .addParameter(Object.class, model)
              .addParameter(Names.ARGUMENTS, arguments)
              .addException(Throwable.class)
              .addCode("$Lswitch ($L) {\n$>", role.givesTime() ? "return " : "", number);
      for (int i = 0; i < adapters.size(); i++) {
        method.addStatement(
            "case $L -> $L.$L($L)",
            i,
            adapters.get(i),
            role.method(),
            role.givesTime() ? model : model + ", " + arguments);
      }
      method
          .addStatement("default -> super.$L($L, $L, $L)", role.method(), number, model, arguments)
          .addCode(role.givesTime() ? "$<};\n" : "$<}\n");
      type.addMethod(method.build());
    }
    return type.build();
  }
}
