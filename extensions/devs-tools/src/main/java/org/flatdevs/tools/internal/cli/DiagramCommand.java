package org.flatdevs.tools.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.tools.diagram.Diagram;
import org.flatdevs.tools.internal.value.Mistake;
import org.flatdevs.tools.internal.value.TextFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Draws one model. */
@CommandLine.Command(
    name = "diagram",
    description = "Writes a model's structure as SVG, DOT or Mermaid.")
final class DiagramCommand implements Runnable {
  enum Format {
    SVG,
    DOT,
    MERMAID
  }

  @Mixin ModelOptions model = new ModelOptions();

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Ends in .svg, .dot or .mmd. Without it, the diagram is printed.")
  @Nullable Path output;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "svg (the default), dot or mermaid, whatever the file's ending.")
  @Nullable Format format;

  @Spec @Nullable CommandSpec spec;

  @Override
  public void run() {
    output = Outputs.isStandard(output) ? null : output;
    Outputs.check(model.files(), output);
    Format chosen = format != null ? format : output == null ? Format.SVG : formatOf(output);
    String text;
    try (Simulation<?> simulation = model.start(Settings.defaults())) {
      Diagram diagram = Diagram.of(simulation);
      text =
          switch (chosen) {
            case SVG -> diagram.toSvg();
            case DOT -> diagram.toDot();
            case MERMAID -> diagram.toMermaid();
          };
    }
    if (output == null) {
      // Printed text is in the terminal's encoding, and a character reference is right in any.
      PrintWriter out = requireNonNull(spec).commandLine().getOut();
      out.print(
          chosen != Format.SVG
              ? text.replace('\u00d7', 'x')
              : Pattern.compile("\\P{ASCII}")
                  .matcher(text)
                  .replaceAll(wide -> "&#" + wide.group().codePointAt(0) + ";"));
      out.flush();
    } else {
      TextFiles.write(output, text);
    }
  }

  private static Format formatOf(Path file) {
    return switch (TextFiles.ending(file)) {
      case "svg" -> Format.SVG;
      case "dot", "gv" -> Format.DOT;
      case "mmd", "mermaid" -> Format.MERMAID;
      default ->
          throw new Mistake("The name of the diagram " + file + " must end in .svg, .dot or .mmd.");
    };
  }
}
