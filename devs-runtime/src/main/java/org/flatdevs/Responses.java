package org.flatdevs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches the inputs that have deadlines with the outputs that answer them. */
final class Responses {
  private record Question(double time, long sequence, long asked, Deadline deadline) {}

  /** Those whose input the model has yet to take. */
  private final Queue<Question> coming =
      new PriorityQueue<>(
          Comparator.comparingDouble(Question::time).thenComparingLong(Question::sequence));

  private final Map<OutputPort<?>, Queue<Question>> open = new HashMap<>();
  private final Simulation<?> simulation;
  private final Timeline timeline;
  private long sequence;
  private long answered;
  private long late;
  private long worst;

  record Totals(long settled, long missed, long worst) {}

  Responses(Simulation<?> simulation, Timeline timeline) {
    this.simulation = simulation;
    this.timeline = timeline;
  }

  /** Starts to watch the port of a deadline, which the simulation may refuse. */
  void watch(Deadline deadline) {
    if (!open.containsKey(deadline.port)) {
      Queue<Question> questions = new ArrayDeque<>();
      simulation.observe(deadline.port, (time, message) -> answer(questions.poll()));
      open.put(deadline.port, questions);
    }
  }

  void expect(double time, long asked, Deadline deadline) {
    coming.add(new Question(time, sequence++, asked, deadline));
  }

  /** Output comes before input in a cycle, so only a later cycle can hold an answer. */
  void afterCycle() {
    double reached = simulation.time() + simulation.settings().resolution() / 2;
    while (!coming.isEmpty() && coming.element().time() < reached) {
      Question question = coming.remove();
      requireNonNull(open.get(question.deadline().port)).add(question);
    }
  }

  private void answer(@Nullable Question question) {
    if (question != null) {
      long response = timeline.now() - question.asked();
      answered++;
      late += response > question.deadline().nanos ? 1 : 0;
      worst = Math.max(worst, response);
    }
  }

  Totals totals() {
    long now = timeline.now();
    LongSummaryStatistics overdue =
        Stream.concat(coming.stream(), open.values().stream().flatMap(Queue::stream))
            .filter(question -> now - question.asked() > question.deadline().nanos)
            .mapToLong(question -> now - question.asked())
            .summaryStatistics();
    return new Totals(
        answered + overdue.getCount(),
        late + overdue.getCount(),
        Math.max(worst, overdue.getMax()));
  }
}
