package org.flatdevs.parallel.internal.process;

/**
 * Mail for one partition, in order of its cycles. It is packed into arrays, because another core or
 * node reads those far faster than it follows an object for each message.
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
public record MailBatch(long[] numbers, Object[] messages) {
  // The numbers of one message.
  private static final int TICK = 0;
  private static final int STEP = 1;
  private static final int PORT = 2;
  private static final int SENDER = 3;
  private static final int INDEX = 4;
  private static final int WIDTH = 5;

  static MailBatch ofSize(int size) {
    return new MailBatch(new long[WIDTH * size], new Object[size]);
  }

  int size() {
    return messages.length;
  }

  void set(int position, Stamp cycle, Mail mail) {
    int row = WIDTH * position;
    numbers[row + TICK] = cycle.tick();
    numbers[row + STEP] = cycle.step();
    numbers[row + PORT] = mail.port();
    numbers[row + SENDER] = mail.sender();
    numbers[row + INDEX] = mail.index();
    messages[position] = mail.message();
  }

  Stamp cycleOf(int position) {
    return new Stamp(numbers[WIDTH * position + TICK], numbers[WIDTH * position + STEP]);
  }

  Mail get(int position, int partition) {
    int row = WIDTH * position;
    return new Mail(
        partition,
        (int) numbers[row + PORT],
        (int) numbers[row + SENDER],
        (int) numbers[row + INDEX],
        messages[position]);
  }
}
