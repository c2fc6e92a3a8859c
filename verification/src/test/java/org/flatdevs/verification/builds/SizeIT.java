package org.flatdevs.verification.builds;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.verification.support.Project;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;

/** Large models compile, run, and keep their hot methods small enough for HotSpot to compile. */
@Tag("slow")
class SizeIT {
  private static final int HUGE_METHOD_LIMIT = 8000;

  /** What runs once, at assembly, and so may be of any size. */
  private static final String SET_UP =
      "<init>|<clinit>|flattenedFrom|(describe|component)(From\\d+)?";

  private static final String CELL =
      """
      @Atomic class Cell {
        static long received;
        @NextTime double due = 1;
        @Output void emit(@OutPort Out<Integer> out) { out.send(1); }
        @DeltaInt void rest() { due = Double.POSITIVE_INFINITY; }
        @DeltaExt void take(@InPort Bag<Integer> in) { received += in.size(); }
      }
      """;
  private static final String MAIN =
      "public static void main(String[] args) { TopSimulator.of(new Top()).run();"
          + " System.out.print(Cell.received); }";

  @TempDir Path folder;

  @Test
  void fiveThousandModelsAndTwentyThousandCouplingsOnOneLevel() throws IOException {
    int size = 5000;
    String couplings =
        lines(
            4 * size,
            i ->
                "@Couple(from = \"c%d.out\", to = \"c%d.in\")"
                    .formatted(i / 4, (i / 4 + 1 + i % 4) % size));
    // One constructor cannot hold that many assignments.
    String fields =
        lines(size, i -> "Cell c%d;".formatted(i))
            + lines(
                10,
                part ->
                    "void make"
                        + part
                        + "() {"
                        + lines(size / 10, i -> "c%d = new Cell();".formatted(part * size / 10 + i))
                        + "}");

    assertRuns(
        "@Coupled"
            + couplings
            + "public class Top {"
            + fields
            + "Top() {"
            + lines(10, part -> "make" + part + "();")
            + "}"
            + MAIN
            + "}",
        4 * size);
  }

  @Test
  void aModelWithAHundredPorts() throws IOException {
    String wide =
        "@Atomic class Wide { @NextTime double due = 1; @DeltaInt void rest() { due = 1 /"
            + " 0.0; }@Output void emit("
            + list(50, i -> "@OutPort Out<Integer> out" + i)
            + ") {"
            + lines(50, i -> "out%d.send(%d);".formatted(i, i))
            + "}"
            + "@DeltaExt void take("
            + list(50, i -> "@InPort Bag<Integer> in" + i)
            + ") {"
            + lines(50, i -> "Cell.received += %d * in%d.first();".formatted(i, i))
            + "}}";
    int models = 16;
    String couplings =
        lines(
            50 * models,
            i ->
                "@Couple(from = \"w%d.out%d\", to = \"w%d.in%d\")"
                    .formatted(i / 50, i % 50, (i / 50 + 1) % models, i % 50));

    // Each model receives i on port i, and adds up the squares from 0 to 49.
    assertRuns(
        wide
            + "@Coupled"
            + couplings
            + "public class Top {"
            + lines(models, i -> "Wide w%d = new Wide();".formatted(i))
            + MAIN
            + "}",
        models * (49 * 50 * 99 / 6));
  }

  @Test
  @org.junit.jupiter.api.Tag("slow")
  void aThousandAtomicTypes() throws IOException {
    int types = 1000;
    String models = lines(types, i -> "@Atomic class Cell%d extends Cell {}".formatted(i));
    String couplings =
        lines(types - 1, i -> "@Couple(from = \"c%d.out\", to = \"c%d.in\")".formatted(i, i + 1));

    assertRuns(
        models
            + "@SuppressWarnings(\"UnfedInput\") @Coupled"
            + couplings
            + "public class Top {"
            + lines(types, i -> "Cell%d c%d = new Cell%d();".formatted(i, i, i))
            + MAIN
            + "}",
        types - 1);
  }

  @Test
  void aFixedTreeOfAMillionMillionModelsIsNotExpandedByTheCompiler() {
    String ports =
        "@Coupled @InPort(\"in\") @OutPort(\"out\") @Couple(from = \"in\", to = {\"a.in\","
            + " \"b.in\"}) @Couple(from = {\"a.out\", \"b.out\"}, to = \"out\")";
    String levels =
        lines(
            40,
            i ->
                ports
                    + "record Level%d(%s a, %2$s b) {}"
                        .formatted(i, i == 0 ? "Cell" : "Level" + (i - 1)));
    Project project = new Project(folder).source("Top", CELL + levels);

    project.compile().assertClean();

    assertThat(project.generated().get("Level39Simulator.java")).hasSizeLessThan(5000);
  }

  private void assertRuns(String source, int received) throws IOException {
    Project project = new Project(folder).source("Top", CELL + source);

    project.compile().assertClean();

    assertThat(project.run("Top").succeeded()).isEqualTo(Integer.toString(received));
    assertThat(perEventMethodSizes(project))
        .isNotEmpty()
        .allSatisfy((method, size) -> assertThat(size).as(method).isLessThan(HUGE_METHOD_LIMIT));
  }

  private static Map<String, Integer> perEventMethodSizes(Project project) throws IOException {
    Map<String, Integer> sizes = new TreeMap<>();
    try (Stream<Path> files = Files.list(project.classes())) {
      for (Path file :
          files
              .filter(path -> path.getFileName().toString().matches(".*(Simulator|_Adapter).*"))
              .toList()) {
        new ClassReader(Files.readAllBytes(file))
            .accept(
                new ClassVisitor(Opcodes.ASM9) {
                  @Override
                  public MethodVisitor visitMethod(
                      int access,
                      String name,
                      String descriptor,
                      String signature,
                      String[] exceptions) {
                    return name.matches(SET_UP)
                        ? null
                        : new CodeSizeEvaluator(Opcodes.ASM9, null) {
                          @Override
                          public void visitEnd() {
                            sizes.put(file.getFileName() + " " + name + descriptor, getMaxSize());
                          }
                        };
                  }
                },
                0);
      }
    }
    return sizes;
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n", "\n", "\n"));
  }

  private static String list(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(joining(", "));
  }
}
