package post;

import lombok.Builder;
import lombok.Value;

@Value
@Builder
class Receipt {
  int grams;
}
