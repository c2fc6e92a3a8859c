package org.flatdevs.continuous;

/** A state or an input of some {@link Equations}. */
public final class Variable {
  final int index;
  final double first;
  private final String name;

  Variable(String name, int index, double first) {
    this.name = name;
    this.index = index;
    this.first = first;
  }

  /**
   * Gives the name.
   *
   * @return the one that it was declared with
   */
  public String name() {
    return name;
  }

  /** Its index, if it is one of these. */
  int indexIn(Variable[] variables) {
    if (index >= variables.length || variables[index] != this) {
      throw foreign();
    }
    return index;
  }

  IllegalArgumentException foreign() {
    return new IllegalArgumentException("The variable " + name + " belongs to other equations.");
  }

  @Override
  public String toString() {
    return name;
  }
}
