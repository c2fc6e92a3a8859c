package shop;

import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

@Atomic
final class Till {
  private String job = "";
  @TimeAdvance double sigma = Double.POSITIVE_INFINITY;

  @DeltaExt
  void start(@InPort Bag<String> jobs) {
    job = jobs.first();
    sigma = 3;
  }

  @Output
  void emit(@OutPort Out<String> done) {
    done.send(job);
  }

  @DeltaInt
  void finish() {
    sigma = Double.POSITIVE_INFINITY;
  }
}
