package org.flatdevs.generated.model;

import java.util.List;
import org.flatdevs.Links;

/**
 * Reads the components and calls the methods of one coupled type. Each is numbered in the order of
 * its {@link Description}.
 */
public non-sealed interface CoupledAdapter extends Adapter {
  /**
   * Reads a component's field.
   *
   * @param model an instance of the adapted type
   * @param component its number
   * @return what the field holds, which assembly refuses if it is null
   * @throws Throwable whatever the model's accessor throws
   */
  default Object component(Object model, int component) throws Throwable {
    throw new IndexOutOfBoundsException(component);
  }

  /**
   * Calls a Z function.
   *
   * @param model an instance of the adapted type
   * @param method its number
   * @param message what to translate
   * @return the translation
   * @throws Throwable whatever the model throws
   */
  default Object via(Object model, int method, Object message) throws Throwable {
    throw new IndexOutOfBoundsException(method);
  }

  /**
   * Calls a links method.
   *
   * @param model an instance of the adapted type
   * @param method its number
   * @param links collects the result
   * @throws Throwable whatever the model throws
   */
  default void links(Object model, int method, Links links) throws Throwable {
    throw new IndexOutOfBoundsException(method);
  }

  /**
   * Calls the method of a {@code @Spawn}.
   *
   * @param model an instance of the adapted type
   * @param method its number
   * @param message what the member is made from
   * @param key the member's key
   * @return the member, which the run refuses if it is null
   * @throws Throwable whatever the model throws
   */
  default Object spawn(Object model, int method, Object message, int key) throws Throwable {
    throw new IndexOutOfBoundsException(method);
  }

  /**
   * Calls {@code @Select}.
   *
   * @param model an instance of the adapted type
   * @param imminent the names to choose from
   * @return the chosen name
   * @throws Throwable whatever the model throws
   */
  default String select(Object model, List<String> imminent) throws Throwable {
    return imminent.get(0);
  }
}
