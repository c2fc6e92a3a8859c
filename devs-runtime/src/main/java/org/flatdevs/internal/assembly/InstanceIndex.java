package org.flatdevs.internal.assembly;

import org.flatdevs.internal.engine.RemoteModels;

/** Finds a model's number from its identity, in an open-addressed table that is sized once. */
final class InstanceIndex {
  private final Object[] models;

  /** A model's number plus one, or zero for a free slot. */
  private final int[] table;

  private int firstRepeat = -1;

  InstanceIndex(Object[] models) {
    this.models = models;
    int present = 1;
    for (Object model : models) {
      present += model == RemoteModels.ABSENT ? 0 : 1;
    }
    table = new int[Integer.highestOneBit(present + present / 2) * 2];
    for (int model = 0; model < models.length; model++) {
      if (models[model] == RemoteModels.ABSENT) {
        continue;
      }
      int slot = slotOf(models[model]);
      if (table[slot] == 0) {
        table[slot] = model + 1;
      } else if (firstRepeat < 0) {
        firstRepeat = model;
      }
    }
  }

  /** The first number that this instance has, or -1. */
  int find(Object model) {
    return table[slotOf(model)] - 1;
  }

  /** The first number whose instance also has an earlier one, or -1. */
  int firstRepeat() {
    return firstRepeat;
  }

  private int slotOf(Object model) {
    int mask = table.length - 1;
    int slot = System.identityHashCode(model) & mask;
    while (table[slot] != 0 && models[table[slot] - 1] != model) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
