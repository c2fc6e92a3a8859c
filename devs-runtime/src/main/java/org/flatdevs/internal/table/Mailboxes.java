package org.flatdevs.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.Routes;
import org.jspecify.annotations.Nullable;

/**
 * The bags of one cycle. Each message is stored once, and a delivery writes one int, which the
 * garbage collector's write barrier ignores.
 *
 * <p>That int, the box, is zero for an empty bag, the message's number for a bag of one, and minus
 * the size for a larger bag. The contents of the larger bags are worked out from the log of what
 * was posted, all at once, when a model first asks for them.
 */
final class Mailboxes {
  /** Up to this many messages stay referenced after their cycle, until they are overwritten. */
  private static final int LINGERING = 16;

  private final int[] boxes;
  private final int[] start;
  private final int[] targets;
  private final int[] owners;
  private final ActiveModels active;

  /** Numbered from one. */
  private Object[] messages = new Object[LINGERING];

  private int lastMessage;

  /**
   * An entry has a row in its high half, or the complement of one route, and a message's number in
   * its low half.
   */
  private long[] log = {};

  private int logEnd;
  private int distributed;

  /** Null in the kernel of a whole tree, whose log is always in order. */
  private final @Nullable Senders senders;

  /** The messages of the larger bags, each bag in one run that ends at {@code ends[input]}. */
  private final IntList contents = new IntList();

  private int[] ends = {};
  private boolean listed;

  Mailboxes(ModelList modelList, Routes routes, ActiveModels active, boolean receives) {
    senders = receives ? new Senders() : null;
    this.active = active;
    start = routes.start();
    targets = routes.targets();
    boxes = new int[modelList.inputCount()];
    owners = new int[boxes.length];
    expect(LINGERING);
    for (int model = 0, input = 0; input < owners.length; model++) {
      for (; input < modelList.inputBase[model + 1]; input++) {
        owners[input] = model;
      }
    }
  }

  /** Makes room before a loop of sends, so that the JIT can leave growth out of that loop. */
  void expect(int sends) {
    if (sends > log.length - logEnd) {
      log = Arrays.copyOf(log, Math.toIntExact(Math.max((long) logEnd + sends, 2L * log.length)));
      if (senders != null) {
        senders.grow(log.length);
      }
    }
  }

  /**
   * Posts a message on a row of routes. This only logs it, so that it is small enough for the JIT
   * to inline into a model's output function.
   */
  void post(int sender, int row, Object message) {
    int number = store(message);
    if (logEnd == log.length) {
      expect(1);
    }
    if (senders != null) {
      senders.note(logEnd, sender);
    }
    log[logEnd++] = (long) row << Integer.SIZE | number;
  }

  void postOnRoute(int sender, int route, Object message) {
    post(sender, ~route, message);
  }

  /** Puts what has been posted since the last call into the bags, and counts the deliveries. */
  long distribute() {
    long count = 0;
    int next = distributed;
    while (next < logEnd) {
      // Most rows have one route or none, and their loop is quickest with no other inside it.
      for (; next < logEnd && width(log[next]) <= 1; next++) {
        if (width(log[next]) == 1) {
          put(targets[firstRoute(log[next])], (int) log[next]);
          count++;
        }
      }
      for (; next < logEnd && width(log[next]) > 1; next++) {
        long entry = log[next];
        count += width(entry);
        fanOut(firstRoute(entry), firstRoute(entry) + width(entry), (int) entry);
      }
    }
    distributed = next;
    return count;
  }

  private int firstRoute(long entry) {
    int row = (int) (entry >> Integer.SIZE);
    return row < 0 ? ~row : start[row];
  }

  private int width(long entry) {
    int row = (int) (entry >> Integer.SIZE);
    return row < 0 ? 1 : start[row + 1] - start[row];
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
      active.addMail(owners[input]);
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

  /** How many entries have been posted in this cycle. */
  int posted() {
    return logEnd;
  }

  /** Marks the entries from {@code first} on as mail from another kernel. */
  void received(int first, int place) {
    requireNonNull(senders).noteReceived(first, logEnd, place);
  }

  private void list() {
    listed = true;
    if (senders != null) {
      senders.merge(log, logEnd);
    }
    if (ends.length == 0) {
      ends = new int[boxes.length];
    }
    for (int next = 0; next < logEnd; next++) {
      long entry = log[next];
      for (int route = firstRoute(entry), stop = route + width(entry); route < stop; route++) {
        int input = targets[route];
        if (boxes[input] < 0) {
          int end = ends[input] == 0 ? contents.reserve(-boxes[input]) : ends[input];
          contents.set(end, (int) entry);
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
    distributed = 0;
    if (senders != null) {
      senders.clear();
    }
    listed = false;
    contents.clear();
  }
}
