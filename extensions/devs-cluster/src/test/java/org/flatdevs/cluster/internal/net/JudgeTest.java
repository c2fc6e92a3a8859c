package org.flatdevs.cluster.internal.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flatdevs.cluster.internal.net.Judge.TICKS_TO_DOWN;
import static org.flatdevs.cluster.internal.net.Judge.TICKS_TO_WRITE_OFF;

import com.typesafe.config.Config;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.pekko.remote.DeadlineFailureDetector;
import org.junit.jupiter.api.Test;

/**
 * A view lists the judge's own member first. Each has a name, which starts with "c" for a caller. A
 * "?" marks one that is silent, and "+", "-" and "!" one that is joining, leaving or down.
 */
class JudgeTest implements Judge.Verdicts {
  private static final int LONG = 10 * TICKS_TO_WRITE_OFF;
  private static final Map<String, Judge.Phase> PHASES =
      Map.of(
          "", Judge.Phase.UP,
          "+", Judge.Phase.JOINING,
          "-", Judge.Phase.LEAVING,
          "!", Judge.Phase.DOWN);

  private final Judge judge = new Judge(this);
  private final Set<String> verdicts = new TreeSet<>();

  @Test
  void theLargerSideDownsAfterAnUnbrokenSilence() {
    assertThat(see(LONG, "n1 n2 n3")).isEmpty();
    assertThat(see(TICKS_TO_DOWN - 1, "n1 n2 n3?")).isEmpty();
    assertThat(see(1, "n1 n2 n3")).isEmpty();
    assertThat(see(TICKS_TO_DOWN - 1, "n1 n2 n3?")).isEmpty();
    assertThat(see(1, "n1 n2 n3?")).containsExactly("down n3");
  }

  @Test
  void aMemberThatWakesDownsNobodyWhileTheOthersComeBack() {
    assertThat(see(LONG, "n1 n2 n3")).isEmpty();
    assertThat(see(TICKS_TO_DOWN, "n1 n2? n3?")).isEmpty();
    assertThat(see(4, "n1 n2 n3?")).isEmpty();
    assertThat(see(LONG, "n1 n2 n3")).isEmpty();
  }

  @Test
  void theSmallerSideWritesOffLaterAndDownsOnlyToLetSomebodyIn() {
    assertThat(see(TICKS_TO_WRITE_OFF - 1, "n1 n2? n3?")).isEmpty();
    assertThat(see(1, "n1 n2? n3?")).containsExactly("write off n2", "write off n3");
    assertThat(see(LONG, "n1 n2? n3?")).isEmpty();
    assertThat(see(1, "n1 n2? n3? c1+")).containsExactly("down n2", "down n3");
  }

  @Test
  void aNewLifeOfALostMemberIsLetInToo() {
    see(LONG, "n1 n2? n3?");
    assertThat(see(1, "n1 n2?! n3?")).containsExactly("down n3");
  }

  @Test
  void aMemberMayLeaveTheSmallerSideWithoutSealingTheSplit() {
    see(LONG, "n1 c1 n2? n3?");
    assertThat(see(1, "n1 c1- n2? n3?")).containsExactly("down c1");
    assertThat(see(LONG, "n1 c1?! n2? n3?")).isEmpty();
  }

  @Test
  void exactlyOneSideWinsATie() {
    assertThat(firstVerdicts("n1 n2?")).containsExactly("down n2");
    assertThat(firstVerdicts("n2 n1?")).isEmpty();
    assertThat(firstVerdicts("n2 n3 n1? c1?")).containsExactly("down c1", "down n1");
    assertThat(firstVerdicts("n1 c1 n2? n3?")).isEmpty();
  }

  @Test
  void afterAnOutageOfAllLinksTheSeniorStaysAndTheRestJoinIt() {
    JudgeTest senior = new JudgeTest();
    senior.see(LONG, "n1 n2? n3?");
    assertThat(senior.see(TICKS_TO_DOWN, "n1 n2 n3")).containsExactly("down n2", "down n3");

    see(LONG, "n2 n1? n3?");
    assertThat(see(TICKS_TO_DOWN - 1, "n2 n1? n3")).isEmpty();
    assertThat(see(1, "n2 n1 n3")).containsExactly("yield to n1");
  }

  @Test
  void theWaitsAddUpToWhatTheManualPromises() {
    Config detector = Network.LOOPBACK.toConfig("node").getConfig("pekko.cluster.failure-detector");
    assertThat(detector.getString("implementation-class"))
        .isEqualTo(DeadlineFailureDetector.class.getName());
    Duration interval = detector.getDuration("heartbeat-interval");
    Duration pause = detector.getDuration("acceptable-heartbeat-pause");
    Duration beforeFirstAnswer = interval.plus(detector.getDuration("expected-response-after"));

    assertThat(pause.plus(Judge.TICK.multipliedBy(TICKS_TO_DOWN - 1)))
        .isGreaterThan(Duration.ofSeconds(5));
    assertThat(
            beforeFirstAnswer
                .plus(interval)
                .plus(pause)
                .plus(Judge.TICK.multipliedBy(TICKS_TO_WRITE_OFF)))
        .isLessThan(Duration.ofSeconds(10));
  }

  private static List<String> firstVerdicts(String view) {
    return new JudgeTest().see(TICKS_TO_DOWN, view);
  }

  private List<String> see(int ticks, String view) {
    List<Judge.Peer> all = Stream.of(view.split(" ")).map(JudgeTest::peer).toList();
    verdicts.clear();
    for (int tick = 0; tick < ticks; tick++) {
      judge.tick(all.get(0), all.subList(1, all.size()));
    }
    return List.copyOf(verdicts);
  }

  private static Judge.Peer peer(String text) {
    String name = text.substring(0, 2);
    return new Judge.Peer(
        new HostPort(name, 1),
        name.hashCode(),
        !name.startsWith("c"),
        PHASES.get(text.substring(2).replace("?", "")),
        !text.contains("?"));
  }

  @Override
  public void down(HostPort member) {
    verdicts.add("down " + member.host());
  }

  @Override
  public void writeOff(HostPort member) {
    verdicts.add("write off " + member.host());
  }

  @Override
  public void yieldTo(HostPort member) {
    verdicts.add("yield to " + member.host());
  }
}
