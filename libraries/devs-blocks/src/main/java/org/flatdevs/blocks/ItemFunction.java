package org.flatdevs.blocks;

import java.io.Serializable;

/**
 * Tells a block something about an item, such as its priority. It must give the same result each
 * time, and change nothing.
 *
 * <p>It is {@code Serializable} only so that a lambda can be made again on a cluster's node. What
 * the lambda captures need not be.
 *
 * @param <T> the type of the items
 * @param <R> the type of the result
 */
@FunctionalInterface
public interface ItemFunction<T, R> extends Serializable {
  /**
   * Reads an item.
   *
   * @param item one that has reached the block
   * @return the result, which is not null
   */
  R apply(T item);
}
