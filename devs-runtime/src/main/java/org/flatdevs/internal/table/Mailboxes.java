package org.flatdevs.internal.table;

import java.util.Arrays;
import org.flatdevs.internal.collect.IntList;

/**
 * The bags of one cycle. Each message is stored once, and a delivery writes only ints, which the
 * garbage collector's write barrier ignores.
 *
 * <p>A delivery is a link of three ints: the message, the link before it in the same bag, and the
 * bag's size so far. Each input port points at its latest link. Link 0 is the empty bag.
 */
final class Mailboxes {
  private static final int MESSAGE = 0;
  private static final int PREVIOUS = 1;
  private static final int SIZE = 2;
  private static final int LINK = 3;

  /** Up to this many messages stay referenced after their cycle, until they are overwritten. */
  private static final int LINGERING = 16;

  /** The input ports that have mail, in the order of their first deliveries. */
  final IntList filled = new IntList();

  private final int[] latest;
  private int[] links = new int[16 * LINK];
  private int linksEnd = LINK;
  private Object[] messages = new Object[LINGERING];
  private int messageCount;

  Mailboxes(int inputs) {
    latest = new int[inputs];
  }

  /** Stores a message, and returns its number. */
  int store(Object message) {
    if (messageCount == messages.length) {
      messages = Arrays.copyOf(messages, 2 * messageCount);
    }
    messages[messageCount] = message;
    return messageCount++;
  }

  void deliver(int input, int message) {
    if (linksEnd == links.length) {
      grow();
    }
    int link = linksEnd;
    int previous = latest[input];
    links[link + MESSAGE] = message;
    links[link + PREVIOUS] = previous;
    links[link + SIZE] = links[previous + SIZE] + 1;
    latest[input] = link;
    linksEnd = link + LINK;
    if (previous == 0) {
      filled.add(input);
    }
  }

  int size(int input) {
    return links[latest[input] + SIZE];
  }

  /** The oldest message of a bag that is not empty. */
  Object first(int input) {
    int link = latest[input];
    while (links[link + PREVIOUS] != 0) {
      link = links[link + PREVIOUS];
    }
    return messages[links[link + MESSAGE]];
  }

  /** Lists the numbers of a bag's messages, oldest first. */
  void list(int input, IntList numbers) {
    numbers.clear();
    numbers.reserve(size(input));
    for (int link = latest[input]; link != 0; link = links[link + PREVIOUS]) {
      numbers.set(links[link + SIZE] - 1, links[link + MESSAGE]);
    }
  }

  Object message(int number) {
    return messages[number];
  }

  void clear() {
    for (int i = 0; i < filled.size(); i++) {
      latest[filled.get(i)] = 0;
    }
    filled.clear();
    if (messageCount > LINGERING) {
      Arrays.fill(messages, LINGERING, messageCount, null);
    }
    messageCount = 0;
    linksEnd = LINK;
  }

  private void grow() {
    links = Arrays.copyOf(links, Math.multiplyExact(links.length, 2));
  }
}
