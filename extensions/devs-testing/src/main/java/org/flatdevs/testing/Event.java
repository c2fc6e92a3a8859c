package org.flatdevs.testing;

/**
 * A message that a test expects, with its time.
 *
 * @param <T> the type of the message
 * @param time when it is sent
 * @param message what is sent, compared by {@code equals}
 */
public record Event<T>(double time, T message) {
  /**
   * Makes an event.
   *
   * @param <T> the type of the message
   * @param time when it is sent
   * @param message what is sent
   * @return the event
   */
  public static <T> Event<T> at(double time, T message) {
    return new Event<>(time, message);
  }

  @Override
  public String toString() {
    return time + "  " + message;
  }
}
