package post;

import lombok.Getter;
import org.flatdevs.Bag;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.InPort;

@Atomic
final class Scales {
  @Getter private int total;

  @DeltaExt
  void weigh(@InPort Bag<Parcel> parcels, @InPort Bag<Receipt> receipts) {
    total += parcels.first().grams() + receipts.first().getGrams();
  }
}
