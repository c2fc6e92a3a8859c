package org.flatdevs.parallel.internal.remote;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flatdevs.internal.engine.RemoteModels;
import org.jspecify.annotations.Nullable;

/**
 * The caller's way to the models of deferred components. It keeps only the latest of what it has
 * fetched.
 */
final class RemoteViews implements RemoteModels {
  /** Reaches the nodes that hold the models now. */
  interface Asker {
    /** Runs a request, and runs it again on other nodes if one is lost. */
    <T> T with(Function<RemoteHosts, T> request);

    /** A number that changes whenever a model may have. */
    long version();

    /** Hears that the models have changed in a way that running them again would not repeat. */
    void endRecovery();
  }

  /** Stands for a model in the handles of its ports. */
  private record DeferredModel(int id) {}

  private static final int MOST_ANSWERS = 1024;

  private final BitSet remote;
  private final Asker asker;
  private final Map<Integer, DeferredModel> owners = new HashMap<>();
  private long version;

  /** The copy of one model, and then those of all the models in it. */
  private List<@Nullable Object> copies = List.of();

  private int firstCopy;
  private final Map<Integer, Object> answers = new HashMap<>();
  private NodeMessages.Ask asked = new NodeMessages.Ask(-1, 0, "", 0);
  private int lastAnswered;
  private Map<Integer, int[]> links = Map.of();

  RemoteViews(BitSet remote, Asker asker) {
    this.remote = remote;
    this.asker = asker;
  }

  @Override
  public boolean has(int model) {
    return remote.get(model);
  }

  private void dropWhatIsOld() {
    if (version != asker.version()) {
      version = asker.version();
      copies = List.of();
      answers.clear();
    }
  }

  @Override
  public Object copyOf(int model) {
    dropWhatIsOld();
    if (model < firstCopy || model >= firstCopy + copies.size()) {
      copies = List.of();
      copies =
          asker.with(
              hosts ->
                  hosts
                      .codec()
                      .read(hosts.askOwner(model, new NodeMessages.Copy(model)).bytes().get(0)));
      firstCopy = model;
    }
    return requireNonNull(copies.get(model - firstCopy));
  }

  @Override
  public Object ownerOf(int model) {
    return owners.computeIfAbsent(model, DeferredModel::new);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Two models can be equal.
  public int find(Object object) {
    if (object instanceof DeferredModel owner) {
      return owners.get(owner.id) == owner ? owner.id : -1;
    }
    return IntStream.range(0, copies.size())
        .filter(copy -> copies.get(copy) == object)
        .map(copy -> firstCopy + copy)
        .findFirst()
        .orElse(-1);
  }

  /** While the questions go through the models in order, it asks of ever more at once. */
  @Override
  public Object ask(int model, String question, double time) {
    dropWhatIsOld();
    if (!asked.question().equals(question) || Double.compare(asked.time(), time) != 0) {
      answers.clear();
    }
    if (!answers.containsKey(model)) {
      boolean goesOn = !answers.isEmpty() && model > lastAnswered && model - lastAnswered <= 8;
      asked =
          new NodeMessages.Ask(
              model, goesOn ? Math.min(MOST_ANSWERS, 2 * asked.count()) : 1, question, time);
      answers.clear();
      asker.with(
          hosts -> {
            NodeMessages.States reply = hosts.askOwner(model, asked);
            for (int i = 0; i < reply.models().length; i++) {
              lastAnswered = reply.models()[i];
              answers.put(lastAnswered, hosts.codec().unpack(reply.bytes().get(i)));
            }
            return reply;
          });
    }
    return requireNonNull(answers.get(model));
  }

  @Override
  public int[] linksOf(int coupled) {
    if (!links.containsKey(coupled)) {
      NodeMessages.States reply =
          asker.with(hosts -> hosts.askOwner(coupled, new NodeMessages.Links(coupled)));
      links = new HashMap<>();
      for (int i = 0; i < reply.models().length; i++) {
        links.put(reply.models()[i], (int[]) NodeMessages.FORMAT.read(reply.bytes().get(i)));
      }
    }
    return requireNonNull(links.get(coupled));
  }

  @Override
  public void stop(long tick, double time) {
    copies = List.of();
    answers.clear();
    asker.with(
        hosts ->
            hosts.requests.askAll(
                partition -> new NodeMessages.Stop(tick, time), NodeMessages.Request.class));
    asker.endRecovery();
  }
}
