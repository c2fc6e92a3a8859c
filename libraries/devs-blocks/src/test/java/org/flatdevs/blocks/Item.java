package org.flatdevs.blocks;

/** An item of the tests, which says for itself how long and how urgent it is. */
record Item(String name, double work, int priority, double patience) {
  static Item of(String name, double work) {
    return new Item(name, work, 0, Double.POSITIVE_INFINITY);
  }

  Item ranked(int rank) {
    return new Item(name, work, rank, patience);
  }

  Item waiting(double most) {
    return new Item(name, work, priority, most);
  }

  Distribution time() {
    return Distribution.constant(work);
  }

  static Station<Item> station(int servers) {
    return new Station<>(servers, Item::time);
  }

  @Override
  public String toString() {
    return name;
  }
}
