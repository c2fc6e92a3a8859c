package org.flatdevs.internal.deferred;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A model that is built at most once, when an engine asks for it. */
public abstract class DeferredModel {
  private final Supplier<?> factory;
  private @Nullable Object model;

  protected DeferredModel(Supplier<?> factory) {
    this.factory = factory;
  }

  public final Supplier<?> factory() {
    return factory;
  }

  public final @Nullable Object built() {
    return model;
  }

  /** Gives null if the factory does. */
  public final @Nullable Object build() {
    if (model == null) {
      model = factory.get();
    }
    return model;
  }
}
