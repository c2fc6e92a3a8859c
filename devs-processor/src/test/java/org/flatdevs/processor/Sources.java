package org.flatdevs.processor;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/** Compiles a few declarations, beside some stock models, as one file. */
final class Sources {
  static final String IMPORTS =
      "import java.util.*; import java.util.random.*; import org.flatdevs.*; import"
          + " org.flatdevs.annotation.*;\n";

  private static final String STOCK =
      """
      class Job {}
      class Rush extends Job {}
      @Atomic class Src<T> { @TimeAdvance final double period = 1; @Output void emit(@OutPort Out<T> out) {} }
      @Atomic class Dst<T> { @DeltaExt void take(@InPort Bag<T> in) {} }
      @Atomic class Pipe {
        @TimeAdvance final double period = 1;
        @DeltaExt void take(@InPort Bag<Job> in) {}
        @Output void emit(@OutPort Out<Job> out) {}
      }
      @Atomic class Router { @TimeAdvance final double period = 1; @Output void emit(@OutPort IndexedOut<Job> out) {} }
      """;

  private Sources() {}

  static Compiler compiler() {
    return Compiler.javac()
        .withProcessors(new FlatDevsProcessor())
        .withOptions("-Xlint:all,-processing,-auxiliaryclass");
  }

  static Compilation compile(String declarations) {
    return compileAlone(declarations + "\n" + STOCK);
  }

  static Compilation compileAlone(String declarations) {
    return compiler().compile(file("Models", IMPORTS + declarations));
  }

  static JavaFileObject file(String name, String text) {
    return JavaFileObjects.forSourceString(name, text);
  }

  /** Every error and warning, the compiler's own too. */
  static List<String> messages(Compilation compilation) {
    return Stream.concat(compilation.errors().stream(), compilation.warnings().stream())
        .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
        .toList();
  }

  /** The tag of each message, or the whole message if it has none. */
  static List<String> tags(Compilation compilation) {
    return messages(compilation).stream()
        .map(m -> m.replaceAll("(?s)^\\[(\\w+)] .*", "$1"))
        .toList();
  }

  static String generated(Compilation compilation, String name) throws IOException {
    return compilation.generatedSourceFile(name).orElseThrow().getCharContent(true).toString();
  }

  static List<String> messagesAndNotes(Compilation compilation) {
    return compilation.diagnostics().stream()
        .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
        .toList();
  }
}
