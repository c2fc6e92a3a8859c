package org.flatdevs.benchmarks.models;

import java.util.List;
import java.util.stream.Stream;
import org.flatdevs.Links;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;

/** {@link Tandem} with any number of stations, in a list. */
@Coupled
@Couple(from = "source.jobs", to = "stations[0].jobs")
@Couple(from = "stations[i].done", to = "stations[i+1].jobs")
@Couple(from = "stations[i].done", to = "sink.jobs", links = "last")
public record Listed(Tandem.Source source, List<Tandem.Station> stations, Tandem.Sink sink) {
  public static Listed of(long jobs, int stations) {
    return new Listed(
        new Tandem.Source(jobs),
        Stream.generate(Tandem.Station::new).limit(stations).toList(),
        new Tandem.Sink());
  }

  void last(Links links) {
    links.add(stations.size() - 1);
  }
}
