package org.flatdevs.internal.run;

import java.util.Locale;
import org.flatdevs.Statistics;

/** The counts of a run at one moment. */
record RunStatistics(
    long cycles,
    long internalTransitions,
    long externalTransitions,
    long confluentTransitions,
    long messagesSent,
    long messagesInjected,
    long messagesDelivered,
    long advancesRoundedToZero,
    long births,
    long retirements,
    long messagesDropped)
    implements Statistics {

  @Override
  public String toString() {
    return String.format(
            Locale.ROOT,
            "%,d cycles; %,d internal, %,d external and %,d confluent transitions; %,d messages"
                + " sent, %,d injected and %,d delivered; %,d time advances rounded to zero",
            cycles,
            internalTransitions,
            externalTransitions,
            confluentTransitions,
            messagesSent,
            messagesInjected,
            messagesDelivered,
            advancesRoundedToZero)
        + (births + retirements == 0
            ? ""
            : String.format(
                Locale.ROOT,
                "; %,d births, %,d retirements and %,d messages dropped",
                births,
                retirements,
                messagesDropped));
  }
}
