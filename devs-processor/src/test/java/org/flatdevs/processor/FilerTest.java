package org.flatdevs.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

class FilerTest {
  private static final JavaFileObject MODELS =
      Sources.file(
          "Models",
          Sources.IMPORTS
              + """
              abstract class Base { @TimeAdvance final double period = 1; }
              @Atomic class Leaf extends Base {}
              @Coupled record Top(Leaf leaf) {}
              """);

  @Test
  void eachFileHasItsModelAsItsOneOriginAndThereIsNoRegistry() {
    List<String> calls = new ArrayList<>();
    Compilation compilation =
        compileWith(
            filer ->
                (proxy, method, arguments) -> {
                  calls.add(
                      method.getName()
                          + " "
                          + arguments[0]
                          + " "
                          + Arrays.toString((Object[]) arguments[arguments.length - 1]));
                  return method.invoke(filer, arguments);
                });
    assertThat(compilation.errors()).isEmpty();
    assertThat(calls)
        .containsExactlyInAnyOrder(
            "createSourceFile Base_Adapter [Base]",
            "createSourceFile Leaf_Adapter [Leaf]",
            "createSourceFile LeafPorts [Leaf]",
            "createSourceFile LeafSimulator [Leaf]",
            "createSourceFile Top_Adapter [Top]",
            "createSourceFile TopPorts [Top]",
            "createSourceFile TopSimulator [Top]");
  }

  /** A parent's checks read its children's sources, which Gradle would not compile with it. */
  @Test
  void doesNotClaimToBeIncrementalInGradle() {
    assertThat(Path.of("target/classes/META-INF/gradle")).doesNotExist();
  }

  @Test
  void aFileThatCannotBeWrittenIsAnErrorAtItsModel() {
    Compilation compilation =
        compileWith(
            filer ->
                (proxy, method, arguments) -> {
                  if (arguments[0].equals("TopSimulator")) {
                    throw new IOException("No space left on device");
                  }
                  return method.invoke(filer, arguments);
                });
    assertThat(compilation.errors())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.getLineNumber()).isEqualTo(4);
              assertThat(error.getMessage(Locale.ROOT))
                  .startsWith("[ProcessorFailure]")
                  .contains("No space left");
            });
  }

  @Test
  void aWrappedEnvironmentQuotesARepeatedAnnotation() {
    JavaFileObject source =
        Sources.file(
            "Top",
            Sources.IMPORTS
                + "@Coupled @InPort(value = \"a\", type = Long.class) @InPort(\"b c\") record Top()"
                + " {}");
    assertThat(
            Sources.messages(
                compileWith(
                    source,
                    filer -> (proxy, method, arguments) -> method.invoke(filer, arguments))))
        .singleElement()
        .asString()
        .startsWith("[BadPortName]")
        .endsWith("This is in @InPort(\"b c\").");
  }

  private static Compilation compileWith(Function<Filer, InvocationHandler> wrapper) {
    return compileWith(MODELS, wrapper);
  }

  private static Compilation compileWith(
      JavaFileObject source, Function<Filer, InvocationHandler> wrapper) {
    FlatDevsProcessor real = new FlatDevsProcessor();
    return Compiler.javac()
        .withProcessors(
            proxy(
                javax.annotation.processing.Processor.class,
                (processor, method, arguments) -> {
                  if (!method.getName().equals("init")) {
                    return method.invoke(real, arguments);
                  }
                  ProcessingEnvironment environment = (ProcessingEnvironment) arguments[0];
                  Filer filer = proxy(Filer.class, wrapper.apply(environment.getFiler()));
                  real.init(
                      proxy(
                          ProcessingEnvironment.class,
                          (self, getter, none) ->
                              getter.getName().equals("getFiler")
                                  ? filer
                                  : getter.invoke(environment)));
                  return null;
                }))
        .compile(source);
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(FilerTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
