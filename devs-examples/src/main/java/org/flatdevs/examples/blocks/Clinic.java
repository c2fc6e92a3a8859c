package org.flatdevs.examples.blocks;

import static org.flatdevs.blocks.Distribution.constant;
import static org.flatdevs.blocks.Distribution.lognormal;
import static org.flatdevs.blocks.Distribution.triangular;

import java.util.List;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.blocks.Distribution;
import org.flatdevs.blocks.Interruption;
import org.flatdevs.blocks.Resource;
import org.flatdevs.blocks.Router;
import org.flatdevs.blocks.Sink;
import org.flatdevs.blocks.Source;
import org.flatdevs.blocks.Station;
import org.flatdevs.blocks.Timetable;
import org.flatdevs.blocks.Use;

/**
 * A walk-in clinic, in minutes. Its nurses both see patients in and dress their wounds afterwards,
 * and an urgent patient takes a doctor from one who is not.
 */
@Coupled
@OutPort("consultations")
@Couple(from = "door.out", to = "nurses.in[0]")
@Couple(from = "nurses.out[0]", to = "doctors.in")
@Couple(from = "doctors.out", to = "aftercare.in")
@Couple(from = "aftercare.out[1]", to = "nurses.in[1]")
@Couple(
    from = {"aftercare.out[0]", "nurses.out[1]", "doctors.gaveUp"},
    to = "exit.in")
@Couple(from = "doctors.visits", to = "consultations")
public record Clinic(
    Source<Patient> door,
    Resource<Patient> nurses,
    Station<Patient> doctors,
    Router<Patient> aftercare,
    Sink<Patient> exit) {
  private static final double DAY = 24 * 60;

  public record Patient(double arrived, boolean urgent) {}

  /** Makes a clinic that is busiest from 8 to 18, and has one doctor at night. */
  public static Clinic of(int nurses, int doctors, Distribution consultation) {
    return new Clinic(
        new Source<>(
            Timetable.of(0.02).then(8 * 60, 0.15).then(18 * 60, 0.05).every(DAY),
            (number, time, random) -> new Patient(time, random.nextDouble() < 0.1)),
        new Resource<>(
            nurses,
            List.of(
                new Use<Patient>(1).withDuration(triangular(2, 4, 9)),
                new Use<Patient>(1).withDuration(lognormal(10, 4)).withPriority(patient -> 1))),
        new Station<Patient>(doctors, consultation)
            .withPriority(patient -> patient.urgent() ? 0 : 1)
            .withPreemption(Interruption.RESUME)
            .withPatience(patient -> constant(patient.urgent() ? Double.POSITIVE_INFINITY : 120))
            .withShifts(
                Timetable.of(1).then(8 * 60, doctors).then(20 * 60, 1).every(DAY),
                Interruption.FINISH),
        Router.byChance(0.7, 0.3),
        new Sink<>(Patient::arrived));
  }
}
