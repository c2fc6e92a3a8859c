package org.flatdevs.testing;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flatdevs.Population;
import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.copy.CopyStrategy;
import org.flatdevs.state.internal.copy.FieldStrategy;
import org.flatdevs.state.internal.copy.Primitives;
import org.flatdevs.state.internal.copy.WrapperStrategy;
import org.flatdevs.state.internal.image.Image;
import org.flatdevs.state.internal.image.Node;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/**
 * An object's contents as text, to tell whether two states are the same. Each object is read once,
 * and the text does not depend on the order of a hash table.
 */
final class StateText {
  /** A longer text keeps its two ends, and a hash stands for the whole. */
  private static final int LONGEST = 400;

  private static final String LEFT_OUT = "...";

  private static final Pattern ADDRESS = Pattern.compile("@\\p{XDigit}+\\b");

  private static final Scope SCOPE =
      Scope.WHOLE.lenient().leavingOut(StateText::isCaptured).openedBy(StateText::passOnAccess);

  private final Image image;
  private final int[] depths;
  private final String[] texts;
  private String[] drafts;

  /**
   * Words the objects from the deepest up. A reference that leads no deeper may close a cycle, so
   * it is left out of a draft, and then stands for that draft.
   */
  private StateText(Object value, Predicate<Object> opaque) {
    image = Image.of(List.of(value), SCOPE.without(opaque));
    List<Node> nodes = image.nodes();
    depths = new int[nodes.size()];
    long references = 0;
    for (int position = 0; position < depths.length; position++) {
      Node node = nodes.get(position);
      depths[position] =
          node.holder() == null ? 0 : depths[image.positionOf(node.holder().object())] + 1;
      references += Stream.of(node.parts()).filter(part -> image.positionOf(part) > 0).count();
    }
    texts = new String[depths.length];
    Arrays.fill(texts, LEFT_OUT);
    drafts = texts.clone();
    wordAll();
    if (references >= depths.length) {
      drafts = texts.clone();
      wordAll();
    }
  }

  static Map<String, String> fieldsOf(Object model) {
    StateText text = new StateText(model, object -> false);
    return text.image.nodes().get(0).strategy() instanceof FieldStrategy strategy
        ? text.fields(0, strategy)
        : Map.of("contents", text.texts[0]);
  }

  static String of(Object value) {
    return of(value, object -> false);
  }

  /** Leaves out the contents of some objects. */
  static String of(Object value, Predicate<Object> opaque) {
    if (opaque.test(value)) {
      return LEFT_OUT;
    }
    return CopyStrategies.isObject(value) ? new StateText(value, opaque).texts[0] : printed(value);
  }

  /** An outer instance or a captured variable, such as a test's own log, is no part of a state. */
  private static boolean isCaptured(Object holder, Field field) {
    return field.isSynthetic() || holder.getClass().isSynthetic();
  }

  private static void passOnAccess(Class<?> type) {
    if (type.getModule().isOpen(type.getPackageName(), StateText.class.getModule())) {
      type.getModule().addOpens(type.getPackageName(), Image.class.getModule());
    }
  }

  private void wordAll() {
    for (int position = texts.length - 1; position >= 0; position--) {
      texts[position] = shorten(word(position));
    }
  }

  private String word(int position) {
    Node node = image.nodes().get(position);
    CopyStrategy strategy = node.strategy();
    Object object = node.object();
    Class<?> type = object.getClass();
    if (strategy instanceof FieldStrategy fields) {
      return (type.isSynthetic() || type.isAnonymousClass() ? "function" : type.getSimpleName())
          + fields(position, fields);
    }
    if (object instanceof Population<?> population) {
      return "a population of " + population.keys();
    }
    if (strategy == CopyStrategies.UNKNOWN && !CopyStrategies.isJdk(type)) {
      throw new IllegalStateException(
          "The checks cannot read "
              + type.getName()
              + ". Open its package to org.flatdevs.testing, or run the tests on the class path.");
    }
    boolean isContainer =
        object instanceof Collection<?>
            || object instanceof Map<?, ?>
            || object instanceof Optional<?>
            || type.isArray();
    if (!isContainer
        && (node.parts().length == 0
            || object instanceof Number
            || object instanceof CharSequence
            || object instanceof BitSet)) {
      return printed(object);
    }
    List<String> parts = new ArrayList<>();
    for (int part = strategy.firstContent(); part < node.parts().length; part++) {
      String text = textOf(node.parts()[part], position);
      parts.add(
          strategy.isMap()
              ? List.of(text, textOf(node.parts()[++part], position)).toString()
              : text);
    }
    if (strategy.isUnordered()) {
      Collections.sort(parts);
    }
    boolean isItsPart =
        parts.size() == 1
            && (strategy instanceof WrapperStrategy || node.parts()[0] instanceof Primitives);
    return isItsPart ? parts.get(0) : parts.toString();
  }

  private Map<String, String> fields(int position, FieldStrategy strategy) {
    Node node = image.nodes().get(position);
    Map<String, String> fields = new LinkedHashMap<>();
    // In the order of their declaration, which the modeller knows.
    Stream.<Class<?>>iterate(
            strategy.type, type -> !CopyStrategies.isJdk(type), Class::getSuperclass)
        .flatMap(type -> Stream.of(type.getDeclaredFields()))
        .filter(
            field -> !Modifier.isStatic(field.getModifiers()) && !isCaptured(node.object(), field))
        .forEach(
            field ->
                fields.merge(
                    field.getName(),
                    textOf(node.parts()[strategy.fields().indexOf(field)], position),
                    (own, hidden) -> own + " over " + hidden));
    return fields;
  }

  private String textOf(@Nullable Object part, int holder) {
    if (!CopyStrategies.isObject(part)) {
      return printed(part);
    }
    int position = image.positionOf(part);
    return position <= 0
        ? LEFT_OUT
        : depths[position] > depths[holder] ? texts[position] : drafts[position];
  }

  private static String printed(@Nullable Object value) {
    String text = String.valueOf(value);
    if (value == null || value instanceof CharSequence || !CopyStrategies.isObject(value)) {
      return shorten(text);
    }
    return value.getClass().isSynthetic()
        ? "function"
        : shorten(ADDRESS.matcher(text).replaceAll(""));
  }

  private static String shorten(String text) {
    if (text.length() <= LONGEST) {
      return text;
    }
    // FNV-1a. A change goes unseen only if two texts share all 64 bits.
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return text.substring(0, LONGEST / 3)
        + " ...#"
        + Long.toHexString(hash)
        + "... "
        + text.substring(text.length() - LONGEST / 3);
  }
}
