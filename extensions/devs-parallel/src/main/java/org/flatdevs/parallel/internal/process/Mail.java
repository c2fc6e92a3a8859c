package org.flatdevs.parallel.internal.process;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A message on its way to a port of a partition.
 *
 * @param port one of the partition's ports for mail, or the complement of one of its inputs
 * @param sender its number in the whole tree, which orders the bags. For a member it is that of the
 *     fixed model before it
 * @param index its index, if it goes to an indexed input
 */
public record Mail(int partition, int port, int sender, int index, Object message) {
  /** Input to the root comes last in a bag. */
  public static final int INJECTED = Integer.MAX_VALUE;

  static final Comparator<Mail> BY_SENDER = Comparator.comparingInt(Mail::sender);

  public Mail with(Object other) {
    return new Mail(partition, port, sender, index, other);
  }

  /** Sorts mail by the partition that it is for. */
  static Map<Integer, List<Mail>> sort(List<Mail> mail) {
    if (mail.size() <= 1) {
      return mail.isEmpty() ? Map.of() : Map.of(mail.get(0).partition, mail);
    }
    Map<Integer, List<Mail>> sorted = new TreeMap<>();
    mail.forEach(
        one -> sorted.computeIfAbsent(one.partition, partition -> new ArrayList<>(2)).add(one));
    return sorted;
  }
}
