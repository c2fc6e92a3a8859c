package org.flatdevs.parallel.internal.process;

import java.util.ServiceLoader;
import org.flatdevs.internal.engine.Kernels;
import org.flatdevs.state.internal.image.Scope;

/** How this module reaches the runtime's kernels and the modeller's fields. */
public final class ModuleAccess {
  public static final Kernels KERNELS =
      ServiceLoader.load(Kernels.class, Kernels.class.getClassLoader()).iterator().next();

  /** A package that is open to this module is thereby open to the one that copies states. */
  public static final Scope SCOPE = Scope.WHOLE.openedBy(ModuleAccess::passOn);

  private ModuleAccess() {}

  private static void passOn(Class<?> type) {
    if (type.getModule().isOpen(type.getPackageName(), ModuleAccess.class.getModule())) {
      type.getModule().addOpens(type.getPackageName(), Scope.class.getModule());
    }
  }
}
