package org.flatdevs;

import java.util.List;
import java.util.Map;

/**
 * A simulation seen as one atomic model: the resultant of closure under coupling. A host reads
 * {@link #nextTime}, takes the {@link #output} if it gets there, gives any {@link #input}, and
 * calls {@link #transition}.
 *
 * <p>Do not implement this interface: it may gain methods.
 */
public interface Resultant {
  /**
   * Tells when the resultant is next due.
   *
   * @return the time of its next internal event, or infinity
   */
  double nextTime();

  /**
   * Gives ta(s), with no error from subtracting one time from another.
   *
   * @return the time from the clock's reading to {@link #nextTime}
   */
  double timeAdvance();

  /**
   * Gives λ(s). The first call commits the host to a {@link #transition} at {@link #nextTime};
   * until then it may be called again, for any port.
   *
   * @param <T> the type of the messages
   * @param port an output port of the root model
   * @return what leaves by that port at {@link #nextTime}
   */
  <T> List<T> output(OutputPort<T> port);

  /**
   * Does what {@link #output} does, and also gives the index of each message.
   *
   * @param <T> the type of the messages
   * @param port an indexed output port of the root model
   * @return each index with its message
   */
  <T> List<Map.Entry<Integer, T>> indexedOutput(OutputPort<T> port);

  /**
   * Gives input to the next {@link #transition}.
   *
   * @param <T> the type of the messages
   * @param port an input port of the root model, or for an indexed one {@code port.at(index)}
   * @param message not null
   */
  <T> void input(InputPort<T> port, T message);

  /**
   * Makes one transition: internal if the resultant is due, external if it has input, and confluent
   * if both. Classic DEVS has no confluence: if {@link #output} was called, the chosen model fires
   * and then the input arrives. If not, the input comes first and may cancel that event.
   *
   * @param time from the clock's reading up to {@link #nextTime}
   */
  void transition(double time);
}
