package org.flatdevs.generated.model;

/** Receives what a model declares. Ports and components are given in order of their names. */
public interface Description {
  /**
   * States who generated the adapter. This is the first call.
   *
   * @param release the processor's release
   * @param level the {@link Linkage#LEVEL} that the code needs
   */
  void generatedBy(String release, int level);

  /**
   * States the model's type.
   *
   * @param type the annotated class
   * @param fingerprint the same as {@link Adapts#fingerprint}
   */
  void type(Class<?> type, String fingerprint);

  /**
   * States a class that the model inherits functions or couplings from.
   *
   * @param base its name
   * @param expected its fingerprint when this adapter was generated
   * @param actual its fingerprint now
   */
  void inherits(String base, String expected, String actual);

  /**
   * Declares an input port.
   *
   * @param name its name
   * @param messageType the erased type of its messages
   */
  void input(String name, Class<?> messageType);

  /**
   * Declares an output port.
   *
   * @param name its name
   * @param messageType the erased type of its messages
   */
  void output(String name, Class<?> messageType);

  /**
   * States that the messages of a port, which has been declared, each have an index.
   *
   * @param port its name
   */
  void indexed(String port);

  /**
   * Declares a function of an atomic model.
   *
   * @param role which function it is
   * @param member the name of its method or field
   */
  void function(Role role, String member);

  /** States that an atomic model's collisions are external first. */
  void externalFirst();

  /** States that an atomic model takes a random stream. */
  void random();

  /**
   * Declares a component, or adds a permitted type to the sealed one that was just declared.
   *
   * @param name its name
   * @param rank how many arrays or lists deep its models lie
   * @param adapter the adapter of its type
   * @param fingerprint the version of that type that the couplings were checked against
   */
  void component(String name, int rank, Adapter adapter, String fingerprint);

  /**
   * States that the last index of the component that was just declared is a key of a population.
   *
   * @param component its name
   */
  void population(String component);

  /**
   * Declares a method that makes a member.
   *
   * @param method its name
   */
  void by(String method);

  /**
   * Declares a Z function.
   *
   * @param method its name
   */
  void via(String method);

  /**
   * Declares a links method.
   *
   * @param method its name
   * @param variables how many values each link has
   */
  void links(String method, int variables);

  /**
   * Adds rows to the coupling table, after the components and methods that they name. A row is
   * {@code from -> to}, then optionally {@code via name} and {@code links name}, with single
   * spaces. Endpoints are as the modeller writes them, but with no spaces and with variables
   * numbered: {@code stages[#0+1].in}. Rows come in order of target port and then Z function, which
   * is the order of the copies of one message. The target of a rule has the port {@code @spawn},
   * with {@code by name} after it, or {@code @retire}.
   *
   * @param rows one a line
   */
  void couplings(String rows);

  /** States that a coupled model is Classic DEVS. */
  void classic();

  /**
   * Names the component that comes next in priority.
   *
   * @param component its name
   */
  void priority(String component);

  /**
   * Declares the select function.
   *
   * @param method its name
   */
  void select(String method);
}
