package post;

import com.google.auto.value.AutoValue;

@AutoValue
abstract class Parcel {
  abstract int grams();
}
