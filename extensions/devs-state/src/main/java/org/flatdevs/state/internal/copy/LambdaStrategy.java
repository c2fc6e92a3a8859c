package org.flatdevs.state.internal.copy;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@code Serializable} lambda again, through the method that javac writes for that into the
 * lambda's class. Its details say which lambda it is, and its parts are what it has captured. Only
 * bytes use this strategy; in memory a lambda is kept as it is.
 */
public final class LambdaStrategy extends CopyStrategy {
  public static final LambdaStrategy INSTANCE = new LambdaStrategy();

  /**
   * The parts are the fields in the order of their names, which past arg$9 is not that of capture.
   */
  private static final int MOST_CAPTURED = 9;

  private LambdaStrategy() {
    super(Kind.IMMUTABLE, "lambda");
  }

  /** Whether an object is a lambda of the modeller's that can be made again. */
  public static boolean covers(Object object) {
    return object instanceof Serializable
        && object.getClass().isHidden()
        && !CopyStrategies.isJdk(object.getClass())
        && describe(object)
            .filter(lambda -> lambda.getCapturedArgCount() <= MOST_CAPTURED)
            .isPresent();
  }

  private static Optional<SerializedLambda> describe(Object lambda) {
    try {
      Method replace = lambda.getClass().getDeclaredMethod("writeReplace");
      return replace.trySetAccessible()
              && replace.invoke(lambda) instanceof SerializedLambda described
          ? Optional.of(described)
          : Optional.empty();
    } catch (ReflectiveOperationException absent) {
      return Optional.empty();
    }
  }

  @Override
  public Object[] detailsOf(Object object) {
    SerializedLambda lambda = describe(object).orElseThrow();
    try {
      return new Object[] {
        Class.forName(
            lambda.getCapturingClass().replace('/', '.'),
            false,
            object.getClass().getClassLoader()),
        lambda.getFunctionalInterfaceClass(),
        lambda.getFunctionalInterfaceMethodName(),
        lambda.getFunctionalInterfaceMethodSignature(),
        lambda.getImplMethodKind(),
        lambda.getImplClass(),
        lambda.getImplMethodName(),
        lambda.getImplMethodSignature(),
        lambda.getInstantiatedMethodType()
      };
    } catch (ClassNotFoundException impossible) {
      throw new LinkageError(lambda.getCapturingClass(), impossible);
    }
  }

  @Override
  public Object create(@Nullable Object[] details, @Nullable Object[] parts) {
    Class<?> owner = (Class<?>) requireNonNull(details[0]);
    if (CopyStrategies.isJdk(owner)) {
      throw new IllegalArgumentException("a lambda of " + owner.getName() + " cannot be made.");
    }
    try {
      Method maker = owner.getDeclaredMethod("$deserializeLambda$", SerializedLambda.class);
      maker.trySetAccessible();
      return maker.invoke(
          null,
          new SerializedLambda(
              owner,
              (String) details[1],
              (String) details[2],
              (String) details[3],
              (Integer) requireNonNull(details[4]),
              (String) details[5],
              (String) details[6],
              (String) details[7],
              (String) details[8],
              parts));
    } catch (ReflectiveOperationException failure) {
      throw new IllegalArgumentException(
          owner.getName()
              + " no longer has the lambda "
              + details[6]
              + ", or is closed to reflection.",
          failure);
    }
  }
}
