package org.flatdevs.verification.builds;

import org.flatdevs.verification.support.Project;

/** Models whose names and types are as unhelpful to a code generator as Java allows. */
final class AwkwardModels {
  /** What {@code Awkward.main} prints. */
  static final String OUTPUT = "1.0 [7]\n2.0 7\n3.0 7";

  private AwkwardModels() {}

  static Project addTo(Project project) {
    return project
        .source(
            "one.Node",
            """
            @Atomic public class Node {
              @TimeAdvance double INSTANCE = 1;
              @Output void describe(@Now double model, @OutPort Out<Integer> arguments, @OutPort Out<Integer> now) { arguments.send(7); }
              @DeltaInt void timeAdvance() { INSTANCE = Double.POSITIVE_INFINITY; }
            }
            """)
        .source(
            "two.Node",
            """
            @Atomic public class Node<T extends Number & Comparable<T>> {
              T held;
              @TimeAdvance double next() { return held == null ? Double.POSITIVE_INFINITY : 1; }
              @DeltaExt void take(double kernel, @InPort Bag<T> model, @InPort("elapsed") Bag<T[]> message) throws Exception { held = model.first(); }
              @Output void give(@OutPort Out<@org.jspecify.annotations.NonNull T> toString, @OutPort IndexedOut<T> port) { toString.send(held); }
              @DeltaInt void drop() { held = null; }
            }
            """)
        .source(
            "two.Old",
            """
            @Deprecated(forRemoval = true) @Atomic public class Old {
              @Deprecated public record Note(int value) {}
              Note note;
              @Deprecated @TimeAdvance double sigma() { return note == null ? Double.POSITIVE_INFINITY : 1; }
              @DeltaExt void take(@InPort Bag<Note> in) { note = in.first(); }
              @Output void give(@OutPort Out<Note> out) { out.send(note); }
              @DeltaInt void drop() { note = null; }
            }
            """)
        .file(
            "shadow/Names.java",
            """
            package shadow;
            import org.flatdevs.annotation.*;
            public class Names {
              @Atomic public static class Object { @TimeAdvance final double sigma = Double.parseDouble("Infinity"); @Output void f(@OutPort org.flatdevs.Out<java.lang.String> out) {} }
              @Atomic public static class Simulator { @DeltaExt void f(@InPort org.flatdevs.Bag<java.lang.String> in) {} }
              @Atomic public static class FlatKernel {}
              @Atomic public static class Loop {}
              @Coupled @Couple(from = "java.out", to = "org.in")
              public record Inbox<Settings>(Object java, Simulator org, FlatKernel shadow, Loop models, Settings never) {}
              @Coupled public record Dispatch(java.util.List<Inbox<Adapter>> lists) {}
            }
            class String {}
            class Override {}
            class Throwable {}
            class Optional {}
            class Map {}
            class Adapter {}
            class SuppressWarnings {}
            """)
        .source(
            "Awkward",
            """
            @SuppressWarnings({"deprecation", "removal", "UnfedInput"})
            public class Awkward {
              @Coupled @OutPort("çıktı") @OutPort("of") @OutPort("$")
              @Couple(from = "now.arguments", to = "İstasyon.model")
              @Couple(from = "now.arguments", to = "$", via = "liste")
              @Couple(from = "İstasyon.toString", to = "çıktı")
              @Couple(from = "İstasyon.toString", to = "istasyon.in", via = "note")
              @Couple(from = "istasyon.out", to = "of", via = "值")
              record Fixed(one.Node now, two.Node<Integer> İstasyon, two.Old istasyon, shadow.Names.FlatKernel nowNext, shadow.Names.Loop NOW, shadow.Names.FlatKernel never) {
                two.Old.Note note(Integer value) { return new two.Old.Note(value); }
                Integer 值(two.Old.Note note) { return note.value(); }
                List<? extends Number> liste(Integer value) { return List.of(value); }
              }
              @Coupled record Sized(List<Fixed> model, Optional<shadow.Names.Dispatch> type) {}

              public static void main(String[] args) {
                Fixed fixed = new Fixed(new one.Node(), new two.Node<>(), new two.Old(), new shadow.Names.FlatKernel(), new shadow.Names.Loop(), new shadow.Names.FlatKernel());
                Simulation<Fixed> simulation = Awkward_FixedSimulator.of(fixed);
                PortObserver<Object> print = (time, message) -> System.out.println(time + " " + message);
                simulation.observe(Awkward_FixedPorts.$(fixed), print);
                simulation.observe(Awkward_FixedPorts.çıktı(fixed), print);
                simulation.observe(Awkward_FixedPorts.of(fixed), print);
                simulation.run();
              }
            }
            """);
  }
}
