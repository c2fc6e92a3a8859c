package tower;

import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

@Coupled
@OutPort("sound")
@Couple(from = "bell.sound", to = "sound")
public record Tower(Bell bell) {
  @Atomic
  static final class Bell {
    @TimeAdvance final double period = 2;

    @Output
    void ring(@OutPort Out<String> sound) {
      sound.send("ding");
    }
  }
}
