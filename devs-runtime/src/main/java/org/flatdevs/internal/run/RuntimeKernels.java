package org.flatdevs.internal.run;

import java.util.List;
import org.flatdevs.generated.model.Adapter;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.generated.model.Role;
import org.flatdevs.internal.engine.Assemblies;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.internal.engine.EventTimes;
import org.flatdevs.internal.engine.Faults;
import org.flatdevs.internal.engine.Kernel;
import org.flatdevs.internal.engine.Kernels;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.PartKernel;
import org.flatdevs.internal.engine.RoundingListener;
import org.flatdevs.internal.engine.Routes;
import org.flatdevs.internal.engine.Setup;
import org.flatdevs.internal.kernel.HookCalls;
import org.flatdevs.internal.kernel.TimeAdvances;
import org.flatdevs.internal.kernel.Timing;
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
    return setup.times() == null
        ? TimeAdvances.initial(setup.structure().modelList(), Timing.of(setup), counts)
        : setup.times();
  }

  @Override
  public EventTimes initialTimes(
      ModelList models, Clock clock, long start, RoundingListener roundings, Counts counts) {
    return TimeAdvances.initial(models, new Timing(clock, start, null, roundings), counts);
  }

  @Override
  public void callHook(
      Role hook, ModelList models, int model, Clock clock, long tick, double time) {
    new HookCalls(models, new Faults(models, clock)).call(hook, model, tick, time);
  }

  @Override
  public Assemblies assemblies(Adapter root, List<Adapter> cases) {
    return new TreeAssemblies(new TypeCatalog(root, cases));
  }
}
