package org.flatdevs.generated.simulator;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.flatdevs.Out;
import org.flatdevs.generated.model.HeldOut;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.kernel.AbstractKernel;
import org.flatdevs.internal.kernel.HoldingOut;
import org.flatdevs.internal.kernel.Selector;
import org.flatdevs.internal.kernel.Timing;
import org.jspecify.annotations.Nullable;

/**
 * The base of a kernel that the processor flattened at compile time. The subclass has a field for
 * each model, bag and next time, and announces each call with the inherited {@code begin} methods.
 * Times of type {@code long} are in ticks.
 */
public abstract class StraightLineKernel extends AbstractKernel implements KernelCalls {
  /** The next time of a passive model. */
  protected static final long NEVER = Clock.NEVER;

  /** In Classic DEVS, the model that fires in a cycle that only takes input. */
  protected static final int NOBODY = -1;

  private final @Nullable Selector selector;

  /**
   * Makes a kernel.
   *
   * @param models the assembled tree
   */
  @SuppressWarnings("this-escape") // The selector only keeps the reference.
  protected StraightLineKernel(AssembledModels models) {
    super(models.tree.modelList(), Timing.of(models.setup));
    selector = models.tree.isClassic() ? new Selector(this, models.tree) : null;
  }

  /**
   * Delivers a message from an input port of the root.
   *
   * @param port its number
   * @param message the input
   * @throws Throwable whatever a Z function throws
   */
  protected abstract void deliver(int port, Object message) throws Throwable;

  @Override
  protected final void deliver(int port, int index, Object message) throws Throwable {
    deliver(port, message);
  }

  /**
   * Compares two next times.
   *
   * @param a one time
   * @param b another
   * @return the earlier
   */
  protected static long earlier(long a, long b) {
    // Which model is next is hard to predict, so this has no branch. Times are never negative.
    long difference = a - b;
    return b + (difference & difference >> 63);
  }

  /**
   * Gives the port for one call of a model that fires alone.
   *
   * @param <T> the type of its messages
   * @param <P> the class of the usual port, which as a consumer delivers with no check or count
   * @param model the model's number
   * @param port the port's number within the model
   * @param usual the usual port
   * @return a port that holds its first message
   */
  protected final <T, P extends Out<T> & Consumer<T>> HeldOut<T> hold(
      int model, int port, P usual) {
    return new HoldingOut<>(this, model, port, usual, usual, true);
  }

  /**
   * Tells the select functions of a Classic tree whether a model is imminent.
   *
   * @param model its number
   * @param imminent whether it is due now
   */
  protected final void candidate(int model, boolean imminent) {
    if (imminent) {
      requireNonNull(selector).add(model);
    } else {
      requireNonNull(selector).remove(model);
    }
  }

  /**
   * Breaks a tie among the candidates, level by level.
   *
   * @return the number of the model that fires
   */
  protected final int select() {
    return requireNonNull(selector).choose();
  }

  /**
   * Checks the result of a Z function.
   *
   * @param <T> its type
   * @param coupled the number of the model whose method it is
   * @param method the method's number
   * @param message the result
   * @return the result, which is not null
   */
  protected final <T> T translated(int coupled, int method, @Nullable T message) {
    if (message == null) {
      throw raise(faults().viaGaveNull(coupled, method, tick()));
    }
    return message;
  }

  /**
   * Ends the run because a Z function threw.
   *
   * @param coupled the number of the model whose method it is
   * @param method the method's number
   * @param cause what it threw
   * @return the fault to throw
   */
  protected final RuntimeException viaFailed(int coupled, int method, Throwable cause) {
    return raise(faults().viaThrew(coupled, method, tick(), cause));
  }
}
