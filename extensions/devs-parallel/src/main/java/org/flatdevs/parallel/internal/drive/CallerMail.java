package org.flatdevs.parallel.internal.drive;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.flatdevs.TraceListener;
import org.flatdevs.internal.engine.Faults;
import org.flatdevs.internal.engine.RouteFollower;
import org.flatdevs.internal.engine.Via;
import org.flatdevs.parallel.internal.process.Mail;
import org.flatdevs.parallel.internal.process.MessageCodec;
import org.flatdevs.parallel.internal.split.Division;
import org.flatdevs.parallel.internal.split.InputDirectory;
import org.flatdevs.parallel.internal.split.Outbound;
import org.jspecify.annotations.Nullable;

/**
 * Addresses what the caller sends to the partitions: the root's input, and the messages of members.
 */
final class CallerMail {
  private final Division division;
  private final Faults faults;
  private final MessageCodec codec;
  private final Consumer<Mail> post;
  private final @Nullable RouteFollower follower;
  private long now;

  CallerMail(Division division, Faults faults, MessageCodec codec, Consumer<Mail> post) {
    this.division = division;
    this.faults = faults;
    this.codec = codec;
    this.post = post;
    follower =
        division.indexed() == null
            ? null
            : new RouteFollower(division.indexed()) {
              @Override
              protected boolean deliver(int input, int index, @Nullable Via chain, Object message) {
                sendTo(input, Mail.INJECTED, index, faults.translate(chain, message, now));
                return true;
              }
            };
  }

  void route(long tick, int port, int index, Object message) {
    now = tick;
    Outbound exits = division.inputs();
    for (int exit = exits.start()[port]; exit < exits.start()[port + 1]; exit++) {
      Object translated = faults.translate(exits.vias()[exit], message, now);
      post.accept(
          new Mail(
              exits.partitions()[exit],
              exits.ports()[exit],
              Mail.INJECTED,
              TraceListener.NO_INDEX,
              codec.pack(translated)));
    }
    if (follower != null
        && follower.followRow(
                requireNonNull(division.indexed()).firstRootInputRow() + port, index, message)
            != RouteFollower.Outcome.ROUTED) {
      throw faults.inputHasNoReceiver(port, index, now);
    }
  }

  /** Sends to one input, by its number in the whole tree. */
  void sendTo(int input, int sender, int index, Object message) {
    InputDirectory directory = requireNonNull(division.directory());
    post.accept(
        new Mail(
            directory.partitions()[input],
            ~directory.localInputs()[input],
            sender,
            index,
            codec.pack(message)));
  }
}
