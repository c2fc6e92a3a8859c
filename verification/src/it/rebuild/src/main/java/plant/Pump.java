package plant;

import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

@Atomic
final class Pump {
  @TimeAdvance double sigma = 1;

  @Output
  void stroke(@OutPort Out<Double> water) {
    water.send(1.0);
  }
}
