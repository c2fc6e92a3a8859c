package org.flatdevs.cells;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A cell that is made by hand, to test a rule with no simulator. It is immutable, but for its
 * random stream: each {@code with} method gives a changed copy. At first it lies at {@code (0,0)}
 * at time 0, and has no neighbours.
 *
 * @param <S> the state of a cell
 * @param <V> the type of the vicinities
 */
public final class TestCell<S, V> extends Cell<S, V> {
  /** A neighbour has an offset or a name. */
  private record Given<S, V>(@Nullable Offset offset, @Nullable CellId name, S state, V vicinity) {}

  private final S state;
  private final List<Given<S, V>> given;
  private final CellId id;
  private final double now;
  private final RandomGenerator random;
  private final boolean neighbourPublished;

  private TestCell(
      S state,
      List<Given<S, V>> given,
      CellId id,
      double now,
      RandomGenerator random,
      boolean neighbourPublished) {
    this.state = Immutability.requireState(state);
    this.given = given;
    this.id = requireNonNull(id, "id");
    this.now = now;
    this.random = requireNonNull(random, "random");
    this.neighbourPublished = neighbourPublished;
  }

  /**
   * Makes a cell.
   *
   * @param <S> the state of a cell
   * @param <V> the type of the vicinities
   * @param state its present state
   * @return the cell
   */
  public static <S, V> TestCell<S, V> of(S state) {
    return new TestCell<>(
        state, List.of(), CellId.of(0, 0), 0, new CellStreams(1).of(0, CellId.of(0, 0)), true);
  }

  /**
   * Adds a neighbour on a grid.
   *
   * @param offset the step from the cell to it
   * @param state the state that it last published
   * @param vicinity its weight
   * @return the changed cell
   */
  public TestCell<S, V> withNeighbour(Offset offset, S state, V vicinity) {
    return with(new Given<>(requireNonNull(offset, "offset"), null, state, vicinity));
  }

  /**
   * Adds a neighbour in a graph.
   *
   * @param name its name
   * @param state the state that it last published
   * @param vicinity its weight
   * @return the changed cell
   */
  public TestCell<S, V> withNeighbour(String name, S state, V vicinity) {
    return with(new Given<>(null, CellId.named(name), state, vicinity));
  }

  private TestCell<S, V> with(Given<S, V> neighbour) {
    return new TestCell<>(
        state,
        Stream.concat(given.stream(), Stream.of(neighbour)).toList(),
        id,
        now,
        random,
        neighbourPublished);
  }

  /**
   * Names the cell.
   *
   * @param id its coordinates or its name
   * @return the changed cell
   */
  public TestCell<S, V> withId(CellId id) {
    return new TestCell<>(state, given, id, now, random, neighbourPublished);
  }

  /**
   * Sets the clock.
   *
   * @param now the time of the round
   * @return the changed cell
   */
  public TestCell<S, V> withNow(double now) {
    return new TestCell<>(state, given, id, now, random, neighbourPublished);
  }

  /**
   * Sets the random stream.
   *
   * @param random such as {@code new Random(7)}
   * @return the changed cell
   */
  public TestCell<S, V> withRandom(RandomGenerator random) {
    return new TestCell<>(state, given, id, now, random, neighbourPublished);
  }

  /**
   * Says why the rule runs.
   *
   * @param neighbourPublished false for a round that had only input
   * @return the changed cell
   */
  public TestCell<S, V> withNeighbourPublished(boolean neighbourPublished) {
    return new TestCell<>(state, given, id, now, random, neighbourPublished);
  }

  @Override
  public S state() {
    return state;
  }

  @Override
  public List<Neighbour<S, V>> neighbours() {
    return IntStream.range(0, given.size())
        .mapToObj(i -> new Neighbour<>(given.get(i).state, given.get(i).vicinity, this, i))
        .toList();
  }

  @Override
  public Optional<S> neighbourAt(Offset offset) {
    return neighbours().stream()
        .filter(neighbour -> neighbour.offset().equals(offset))
        .map(Neighbour::state)
        .findFirst();
  }

  @Override
  public boolean neighbourPublished() {
    return neighbourPublished;
  }

  @Override
  public CellId id() {
    return id;
  }

  @Override
  public double now() {
    return now;
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  CellId idOfNeighbour(int position) {
    CellId name = given.get(position).name;
    if (name != null) {
      return name;
    }
    Offset offset = offsetOfNeighbour(position);
    return CellId.of(
        IntStream.range(0, offset.rank())
            .map(k -> (k < id.rank() ? id.coordinate(k) : 0) + offset.step(k))
            .toArray());
  }

  @Override
  Offset offsetOfNeighbour(int position) {
    Offset offset = given.get(position).offset;
    if (offset == null) {
      throw RunningCell.noOffsets();
    }
    return offset;
  }
}
