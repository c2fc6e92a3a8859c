package org.flatdevs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.flatdevs.generated.model.Linkage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  @Test
  void aBagOfMessagesKeepsTheirOrder() {
    Bag<String> bag = Bag.of("b", "a");
    assertThat(bag.size()).isEqualTo(2);
    assertThat(bag.isEmpty()).isFalse();
    assertThat(bag.first()).isEqualTo("b");
    assertThat(bag.toList()).containsExactly("b", "a");
    assertThat(bag.toString()).isEqualTo("[b, a]");
  }

  @Test
  void anEmptyBagHasNoFirst() {
    assertThat(Bag.of().isEmpty()).isTrue();
    assertThatThrownBy(Bag.of()::first).isInstanceOf(NoSuchElementException.class);
  }

  @Test
  void portsForUnitTestsCollectAndRefuseNull() {
    List<String> sent = new ArrayList<>();
    Out<String> out = Out.into(sent);
    out.send("x");
    assertThatThrownBy(() -> out.send(null)).isInstanceOf(NullPointerException.class);
    assertThat(sent).containsExactly("x");

    List<Map.Entry<Integer, String>> addressed = new ArrayList<>();
    IndexedOut.<String>into(addressed).send(3, "y");
    assertThat(addressed).containsExactly(Map.entry(3, "y"));
  }

  @Test
  void eachSettingChangesOneThingInACopy() {
    Settings all =
        Settings.defaults()
            .withZeroTimeLimit(1)
            .withEngine(Engine.hierarchical())
            .withStartTime(2)
            .withResolution(0.5)
            .withSeed(7);
    assertThat(all.toString())
        .isEqualTo(
            "seed 7, resolution 0.5, start time 2.0, engine hierarchical, zero-time limit 1");
    assertThat(all.zeroTimeLimit()).hasValue(1);
    assertThat(Settings.defaults().toString())
        .isEqualTo("seed 0, resolution 1.0E-9, start time 0.0, engine flat");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY, Double.MAX_VALUE})
  void settingsRefuseTimesThatMeanNothing(double bad) {
    Settings settings = Settings.defaults();
    assertThatThrownBy(() -> settings.withResolution(bad)).hasMessageContaining("" + bad);
    assertThatThrownBy(() -> settings.withStartTime(bad)).hasMessageContaining("" + bad);
    assertThatThrownBy(() -> settings.withResolution(0)).hasMessageContaining("resolution");
    assertThatThrownBy(() -> settings.withZeroTimeLimit(0)).hasMessageContaining("at least 1");
  }

  @Test
  void theRuntimeKnowsItsOwnRelease() {
    assertThat(Linkage.RELEASE).isEqualTo(System.getProperty("flatdevs.version"));
  }
}
