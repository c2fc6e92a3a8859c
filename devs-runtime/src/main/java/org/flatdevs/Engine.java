package org.flatdevs;

/**
 * A way to run a model. Every engine gives the same trace.
 *
 * <p>Do not implement this interface: it may gain methods.
 */
public interface Engine {
  /**
   * Gives the default engine, which runs the generated code with the hierarchy flattened away.
   *
   * @return the flat engine
   */
  static Engine flat() {
    return BuiltInEngine.FLAT;
  }

  /**
   * Gives the abstract simulator of the textbooks, with a coordinator for each coupled model. It is
   * slower, and serves to check the flat engine and to teach. It takes trees up to 1,000 levels
   * deep.
   *
   * @return the hierarchical engine
   */
  static Engine hierarchical() {
    return BuiltInEngine.HIERARCHICAL;
  }
}
