package org.flatdevs.state.internal.image;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.flatdevs.AssemblyException;
import org.flatdevs.SavesState;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.RandomStream;
import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.copy.FieldStrategy;
import org.jspecify.annotations.Nullable;

/**
 * The saved states of some atomic models, with their random streams. A model that implements {@link
 * SavesState} saves itself. The others share one image, so what they share is saved once.
 */
public final class ModelStates {
  private static final Image NOTHING = Image.of(List.of(), Scope.WHOLE);

  private record SelfSaved<S>(
      SavesState<S> model, S saved, @Nullable RandomStream stream, long lowWord, long highWord) {
    static <S> SelfSaved<S> of(SavesState<S> model, @Nullable RandomStream stream) {
      return new SelfSaved<>(
          model,
          model.saveState(),
          stream,
          stream == null ? 0 : stream.lowWord(),
          stream == null ? 0 : stream.highWord());
    }

    void restore() {
      if (stream != null) {
        stream.set(lowWord, highWord);
      }
      model.restoreState(saved);
    }
  }

  private final Image image;
  private final List<SelfSaved<?>> selfSaved;

  private ModelStates(SelfSaved<?> only) {
    image = NOTHING;
    selfSaved = List.of(only);
  }

  /** The image has two roots for each model: itself, and its stream. */
  private ModelStates(ModelList list, int[] models, Scope scope) {
    selfSaved = new ArrayList<>(0);
    List<@Nullable Object> roots = new ArrayList<>(2 * models.length);
    for (int model : models) {
      Object instance = list.instance(model);
      if (instance instanceof SavesState<?> saving) {
        selfSaved.add(SelfSaved.of(saving, list.streamOrNull(model)));
      }
      roots.add(instance instanceof SavesState<?> ? null : instance);
      roots.add(list.streamOrNull(model));
    }
    image = Image.of(roots, scope);
  }

  /** Saves one model. Throws {@link CopyRefused} if it cannot. */
  public static ModelStates of(ModelList list, int model, Scope scope) {
    return list.instance(model) instanceof SavesState<?> saving
        ? new ModelStates(SelfSaved.of(saving, list.streamOrNull(model)))
        : new ModelStates(list, new int[] {model}, scope);
  }

  /**
   * Saves some models, and also refuses a field that is still null if what it will hold cannot be
   * copied.
   *
   * @param user who needs them saved, for the message of the refusal
   */
  public static ModelStates checked(ModelList list, int[] models, Scope scope, String user) {
    try {
      Set<Class<?>> seen = new HashSet<>();
      for (int i = 0; i < models.length; i++) {
        Object instance = list.instance(models[i]);
        if (seen.add(instance.getClass())
            && !(instance instanceof SavesState<?>)
            && CopyStrategies.of(instance.getClass()) instanceof FieldStrategy fields) {
          requireCopyableTypes(fields, 2 * i);
        }
      }
      return new ModelStates(list, models, scope);
    } catch (CopyRefused refused) {
      throw refusal(user, list.describe(models[refused.root / 2]), refused);
    }
  }

  public static AssemblyException refusal(String user, String model, CopyRefused refused) {
    return new AssemblyException(
        user + " must save the state of " + model + ", but " + refused.getMessage());
  }

  private static void requireCopyableTypes(FieldStrategy fields, int root) {
    for (Field field : fields.fields()) {
      Class<?> type = field.getType();
      if (CopyStrategies.isJdk(type)
          && !Modifier.isAbstract(type.getModifiers())
          && CopyStrategies.of(type) == CopyStrategies.UNKNOWN) {
        throw new CopyRefused(root, field.getName(), CopyRefused.reasonFor(type));
      }
    }
  }

  /** The objects that these states hold, or at least lead to. */
  public Stream<Object> objects() {
    return Stream.concat(
        image.nodes().stream().map(Node::object), selfSaved.stream().map(SelfSaved::saved));
  }

  public Image image() {
    return image;
  }

  /** Puts the states back. It may be called any number of times. */
  public void restore() {
    if (!image.nodes().isEmpty()) {
      image.restore();
    }
    for (int i = 0; i < selfSaved.size(); i++) {
      selfSaved.get(i).restore();
    }
  }
}
