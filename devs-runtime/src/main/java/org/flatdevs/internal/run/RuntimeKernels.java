package org.flatdevs.internal.run;

import java.util.List;
import org.flatdevs.generated.model.Adapter;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.Kernel;
import org.flatdevs.internal.engine.Kernels;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.ModelType;
import org.flatdevs.internal.engine.PartKernel;
import org.flatdevs.internal.engine.RoundingListener;
import org.flatdevs.internal.engine.Routes;
import org.flatdevs.internal.engine.Setup;
import org.flatdevs.internal.kernel.TimeAdvances;
import org.flatdevs.internal.table.PartTableKernel;
import org.flatdevs.internal.table.TableKernel;
import org.flatdevs.internal.type.TypeCatalog;

/** The runtime's provider of {@link Kernels}. */
public final class RuntimeKernels implements Kernels {
  public RuntimeKernels() {}

  @Override
  public Kernel tableKernel(Setup setup) {
    return TableKernel.start(TreeStructure.treeOf(setup), setup);
  }

  @Override
  public PartKernel partKernel(
      ModelList models,
      Routes routes,
      Dispatch dispatch,
      Clock clock,
      RoundingListener roundings,
      PartKernel.Exports exports) {
    return new PartTableKernel(models, routes, dispatch, clock, roundings, exports);
  }

  @Override
  public EventTimes initialTimes(Setup setup, Counts counts) {
    return setup.times() == null ? TimeAdvances.initial(setup, counts) : setup.times();
  }

  @Override
  public ModelType[] types(Adapter root, List<Adapter> cases) {
    return new TypeCatalog(root, cases).toArray();
  }
}
