package org.flatdevs.tools.diagram;

import org.flatdevs.Simulation;
import org.flatdevs.tools.internal.picture.Outline;
import org.flatdevs.tools.internal.picture.Svg;

/** The couplings of a model, with each array or list folded to one box. */
public final class Diagram {
  private final Outline outline;

  private Diagram(Outline outline) {
    this.outline = outline;
  }

  /**
   * Reads the structure. A very large or deep one is cut, and the diagram then says so.
   *
   * @param simulation an assembled model
   * @return its diagram
   */
  public static Diagram of(Simulation<?> simulation) {
    return new Diagram(new Outline(simulation.structure()));
  }

  /**
   * Lays out and draws every level.
   *
   * @return an SVG document
   */
  public String toSvg() {
    return Svg.of(outline.root(), Integer.MAX_VALUE, outline.omissions().orElse("")) + "\n";
  }

  /**
   * Describes the graph for Graphviz.
   *
   * @return a DOT document
   */
  public String toDot() {
    return GraphText.dot(outline);
  }

  /**
   * Describes the graph for Mermaid. That draws at most 500 edges and 50,000 characters by default,
   * so further couplings are left out, and the diagram says so.
   *
   * @return a flowchart
   */
  public String toMermaid() {
    return GraphText.mermaid(outline);
  }
}
