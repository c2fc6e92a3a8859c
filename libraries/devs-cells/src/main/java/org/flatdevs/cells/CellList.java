package org.flatdevs.cells;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The ids of a space's cells, made as they are asked for. */
final class CellList extends AbstractList<CellId> implements RandomAccess {
  private final CellIndex cells;

  CellList(CellIndex cells) {
    this.cells = cells;
  }

  @Override
  public int size() {
    return cells.size();
  }

  @Override
  public CellId get(int index) {
    return cells.idOf(Objects.checkIndex(index, size()));
  }

  @Override
  public int indexOf(@Nullable Object cell) {
    return cell instanceof CellId id ? cells.indexOf(id) : CellIndex.ABSENT;
  }

  @Override
  public boolean contains(@Nullable Object cell) {
    return indexOf(cell) != CellIndex.ABSENT;
  }
}
