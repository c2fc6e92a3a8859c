package org.flatdevs.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flatdevs.testing.Event.at;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OnStop;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangedMessageTest {
  enum Culprit {
    NONE,
    SENDER,
    ROUTE,
    RECEIVER,
    KEEPER,
    STOPPER
  }

  /** Its sender's state moves on, which is no change to the parcel. */
  record Parcel(List<String> marks, Object sender) {}

  @Atomic
  static final class Sender {
    private final Culprit culprit;
    private final List<String> marks = new ArrayList<>(List.of("new"));

    @TimeAdvance double sigma = 1;

    Sender(Culprit culprit) {
      this.culprit = culprit;
    }

    @Output
    void send(@OutPort IndexedOut<Parcel> parcels) {
      parcels.send(0, new Parcel(marks, this));
    }

    @DeltaInt
    void rest() {
      sigma = Double.POSITIVE_INFINITY;
      if (culprit == Culprit.SENDER) {
        marks.clear();
      }
    }
  }

  @Atomic
  static final class Receiver {
    private final Culprit culprit;
    private List<String> kept = List.of();

    @TimeAdvance double sigma = Double.POSITIVE_INFINITY;

    Receiver(Culprit culprit) {
      this.culprit = culprit;
    }

    @DeltaExt
    void take(@InPort Bag<Parcel> parcels) {
      kept = parcels.first().marks();
      sigma = 2;
      if (culprit == Culprit.RECEIVER) {
        kept.set(0, "seen");
      }
    }

    @DeltaInt
    void finish() {
      sigma = Double.POSITIVE_INFINITY;
      if (culprit == Culprit.KEEPER) {
        kept.set(0, "done");
      }
    }

    @OnStop
    void stop() {
      if (culprit == Culprit.STOPPER) {
        kept.set(0, "left");
      }
    }
  }

  @Coupled
  @Couple(from = "from.parcels[i]", to = "to[i].parcels", via = "carry")
  record Post(Sender from, List<Receiver> to, Culprit culprit) {
    Parcel carry(Parcel parcel) {
      if (culprit == Culprit.ROUTE) {
        parcel.marks().set(0, "carried");
      }
      return parcel;
    }
  }

  private static Scenario<Post> post(Culprit culprit) {
    return Scenario.of(
            () -> new Post(new Sender(culprit), List.of(new Receiver(culprit)), culprit),
            ChangedMessageTest_PostSimulator::of)
        .run();
  }

  @Test
  void aMessageThatCouldChangeButDoesNotIsSound() {
    post(Culprit.NONE).hasState(post -> post.to().get(0).kept, List.of("new")).isSound();
  }

  @Test
  void anIndexedPortIsAssertedOneIndexAtATime() {
    Scenario<Post> scenario = post(Culprit.NONE);
    List<Parcel> sent = new ArrayList<>();
    scenario.satisfies(post -> sent.add(new Parcel(List.of("new"), post.from())));

    scenario
        .sentTo(post -> ChangedMessageTest_SenderPorts.parcels(post.from()), 0, at(1, sent.get(0)))
        .sentTo(post -> ChangedMessageTest_SenderPorts.parcels(post.from()), 1);
    assertThatThrownBy(
            () -> scenario.sentTo(post -> ChangedMessageTest_SenderPorts.parcels(post.from()), 0))
        .hasMessageStartingWith("Sender.parcels[0] sent other messages than expected.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SENDER | @DeltaInt rest of from changed a message at time 1.0 | ''",
        "ROUTE | @Output send of from changed a message, itself or through a Z function, at time"
            + " 1.0 | carried",
        "STOPPER | A message was changed outside the outputs and transitions, as by a stop hook |"
            + " left",
        "RECEIVER | @DeltaExt take of to[0] changed a message at time 1.0 | seen",
        "KEEPER | @DeltaInt finish of to[0] changed a message at time 3.0 | done"
      })
  void theFunctionThatChangesAMessageIsNamed(Culprit culprit, String place, String mark) {
    assertThatThrownBy(post(culprit)::isSound)
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith(
            place + ": Parcel{marks=[new], sender=...} became Parcel{marks=[" + mark + "]");
  }

  @Test
  void anInputThatOnlyTheFirstRunChangesIsFound() {
    Parcel parcel = new Parcel(new ArrayList<>(List.of("new")), "outside");
    Scenario<Receiver> scenario =
        Scenario.of(() -> new Receiver(Culprit.RECEIVER), ChangedMessageTest_ReceiverSimulator::of)
            .input(1, ChangedMessageTest_ReceiverPorts::parcels, parcel)
            .run();

    assertThatThrownBy(scenario::leavesMessagesUnchanged)
        .hasMessageStartingWith("An input was changed: Parcel{marks=[new], sender=outside} became");
  }
}
