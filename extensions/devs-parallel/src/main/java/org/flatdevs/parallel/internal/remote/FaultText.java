package org.flatdevs.parallel.internal.remote;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flatdevs.SimulationException;
import org.jspecify.annotations.Nullable;

/**
 * A fault as plain data. What a model threw stays on its node, and its text and its stack come back
 * as a stand-in.
 */
record FaultText(
    String message,
    String path,
    String function,
    double time,
    @Nullable String cause,
    List<Frame> stack)
    implements Supplier<SimulationException> {
  record Frame(String owner, String method, @Nullable String file, int line) {}

  static FaultText of(SimulationException fault) {
    Throwable cause = fault.getCause();
    return new FaultText(
        String.valueOf(fault.getMessage()),
        fault.path(),
        fault.function(),
        fault.time(),
        cause == null ? null : cause.toString(),
        Stream.ofNullable(cause)
            .flatMap(thrown -> Stream.of(thrown.getStackTrace()))
            .map(
                frame ->
                    new Frame(
                        frame.getClassName(),
                        frame.getMethodName(),
                        frame.getFileName(),
                        frame.getLineNumber()))
            .toList());
  }

  @Override
  public SimulationException get() {
    SimulationException fault = new SimulationException(message, path, function, time);
    if (cause != null) {
      RuntimeException thrown = new RuntimeException(cause);
      thrown.setStackTrace(
          stack.stream()
              .map(
                  frame -> new StackTraceElement(frame.owner, frame.method, frame.file, frame.line))
              .toArray(StackTraceElement[]::new));
      fault.initCause(thrown);
    }
    return fault;
  }
}
