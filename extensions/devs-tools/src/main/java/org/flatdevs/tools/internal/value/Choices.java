package org.flatdevs.tools.internal.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Picks one of some names as a person would type it. */
public final class Choices {
  private static final Pattern SPACING = Pattern.compile("[\\h_]");

  /** A hyphen at either end is a sign, and counts. */
  private static final Pattern JOINING = Pattern.compile("(?U)(?<=\\w)-(?=\\w)");

  private Choices() {}

  /** A name without its letter case, spaces, hyphens and underscores. */
  public static String loose(String name) {
    return JOINING
        .matcher(SPACING.matcher(name).replaceAll(""))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** The exact name, or else the only one that loosely matches. */
  public static <T> Optional<T> find(Map<String, T> choices, String text) {
    T exact = choices.get(text);
    if (exact != null) {
      return Optional.of(exact);
    }
    String wanted = loose(text);
    List<String> near =
        choices.keySet().stream().filter(name -> loose(name).equals(wanted)).toList();
    return near.size() == 1 ? Optional.ofNullable(choices.get(near.get(0))) : Optional.empty();
  }

  /** Like {@link #find}, for a {@code kind} such as "an input port". */
  public static <T> T pick(String kind, Map<String, T> choices, String text) {
    return find(choices, text)
        .orElseThrow(
            () ->
                new Mistake(
                    Mistake.quote(text)
                        + " is not "
                        + kind
                        + ". The choices are: "
                        + Mistake.list(choices.keySet())
                        + "."));
  }

  /** Picks among things by their names. */
  public static <T> T pick(String kind, List<T> choices, Function<T, String> nameOf, String text) {
    Map<String, T> byName = new LinkedHashMap<>();
    choices.forEach(choice -> byName.put(nameOf.apply(choice), choice));
    return pick(kind, byName, text);
  }
}
