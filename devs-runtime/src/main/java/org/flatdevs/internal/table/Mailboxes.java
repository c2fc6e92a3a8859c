package org.flatdevs.internal.table;

import java.util.Arrays;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.collect.IntList;
import org.flatdevs.internal.routing.Routes;

/**
 * The bags of one cycle. Each message is stored once, and a delivery writes one int, which the
 * garbage collector's write barrier ignores.
 *
 * <p>That int, the box, is zero for an empty bag, the message's number for a bag of one, and minus
 * the size for a larger bag. The contents of the larger bags are worked out from a log of the
 * deliveries, all at once, when a model first asks for them.
 */
final class Mailboxes {
  /** Up to this many messages stay referenced after their cycle, until they are overwritten. */
  private static final int LINGERING = 16;

  /** An entry of the log is a first route, an end, a message and its sender. */
  private static final int ENTRY = 4;

  private final int[] boxes;
  private final int[] targets;
  private final int[] owners;
  private final Agenda agenda;

  /** Numbered from one. */
  private Object[] messages = new Object[LINGERING];

  private int lastMessage;
  private int[] log = new int[LINGERING * ENTRY];
  private int logEnd;

  /** Where the entries from other kernels start in the log, or -1. */
  private int firstReceived = -1;

  private int receivedPlace;

  /** The messages of the larger bags, each bag in one run that ends at {@code ends[input]}. */
  private final IntList contents = new IntList();

  private int[] ends = {};
  private boolean listed;

  Mailboxes(Roster roster, Routes routes, Agenda agenda) {
    this.agenda = agenda;
    targets = routes.targets();
    boxes = new int[roster.inputCount()];
    owners = new int[boxes.length];
    for (int model = 0, input = 0; input < owners.length; model++) {
      for (; input < roster.inputBase[model + 1]; input++) {
        owners[input] = model;
      }
    }
  }

  /** Makes room before a loop of sends, so that the JIT can leave growth out of that loop. */
  void expect(int sends) {
    if (logEnd + (long) ENTRY * sends > log.length) {
      log =
          Arrays.copyOf(
              log, Math.toIntExact(Math.max(logEnd + (long) ENTRY * sends, 2L * log.length)));
    }
  }

  /** Puts a message into the bags at the ends of some routes. */
  void deliver(int sender, int firstRoute, int endRoute, Object message) {
    int number = store(message);
    if (logEnd == log.length) {
      expect(1);
    }
    log[logEnd] = firstRoute;
    log[logEnd + 1] = endRoute;
    log[logEnd + 2] = number;
    log[logEnd + 3] = sender;
    logEnd += ENTRY;
    // Most rows have one route, for which the set-up of an unrolled loop would be the main cost.
    if (endRoute - firstRoute == 1) {
      put(targets[firstRoute], number);
    } else {
      fanOut(firstRoute, endRoute, number);
    }
  }

  private void fanOut(int firstRoute, int endRoute, int message) {
    // Counting is kept apart from first deliveries, which leaves its loop with no call in it.
    int route = firstRoute;
    while (route < endRoute) {
      route = countInLargeBags(route, endRoute);
      for (; route < endRoute && boxes[targets[route]] >= 0; route++) {
        put(targets[route], message);
      }
    }
  }

  /** Returns the first route whose bag is not yet large. */
  private int countInLargeBags(int firstRoute, int endRoute) {
    int route = firstRoute;
    for (; route < endRoute && boxes[targets[route]] < 0; route++) {
      boxes[targets[route]]--;
    }
    return route;
  }

  private void put(int input, int message) {
    int box = boxes[input];
    if (box == 0) {
      boxes[input] = message;
      agenda.addMail(owners[input]);
    } else {
      boxes[input] = (box < 0 ? box : -1) - 1;
    }
  }

  /** Storing a reference costs a memory fence, so a message that is already there is reused. */
  private int store(Object message) {
    if (messages[lastMessage] != message) {
      if (++lastMessage == messages.length) {
        messages = Arrays.copyOf(messages, 2 * lastMessage);
      }
      if (messages[lastMessage] != message) {
        messages[lastMessage] = message;
      }
    }
    return lastMessage;
  }

  int owner(int input) {
    return owners[input];
  }

  int size(int input) {
    int box = boxes[input];
    return box > 0 ? 1 : -box;
  }

  /** One of the messages in a bag, counting from the oldest. */
  Object get(int input, int position) {
    int box = boxes[input];
    if (box > 0) {
      return messages[box];
    }
    if (!listed) {
      list();
    }
    return messages[contents.get(ends[input] + box + position)];
  }

  /**
   * Marks the next delivery as one from another kernel, which belongs before model {@code place}.
   */
  void receiveAt(int place) {
    firstReceived = firstReceived < 0 ? logEnd : firstReceived;
    receivedPlace = place;
  }

  /** The sender to give for input from outside. */
  int receivedPlace() {
    return receivedPlace;
  }

  /** Our own entries and the received ones are each in order of sender. */
  private void mergeReceived() {
    int[] own = Arrays.copyOf(log, firstReceived);
    for (int to = 0, ours = 0, theirs = firstReceived; ours < own.length; to += ENTRY) {
      if (theirs < logEnd && log[theirs + 3] <= own[ours + 3]) {
        System.arraycopy(log, theirs, log, to, ENTRY);
        theirs += ENTRY;
      } else {
        System.arraycopy(own, ours, log, to, ENTRY);
        ours += ENTRY;
      }
    }
  }

  private void list() {
    listed = true;
    if (firstReceived > 0) {
      mergeReceived();
    }
    if (ends.length == 0) {
      ends = new int[boxes.length];
    }
    for (int entry = 0; entry < logEnd; entry += ENTRY) {
      for (int route = log[entry]; route < log[entry + 1]; route++) {
        int input = targets[route];
        if (boxes[input] < 0) {
          int end = ends[input] == 0 ? contents.reserve(-boxes[input]) : ends[input];
          contents.set(end, log[entry + 2]);
          ends[input] = end + 1;
        }
      }
    }
  }

  /** Empties the bags of one model, which has at least one, after its transition. */
  void empty(int firstInput, int endInput) {
    empty(firstInput);
    for (int input = firstInput + 1; input < endInput; input++) {
      empty(input);
    }
  }

  private void empty(int input) {
    boxes[input] = 0;
    if (listed) {
      ends[input] = 0;
    }
  }

  /** Ends a cycle that failed. */
  void emptyAll() {
    Arrays.fill(boxes, 0);
    Arrays.fill(ends, 0);
    clear();
  }

  /** Ends a cycle whose bags have all been emptied. */
  void clear() {
    if (lastMessage >= LINGERING) {
      Arrays.fill(messages, LINGERING, lastMessage + 1, null);
    }
    lastMessage = 0;
    logEnd = 0;
    firstReceived = -1;
    listed = false;
    contents.clear();
  }
}
