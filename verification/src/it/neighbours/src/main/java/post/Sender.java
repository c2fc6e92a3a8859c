package post;

import lombok.RequiredArgsConstructor;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** One message type comes from AutoValue in a later round, and the other from Lombok. */
@Atomic
@RequiredArgsConstructor
final class Sender {
  private final int grams;
  @TimeAdvance double sigma = 1;

  @Output
  void post(@OutPort Out<AutoValue_Parcel> parcels, @OutPort Out<Receipt.ReceiptBuilder> drafts) {
    parcels.send(new AutoValue_Parcel(grams));
    drafts.send(Receipt.builder().grams(2 * grams));
  }
}
