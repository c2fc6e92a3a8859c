/** Runs the simulators that the FlatDEVS processor generates. */
module org.flatdevs.runtime {
  requires transitive org.flatdevs.annotations;
  requires static org.jspecify;

  exports org.flatdevs;
  exports org.flatdevs.generated.model;
  exports org.flatdevs.generated.simulator;
}
