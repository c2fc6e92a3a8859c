package bell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.testing.Event;
import org.flatdevs.testing.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.commons.annotation.Testable;
import org.opentest4j.AssertionFailedError;

class BellTest {
  @Atomic
  static final class Bell {
    @TimeAdvance final double period = 2;

    @Output
    void ring(@OutPort Out<String> sound) {
      sound.send("ding");
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 3})
  void theKitPassesAndFails(double end) {
    Scenario<Bell> scenario = Scenario.of(Bell::new, BellTest_BellSimulator::of).runUntil(end);

    scenario.sent(BellTest_BellPorts::sound, Event.at(2, "ding")).isSound();
    assertThatThrownBy(scenario::wasSilent).isInstanceOf(AssertionFailedError.class);
  }

  @Test
  void everyPartOfJUnitIsTheProjectsOwn() {
    String version = System.getProperty("junit.version");

    assertThat(Test.class.getPackage().getImplementationVersion()).isEqualTo(version);
    assertThat(Testable.class.getPackage().getImplementationVersion())
        .endsWith(version.substring(1));
  }
}
