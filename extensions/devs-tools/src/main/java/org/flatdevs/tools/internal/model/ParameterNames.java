package org.flatdevs.tools.internal.model;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Finds what the modeller called the parameters of a constructor or a factory. */
final class ParameterNames {
  private ParameterNames() {}

  /** Maven keeps debug information unless told not to. With none, they are arg0, arg1 and so on. */
  static List<String> of(Executable maker) {
    String[] names =
        Stream.of(maker.getParameters()).map(Parameter::getName).toArray(String[]::new);
    if (names.length > 0 && !maker.getParameters()[0].isNamePresent()) {
      Class<?> owner = maker.getDeclaringClass();
      try (InputStream bytes =
          owner.getResourceAsStream("/" + owner.getName().replace('.', '/') + ".class")) {
        new ClassReader(bytes).accept(new Finder(maker, names), ClassReader.SKIP_FRAMES);
      } catch (IOException | IllegalArgumentException unreadable) {
        return List.of(names);
      }
    }
    return List.of(names);
  }

  private static final class Finder extends ClassVisitor {
    private final String signature;
    private final Map<Integer, Integer> parameterInSlot = new HashMap<>();
    private final String[] names;

    Finder(Executable maker, String[] names) {
      super(Opcodes.ASM9);
      this.names = names;
      signature =
          maker instanceof Method method
              ? method.getName() + Type.getMethodDescriptor(method)
              : "<init>" + Type.getConstructorDescriptor((Constructor<?>) maker);
      int slot = maker instanceof Method ? 0 : 1;
      for (Class<?> type : maker.getParameterTypes()) {
        parameterInSlot.put(slot, parameterInSlot.size());
        slot += Type.getType(type).getSize();
      }
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
        int access, String name, String descriptor, String generic, String[] exceptions) {
      if (!signature.equals(name + descriptor)) {
        return null;
      }
      return new MethodVisitor(api) {
        @Override
        public void visitLocalVariable(
            String local, String type, String genericType, Label start, Label end, int slot) {
          Integer parameter = parameterInSlot.get(slot);
          if (parameter != null) {
            names[parameter] = local;
          }
        }
      };
    }
  }
}
