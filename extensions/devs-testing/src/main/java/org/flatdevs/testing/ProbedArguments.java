package org.flatdevs.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.IndexedBag;
import org.flatdevs.IndexedOut;
import org.flatdevs.Out;
import org.flatdevs.generated.model.Arguments;
import org.flatdevs.generated.model.AtomicAdapter;

/**
 * The parameters of a function, with its bags reordered and a witness to each message.
 *
 * @param sends whether what is sent goes further than the witness
 */
record ProbedArguments(
    Arguments real, Consumer<List<?>> reorder, Consumer<Object> witness, boolean sends)
    implements Arguments {
  @Override
  @SuppressWarnings("unchecked") // The array goes no further than Bag.of, which copies it.
  public <T> Bag<T> bag(int port) {
    List<T> messages = new ArrayList<>(real.<T>bag(port).toList());
    messages.forEach(witness);
    reorder.accept(messages);
    return Bag.of((T[]) messages.toArray());
  }

  @Override
  @SuppressWarnings("unchecked") // The array goes no further than IndexedBag.of, which copies it.
  public <T> IndexedBag<T> indexedBag(int port) {
    List<Map.Entry<Integer, T>> messages = new ArrayList<>();
    real.<T>indexedBag(port)
        .forEachIndexed((index, message) -> messages.add(Map.entry(index, message)));
    messages.forEach(entry -> witness.accept(entry.getValue()));
    reorder.accept(messages);
    return IndexedBag.of((Map.Entry<Integer, T>[]) messages.toArray(new Map.Entry<?, ?>[0]));
  }

  @Override
  public double now() {
    return real.now();
  }

  @Override
  public double elapsed() {
    return real.elapsed();
  }

  @Override
  public RandomGenerator random() {
    return real.random();
  }

  @Override
  public <T> Out<T> out(int port) {
    Out<T> out = real.out(port);
    return message -> {
      witness.accept(message);
      if (sends) {
        out.send(message);
      }
    };
  }

  @Override
  public <T> IndexedOut<T> indexedOut(int port) {
    IndexedOut<T> out = real.indexedOut(port);
    return (index, message) -> {
      witness.accept(message);
      if (sends) {
        out.send(index, message);
      }
    };
  }

  @Override
  public AtomicAdapter adapter() {
    return real.adapter();
  }
}
