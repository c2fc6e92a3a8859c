package org.flatdevs.parallel.internal.process;

import java.util.List;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.parallel.internal.split.EntrySplitter;

/**
 * The inputs of a node's outer tree, to which the others address its mail. See {@link
 * EntrySplitter}.
 */
public final class Entries {
  private final Inlet inlet;
  private final int[] inputs;

  public Entries(EntrySplitter.Share share, Clock clock) {
    inlet = new Inlet(share.inwards(), clock);
    inputs = share.entries();
  }

  /**
   * The port of mail for an entry is the complement of its number. This gives the number itself,
   * which says that the index has no other receiver. It is then a fault if no coupling inside takes
   * it.
   */
  public static Mail requiringReceiver(Mail mail) {
    return new Mail(mail.partition(), ~mail.port(), mail.sender(), mail.index(), mail.message());
  }

  /** Gives the mail for the partition's own ports. */
  List<Mail> open(long tick, Mail mail, Object message) {
    int entry = mail.port() < 0 ? ~mail.port() : mail.port();
    return inlet.follow(
        tick, entry, mail.port() < 0 ? -1 : inputs[entry], mail.sender(), mail.index(), message);
  }
}
