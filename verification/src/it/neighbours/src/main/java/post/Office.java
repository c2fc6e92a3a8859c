package post;

import lombok.Value;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;

/** Lombok makes these fields private, and writes their accessors. */
@Coupled
@Couple(from = "sender.parcels", to = "scales.parcels")
@Couple(from = "sender.drafts", to = "scales.receipts", via = "sign")
@Value
class Office {
  Sender sender;
  Scales scales;

  Receipt sign(Receipt.ReceiptBuilder draft) {
    return draft.build();
  }
}
